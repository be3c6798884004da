// `interact` as a table: how long the work takes, what the player does meanwhile, and the minigame before it.
import type { Point } from '../distance';
import { LIMITS } from '../limits';
import { isTable } from '../tables';
import { either, type Kind, optional, record, refined, type Shape, withCure } from './kind';
import { placeholderOf, type Reading } from './reading';
import { formSince } from './since';
import * as value from './values';

export const ANIM_NAMES = ['mine', 'search', 'drill', 'hack', 'repair', 'weld', 'hammer', 'plant', 'phone'] as const;
export type AnimName = (typeof ANIM_NAMES)[number];

export interface AnimClip {
  dict: string;
  clip: string;
  flag?: number;
  /** A model's name or hash. */
  prop?: string | number;
  bone?: number;
  offset?: Point;
  rotation?: Point;
}
export type Anim = AnimName | { scenario: string } | AnimClip;

/** Ends a list of minigames, to say that a server may have none of them. */
export const NO_MINIGAME = 'none';

export interface Minigame {
  /** `resource:name`, or several with `|` between them. */
  export: string;
  args?: unknown[];
  tries?: number;
}

export interface Work {
  seconds?: number;
  anim?: Anim;
  minigame?: Minigame;
}

const ANIM = "{ dict = 'mp_arresting', clip = 'a_uncuff' }";

export const scenario = record('Scenario', ANIM, { scenario: value.name });

export const animClip = record('AnimClip', ANIM, {
  dict: value.name,
  clip: value.name,
  flag: optional(value.whole(0)),
  prop: optional(value.model),
  bone: optional(value.whole(0)),
  offset: optional(value.coords),
  rotation: optional(value.coords),
});

const anim: Kind<Anim> = either(
  (raw) => !isTable(raw),
  value.word(ANIM_NAMES, 'AnimName'),
  either((raw) => 'scenario' in (raw as object), scenario, animClip),
);

const exportName = refined(value.name, (name, at) => {
  const choices = name.split('|').map((choice) => choice.trim());
  const isValid = (choice: string, index: number): boolean =>
    /^[^\s:]+:[^\s:]+$/.test(choice) || (choice === NO_MINIGAME && index > 0 && index === choices.length - 1);
  return choices.every(isValid) ? choices.join('|') : at.refuse("must be like 'ox_lib:skillCheck'", name);
});

const nested = (depth: number): Shape => ({
  max: LIMITS.minigameValues,
  vector: true,
  items: depth > 1 ? nested(depth - 1) : undefined,
});

/** The arguments go to a player's game as they are, so they must be plain and few. */
const args: Kind<unknown[]> = {
  type: 'unknown[]',
  shape: nested(LIMITS.minigameDepth),
  read(raw, at): unknown[] {
    let left = LIMITS.minigameValues;
    const plain = (depth: number): Pick<Kind, 'read'> => ({
      read(given: unknown, at: Reading): unknown {
        if (left-- < 0) at.outOfRange(`is past the limit of ${LIMITS.minigameValues} values`, given);
        if (typeof given === 'string') return value.text.read(given, at);
        if (typeof given === 'number') return value.number.read(given, at);
        if (!isTable(given)) return given ?? null;
        if (placeholderOf(given) || depth === 0)
          at.refuse(`must be text, a number, a boolean or a small table, at most ${LIMITS.minigameDepth} deep`, given);
        const inner = plain(depth - 1);
        if (Array.isArray(given)) return Array.from(given, (item, index) => at.under(index + 1, inner, item));
        return Object.fromEntries(Object.entries(given).map(([key, item]) => [key, at.under(key, inner, item)]));
      },
    });
    const read = plain(LIMITS.minigameDepth).read(raw, at);
    if (Array.isArray(read)) return read;
    const keys = isTable(read) ? Object.keys(read).map(Number) : [Number.NaN];
    // A nil among them leaves a table with holes. Anything else is the one argument.
    if (!keys.every((key) => Number.isInteger(key) && key > 0 && key <= LIMITS.minigameValues)) return [read];
    return Array.from({ length: Math.max(0, ...keys) }, (_, index) => (read as unknown[])[index + 1] ?? null);
  },
};

export const minigame = record('Minigame', "{ export = 'ox_lib:skillCheck', args = { 'easy' } }", {
  export: exportName,
  args: optional(args),
  tries: optional(value.whole(1)),
});

export const work = record('Work', "{ seconds = 6, anim = 'mine' }", {
  seconds: optional(
    refined(value.delay, (seconds, at) => {
      if (seconds >= 1000) at.warn('is in seconds: did you write milliseconds?');
      return seconds;
    }),
  ),
  anim: optional(anim),
  minigame: optional(minigame),
});

export const interact: Kind<boolean | Work> = either(
  (raw) => !isTable(raw),
  withCure(value.flag, 'Example: { seconds = 6 }'),
  formSince('1.3', work, value.flag),
);
