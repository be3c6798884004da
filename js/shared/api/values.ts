// The single values of the API, accepted as people write them.
import * as z from 'zod';
import { quoted } from '../console-text';
import { LIMITS } from '../limits';
import { ANCHORS, type Anchor, COUNTER_STYLES, STATUSES } from '../page';
import { isAbsent, isTable, numberedEntries } from '../tables';
import type { Point } from '../wire';
import { type Kind, oneOrMany, refuse, standInOf } from './kind';

export type Id = string | number;

export const EVERYONE = -1;

const asNumber = (raw: unknown): unknown =>
  typeof raw === 'string' && raw.trim() !== '' && !Number.isNaN(Number(raw)) ? Number(raw) : raw;
const asText = (raw: unknown): unknown => (Number.isFinite(raw) ? String(raw) : raw);
const asWord = (raw: unknown): unknown => (typeof raw === 'string' ? raw.trim().toLowerCase() : raw);

/** Counts characters, not UTF-16 units, and only where the two could disagree. */
const fits = (text: string, max: number): boolean =>
  text.length <= max || (text.length <= 2 * max && [...text].length <= max);

const finite = z.number('must be a finite number');

export const number: Kind<number> = {
  type: 'number',
  schema: z.preprocess(asNumber, finite),
  isPlain: Number.isFinite,
};

const withinTimerLimit = finite.min(-LIMITS.timerSeconds, 'must be at most 365 days');

export const seconds: Kind<number> = {
  type: 'number',
  isPlain: (raw) => typeof raw === 'number' && raw >= -LIMITS.timerSeconds && raw <= LIMITS.timerSeconds,
  schema: z.preprocess(asNumber, withinTimerLimit.max(LIMITS.timerSeconds, 'must be at most 365 days')),
};

export const delay: Kind<number> = {
  type: 'number',
  schema: seconds.schema.refine((value) => value >= 0, 'must not be negative'),
};

/** Natives and databases say 1 and 0. */
export const flag: Kind<boolean> = {
  type: 'boolean',
  schema: z.preprocess((raw) => (raw === 1 || raw === 0 ? raw === 1 : raw), z.boolean('must be true or false')),
};

const boundedText = (max: number): z.ZodType<string> =>
  z.preprocess(
    asText,
    z.string('must be text').refine((value) => fits(value, max), `must be at most ${max} characters`),
  );

export const text: Kind<string> = { type: 'string', schema: boundedText(LIMITS.textLength) };

export const id: Kind<Id> = {
  type: 'Id',
  isPlain: (raw) => typeof raw === 'string' && raw !== '' && raw.length <= LIMITS.idLength,
  schema: z.custom<Id>(
    (raw) => (typeof raw === 'string' ? raw !== '' && fits(raw, LIMITS.idLength) : Number.isFinite(raw)),
    `must be a number, or text of 1 to ${LIMITS.idLength} characters`,
  ),
};

function word<const W extends readonly string[]>(type: string, words: W): Kind<W[number]> {
  return { type, schema: z.preprocess(asWord, z.enum(words, `must be one of ${words.join(', ')}`)) };
}

export const status = word('Status', STATUSES);
export const counterStyle = word('CounterStyle', COUNTER_STYLES);

const anchor: z.ZodType<Anchor | undefined> = word('Position', ANCHORS).schema;

/** A list in the wrong corner is better than no list, so an unknown position is ignored. */
export const position: Kind<Anchor | undefined> = {
  type: 'Position',
  schema: anchor.catch(undefined),
  doubts(raw, path, report): void {
    if (isAbsent(raw) || anchor.safeParse(raw).success) return;
    const written = typeof raw === 'string' ? `${quoted(raw)} ` : '';
    report(path, `${written}is ignored: it must be one of ${ANCHORS.join(', ')}`);
  },
};

const COLOUR_RULE = 'must be a colour written as #rrggbb';

export const colour: Kind<string> = {
  type: 'string',
  schema: z
    .string(COLOUR_RULE)
    .trim()
    .regex(/^#[0-9a-f]{6}$/i, COLOUR_RULE),
};

/** A function arrives as its reference, `resource:instance:id`, which outlives a restart of taskui. */
export function callback(type: string): Kind<string> {
  const schema = z
    .unknown()
    .transform((raw, context) =>
      isTable(raw) && standInOf(raw) === 'function' && typeof raw.ref === 'string'
        ? raw.ref
        : refuse(context, 'must be a function', raw),
    );
  return { type, schema, shape: { callback: true } };
}

const MAP_EDGE = 100_000;
const axis = z.preprocess(asNumber, finite.min(-MAP_EDGE, 'is off the map').max(MAP_EDGE, 'is off the map'));

function asAxes(raw: unknown, context: z.RefinementCtx): unknown {
  if (!isTable(raw) || standInOf(raw)) return refuse(context, 'must be a vector, { x, y, z } or an array', raw);
  const listed = numberedEntries(raw)?.map(([, value]) => value);
  const [x, y, height] = listed ?? [raw.x, raw.y, raw.z];
  return { x, y, z: height ?? 0 };
}

export const coords: Kind<Point> = {
  type: 'Coords',
  schema: z.preprocess(asAxes, z.object({ x: axis, y: axis, z: axis })).transform((at): Point => [at.x, at.y, at.z]),
  shape: { max: LIMITS.fieldsPerTable, vector: true },
};

/** The shim has already reduced a framework's player object to its server id. */
const player: Kind<number> = {
  type: 'Player',
  schema: z.preprocess(asNumber, z.int('must be a server id or a player object')),
  shape: { player: true },
};

export const viewers: Kind<number[]> = { ...oneOrMany(player, LIMITS.viewersPerCall), type: 'Viewer' };

export const names = oneOrMany({ type: 'string', schema: boundedText(LIMITS.idLength) }, LIMITS.namesPerGroup);
