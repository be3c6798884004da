import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';

export const ROOT = new URL('../../', import.meta.url);
export const ORIGIN = 'https://cfx-nui-taskui';

/** Answers the page's requests from the checkout, as the game would, so that none reaches a network. */
export async function serve(page: Page): Promise<string[]> {
  const requests: string[] = [];
  await page.route('**/*', (route) => {
    const url = new URL(route.request().url());
    const path = fileURLToPath(new URL(`.${url.pathname}`, ROOT));
    requests.push(url.href);
    return url.origin === ORIGIN && existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  return requests;
}
