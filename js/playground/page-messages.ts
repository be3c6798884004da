import type { PageMessage } from '../sim/index';

/** The screens are smaller than a monitor, and the page is sized by its height. The journal gets a larger screen. */
const MAGNIFICATION = 2;

/** The browser's clock is not the simulated game's, so `sentAt` goes, and work starts that long before the message. */
export function forBrowser({ sentAt = 0, ...message }: PageMessage, isMagnified: boolean): PageMessage {
  const hud = { ...message.hud, scale: message.hud.scale * (isMagnified ? MAGNIFICATION : 1) };
  const bar = hud.prompt?.progress;
  if (hud.prompt && bar) hud.prompt = { ...hud.prompt, progress: { ...bar, startedAt: bar.startedAt - sentAt } };
  return { ...message, hud };
}
