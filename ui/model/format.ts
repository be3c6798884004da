import type { CounterView } from '../../js/shared/page';

/** `MM:SS`, or `H:MM:SS` from one hour. */
export function formatClock(seconds: number): string {
  const twoDigits = (value: number): string => String(value % 60).padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  return `${hours ? `${hours}:` : ''}${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds)}`;
}

/** Hides the noise of floating point: three increments of 0.1 read 0.3. */
function formatNumber(value: number): string {
  return String(Number(value.toFixed(3)));
}

export function formatBubble(seconds: number): string {
  return `${seconds < 0 ? '-' : '+'}${formatNumber(Math.abs(seconds))}s`;
}

export function formatCounter({ current, total, style }: CounterView): string {
  return style === 'value' ? formatNumber(current) : `${formatNumber(current)}/${formatNumber(total)}`;
}

/** How much of a bar is filled, from 0 to 1. Counters are not clamped, so any pair of numbers can arrive. */
export function share(current: number, total: number): number {
  return Math.min(1, Math.max(0, current / total || 0));
}

export interface Progress {
  text: string;
  share: number;
  steps: number;
}

/** Beyond this many, a progress bar's steps would be too small to count. */
const MOST_STEPS = 16;

export function toProgress(current: number, total: number): Progress | undefined {
  if (total <= 0) return undefined;
  const steps = total > MOST_STEPS ? 1 : Math.ceil(total);
  return { text: formatCounter({ current, total, style: 'fraction' }), share: share(current, total), steps };
}

/** Grouped as the language does it. The font has Latin digits only, and no narrow space. */
export function formatWhole(amount: number, language: string): string {
  return amount.toLocaleString(`${language}-u-nu-latn`).replace(/\s/g, '\u00a0');
}

export function formatMoney(amount: number, language: string): string {
  return `$${formatWhole(amount, language)}`;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** The largest unit and the next, in the browser's words for that language: `1 hr 30 min`. */
export function formatDuration(seconds: number, language: string): string {
  let left = Math.ceil(seconds);
  const first = UNITS.findIndex(([, size]) => left >= size);
  const parts = UNITS.slice(first, first + 2).flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count ? count.toLocaleString(`${language}-u-nu-latn`, { style: 'unit', unit }).replace(/\s/g, '\u00a0') : [];
  });
  return parts.join(' ');
}
