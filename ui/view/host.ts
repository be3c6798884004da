import { PAGE_READY, type PageMessage } from '../../js/shared/page';
import { isPageMessage } from '../model/message';

declare const GetParentResourceName: (() => string) | undefined;

const RETRIES = 5;
const RETRY_MS = 1000;

async function announce(resource: string, retries: number): Promise<void> {
  const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{}' };
  const response = await fetch(`https://${resource}/${PAGE_READY}`, request).catch(() => undefined);
  if (!response?.ok && retries > 0) setTimeout(() => announce(resource, retries - 1), RETRY_MS);
}

/** Listens, then says so: to the game's client, or outside the game to the page that frames this one. */
export function connect(receive: (message: PageMessage) => void): void {
  addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    if (isPageMessage(data)) receive(data);
  });
  if (typeof GetParentResourceName === 'function') void announce(GetParentResourceName(), RETRIES);
  else parent.postMessage({ taskui: PAGE_READY }, '*');
}
