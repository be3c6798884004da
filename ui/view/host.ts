import { PAGE_READY, type PageMessage } from '../../js/shared/page';
import { isPageMessage } from '../model/message';

declare const GetParentResourceName: (() => string) | undefined;

const RETRIES = 5;
const RETRY_MS = 1000;

/** Calls the game's client, or outside the game the page that frames this one. */
export async function post(name: string, body: object, retries = RETRIES): Promise<void> {
  if (typeof GetParentResourceName !== 'function') return parent.postMessage({ taskui: name, body: { ...body } }, '*');
  const request = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`https://${GetParentResourceName()}/${name}`, request).catch(() => undefined);
  if (!response?.ok && retries > 0) setTimeout(() => post(name, body, retries - 1), RETRY_MS);
}

/** Listens, then says so. */
export function connect(receive: (message: PageMessage) => void): void {
  addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    if (isPageMessage(data)) receive(data);
  });
  void post(PAGE_READY, {});
}
