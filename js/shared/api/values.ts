// The single values of the API, accepted as people write them.
import { quoted } from '../console-text';
import type { Point } from '../distance';
import { LIMITS } from '../limits';
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../page';
import { isTable, numberedEntries } from '../tables';
import { oneOrMany } from './collections';
import { type Kind, refined } from './kind';
import { asAnchor, asColour, asNumber, COLOUR_FORMS } from './notations';
import { placeholderOf, type Reading } from './reading';

export type Id = string | number;

/** A number is the same id as its text. */
export const isSameId = (a: Id, b: Id): boolean => a === b || (typeof a !== typeof b && `${a}` === `${b}`);

export const EVERYONE = -1;

/** The topic of the warning that a time was meant as milliseconds. It does not hold for a list that persists. */
export const MILLISECONDS = 'milliseconds';
const SUSPICIOUS_SECONDS = 30_000;

/** Counts characters, not UTF-16 units, and only where the two could disagree. */
const fits = (text: string, max: number): boolean =>
  text.length <= max || (text.length <= 2 * max && [...text].length <= max);

export const number: Kind<number> = {
  type: 'number',
  read: (raw, at) =>
    asNumber(raw) ?? at[typeof raw === 'number' ? 'outOfRange' : 'refuse']('must be a finite number', raw),
};

export const seconds: Kind<number> = {
  type: 'number',
  read(raw, at): number {
    const value = number.read(raw, at);
    const size = Math.abs(value);
    if (size > LIMITS.timerSeconds) at.outOfRange('must be at most 365 days', value);
    if (size >= SUSPICIOUS_SECONDS && size % 1000 === 0) {
      const text = `is in seconds, so ${value} is ${Math.round(size / 3600)} hours: did you write milliseconds?`;
      at.warn(text, { topic: MILLISECONDS });
    }
    return value;
  },
};

function limited(kind: Kind<number>, holds: (value: number) => boolean, rule: string): Kind<number> {
  return refined(kind, (value, at) => (holds(value) ? value : at.outOfRange(rule, value)));
}

const positive = (kind: Kind<number>): Kind<number> => limited(kind, (value) => value > 0, 'must be more than 0');

export function whole(min: number, max = 2 ** 31 - 1): Kind<number> {
  const holds = (value: number): boolean => Number.isInteger(value) && value >= min && value <= max;
  return limited(number, holds, `must be a whole number from ${min} to ${max}`);
}

export const delay = limited(seconds, (value) => value >= 0, 'must not be negative');
export const duration = positive(seconds);
export const metres = positive(number);

export const percent = limited(number, (value) => value >= 0 && value <= 100, 'must be a percentage from 0 to 100');

/** Natives and databases say 1 and 0. */
export const flag: Kind<boolean> = {
  type: 'boolean',
  read: (raw, at) =>
    typeof raw === 'boolean' || raw === 1 || raw === 0 ? Boolean(raw) : at.refuse('must be true or false', raw),
};

const boundedText = (max: number): Kind<string> => ({
  type: 'string',
  read(raw, at): string {
    if (typeof raw !== 'string') return Number.isFinite(raw) ? String(raw) : at.refuse('must be text', raw);
    return fits(raw, max) ? raw : at.outOfRange(`must be at most ${max} characters`, raw);
  },
});

export const text = boundedText(LIMITS.textLength);

const shortText = boundedText(LIMITS.idLength);
export const name = refined(shortText, (value, at) => value || at.refuse('must not be empty', value));

const hash = whole(-(2 ** 31), 2 ** 32 - 1);

/** A model or a weapon, by its name or its hash. */
export const model: Kind<string | number> = {
  type: 'string | number',
  read: (raw, at) =>
    asNumber(raw) === undefined ? name.read(typeof raw === 'string' ? raw.trim() : raw, at) : hash.read(raw, at),
};

export const id: Kind<Id> = {
  type: 'Id',
  read: (raw, at) =>
    (typeof raw === 'string' ? raw !== '' && fits(raw, LIMITS.idLength) : Number.isFinite(raw))
      ? (raw as Id)
      : at.refuse(`must be a number, or text of 1 to ${LIMITS.idLength} characters`, raw),
};

export function word<const W extends string>(words: readonly W[], type = `'${words.join("' | '")}'`): Kind<W> {
  const read = (raw: unknown, at: Reading): W => {
    const written = typeof raw === 'string' ? raw.trim().toLowerCase() : undefined;
    return words.find((known) => known === written) ?? at.refuse(`must be one of ${words.join(', ')}`, raw);
  };
  return { type, read };
}

export const status = word(STATUSES, 'Status');
export const counterStyle = word(COUNTER_STYLES, 'CounterStyle');

/** A list in the wrong corner or colour is better than no list, so a value that cannot be read is ignored. */
function cosmetic<T>(type: string, parse: (raw: unknown) => T | undefined, allowed: string): Kind<T | undefined> {
  const read = (raw: unknown, at: Reading): T | undefined => {
    const value = parse(raw);
    const written = typeof raw === 'string' ? `${quoted(raw)} ` : '';
    if (value === undefined) at.warn(`${written}is ignored: it must be ${allowed}`);
    return value;
  };
  return { type, read };
}

export const position = cosmetic('Position', asAnchor, `one of ${ANCHORS.join(', ')}`);

export const colour: Kind<string | undefined> = {
  ...cosmetic('Colour', asColour, COLOUR_FORMS),
  shape: { max: LIMITS.fieldsPerTable, vector: true },
};

/** A function arrives as its reference, `resource:instance:id`, which outlives a restart of taskui. */
export function callback(type: string): Kind<string> {
  const read = (raw: unknown, at: Reading): string =>
    isTable(raw) && placeholderOf(raw) === 'function' && typeof raw.ref === 'string'
      ? raw.ref
      : at.misshapen('must be a function', raw, 'function() ... end');
  return { type, read, shape: { callback: true } };
}

const MAP_EDGE = 100_000;
const axis = limited(number, (value) => Math.abs(value) <= MAP_EDGE, 'is off the map');

const POINT = 'vector3(215.8, -810.1, 30.7)';

export const coords: Kind<Point> = {
  type: 'Coords',
  example: POINT,
  read(raw, at): Point {
    if (!isTable(raw) || placeholderOf(raw))
      return at.misshapen('must be a vector, { x, y, z } or an array', raw, POINT);
    const [x, y, z] = numberedEntries(raw)?.map(([, value]) => value) ?? [raw.x, raw.y, raw.z];
    const read = (): Point => [at.under('x', axis, x), at.under('y', axis, y), at.under('z', axis, z ?? 0)];
    return y === undefined || isTable(x) ? at.withCure(`Example: ${POINT}`, read) : read();
  },
  output: { type: '{ x: number, y: number, z: number }', of: ([x, y, z]) => ({ x, y, z }) },
  shape: { max: LIMITS.fieldsPerTable, vector: true },
};

/** The shim has already reduced a framework's player object to its server id. */
export const player: Kind<number> = {
  type: 'Player',
  example: 'source',
  read(raw, at): number {
    const source = asNumber(raw);
    return Number.isSafeInteger(source) ? (source as number) : at.refuse('must be a server id or a player object', raw);
  },
  shape: { player: true },
};

export const viewers: Kind<number[]> = { ...oneOrMany(player, LIMITS.viewersPerCall), type: 'Viewer' };

export const names = oneOrMany(shortText, LIMITS.namesPerGroup);
