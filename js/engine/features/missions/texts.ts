import type { AllMessages } from '../../../shared/locales';

const UNITS = [
  ['timeDays', 86_400],
  ['timeHours', 3600],
  ['timeMinutes', 60],
] as const;

/** In one pass, so that neither a `$` nor a `{name}` in a player's text is read as a pattern. */
export const filled = (text: string, values: Record<string, string | number>): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => `${values[name] ?? whole}`);

/** Its largest unit and the next, rounded up: `2 h 5 min`. Seconds only below a minute. */
export function formatWait(seconds: number, words: AllMessages): string {
  if (seconds < 60) return filled(words.timeSeconds, { count: seconds });
  const precision = seconds > 86_400 ? 3600 : 60;
  let left = Math.ceil(seconds / precision) * precision;
  const parts = UNITS.flatMap(([word, size]) => {
    const count = Math.floor(left / size);
    left -= count * size;
    return count > 0 ? filled(words[word], { count }) : [];
  });
  return parts.join(' ');
}
