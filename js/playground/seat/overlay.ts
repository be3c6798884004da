// What scripts show a player besides lists, as the page draws it.
import type { Player } from '../../sim/index';
import type { Overlay } from '../protocol';

const NOTIFICATION_MS = 7000;
const MOST_NOTIFICATIONS = 3;

/** A script's text without the game's codes. */
export function plain(text: string): string {
  return text
    .replace(/~INPUT_(?:CONTEXT|PICKUP|TALK)~/g, '[E]')
    .replace(/~INPUT_(\w+)~/g, '[$1]')
    .replace(/~n~|~br~/g, ' ')
    .replace(/~\w+~/g, '');
}

export function overlayOf({ notifications, helpText, progress, dialog }: Player, now: number): Overlay {
  const first = Math.max(notifications.length - MOST_NOTIFICATIONS, 0);
  return {
    notifications: notifications
      .slice(first)
      .flatMap(({ text, at }, index) =>
        now - at < NOTIFICATION_MS ? [{ key: first + index, text: plain(text) }] : [],
      ),
    prompt: helpText && plain(helpText),
    dialog,
    progress: progress && {
      label: plain(progress.label),
      done: (now - progress.at) / progress.ms,
      isMinigame: progress.label === 'Minigame',
    },
  };
}
