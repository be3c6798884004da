// A player's own choices from /taskhud, and their stored form.
import { ANCHORS, type Anchor, type Place } from '../../shared/page';
import { SCALE } from '../../shared/scale';
import { isTable } from '../../shared/tables';

export interface Preferences {
  position?: Anchor;
  /** Outranks `position`. */
  place?: Place;
  scale?: number;
  sounds?: boolean;
}

const FORMAT = 1;

const asAnchor = (value: unknown): Anchor | undefined => ANCHORS.find((anchor) => anchor === value);
const asScale = (value: unknown): number | undefined =>
  typeof value === 'number' && value >= SCALE.min && value <= SCALE.max ? value : undefined;

/** Side monitors lie a few shares away. The page keeps the lists on screen. */
const isShare = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= 10;

export function asPlace(value: unknown): Place | undefined {
  const { x, y } = isTable(value) ? value : ({} as Record<string, unknown>);
  return isShare(x) && isShare(y) ? ({ x, y } as Place) : undefined;
}

export function toStored(preferences: Preferences): string {
  return JSON.stringify({ format: FORMAT, ...preferences });
}

/** Whatever cannot be read counts as not chosen. */
export function fromStored(text: string | undefined): Preferences {
  try {
    const stored: unknown = JSON.parse(text ?? '{}');
    if (!isTable(stored)) return {};
    const sounds = typeof stored.sounds === 'boolean' ? stored.sounds : undefined;
    return { position: asAnchor(stored.position), place: asPlace(stored.place), scale: asScale(stored.scale), sounds };
  } catch {
    return {};
  }
}

/** The preferences after `/taskhud <args>`, or undefined when those make no sense. */
export function afterCommand(current: Preferences, args: readonly string[]): Preferences | undefined {
  const [setting, value = ''] = args.map((arg) => arg.toLowerCase());
  const position = asAnchor(value);
  const scale = asScale(Number(value.replace(',', '.')));
  if (setting === 'reset') return {};
  if (setting === 'position' && position) return { ...current, position, place: undefined };
  if (setting === 'scale' && scale) return { ...current, scale };
  if (setting === 'sounds' && (value === 'on' || value === 'off')) return { ...current, sounds: value === 'on' };
  return undefined;
}
