// A player's own choices from /taskhud, and their stored form.
import { ANCHORS, type Anchor } from '../shared/page';
import { SCALE } from '../shared/scale';
import { isTable } from '../shared/tables';

export interface Preferences {
  position?: Anchor;
  scale?: number;
  sounds?: boolean;
}

const FORMAT = 1;

const asAnchor = (value: unknown): Anchor | undefined => ANCHORS.find((anchor) => anchor === value);
const asScale = (value: unknown): number | undefined =>
  typeof value === 'number' && value >= SCALE.min && value <= SCALE.max ? value : undefined;

export function toStored(preferences: Preferences): string {
  return JSON.stringify({ format: FORMAT, ...preferences });
}

/** Whatever cannot be read counts as not chosen. */
export function fromStored(text: string | undefined): Preferences {
  try {
    const stored: unknown = JSON.parse(text ?? '{}');
    if (!isTable(stored)) return {};
    const sounds = typeof stored.sounds === 'boolean' ? stored.sounds : undefined;
    return { position: asAnchor(stored.position), scale: asScale(stored.scale), sounds };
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
  if (setting === 'position' && position) return { ...current, position };
  if (setting === 'scale' && scale) return { ...current, scale };
  if (setting === 'sounds' && (value === 'on' || value === 'off')) return { ...current, sounds: value === 'on' };
  return undefined;
}
