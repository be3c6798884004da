import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import type { PageMessage } from '../../js/shared/page';

export const ROOT = new URL('../../', import.meta.url);
export const ORIGIN = 'https://cfx-nui-taskui';
export const READY_URL = 'https://taskui/ready';
export const JOURNAL_URL = 'https://taskui/journal';

export interface Size {
  width: number;
  height: number;
}

export interface Hud {
  page: Page;
  /** Every address that the page has asked for. */
  requests: string[];
  errors: string[];
  /** Delivers a message, and ends the motion that it starts unless told not to. */
  send(message: PageMessage | unknown, options?: { settle: boolean }): Promise<void>;
  /** Lets time pass on the page's clock, which otherwise stands still. */
  pass(ms: number): Promise<void>;
}

/** Answers the page's requests from the checkout, as the game would, so that none reaches a network. */
export async function serve(page: Page): Promise<string[]> {
  const requests: string[] = [];
  await page.route('**/*', (route) => {
    const url = new URL(route.request().url());
    const path = fileURLToPath(new URL(`.${url.pathname}`, ROOT));
    requests.push(url.href);
    if ([READY_URL, JOURNAL_URL].includes(url.href))
      return route.fulfill({ json: {}, headers: { 'Access-Control-Allow-Origin': '*' } });
    return url.origin === ORIGIN && existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  return requests;
}

/** The built page as the game loads it. `prepare` runs before it does. */
export async function openPage(browser: Browser, size: Size, prepare?: (page: Page) => Promise<unknown>): Promise<Hud> {
  const page = await browser.newPage({ viewport: size });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  const requests = await serve(page);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.addInitScript('window.GetParentResourceName = () => "taskui"');
  await prepare?.(page);
  await page.goto(`${ORIGIN}/dist/ui/index.html`);
  await page.evaluate('document.fonts.ready.then(() => {})');

  async function send(message: unknown, { settle } = { settle: true }): Promise<void> {
    await page.evaluate((data) => dispatchEvent(new MessageEvent('message', { data })), message);
    await page.evaluate((finish) => {
      for (const animation of document.getAnimations()) {
        // The bubble's fade waits for its time, which only the page's own clock brings.
        if (finish && animation.id !== 'leave') animation.finish();
        else animation.pause();
      }
    }, settle);
  }

  return { page, requests, errors, send, pass: (ms) => page.clock.runFor(ms) };
}
