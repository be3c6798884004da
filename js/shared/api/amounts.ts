// An amount of money or of an item, and the slips that people make in writing a large one.
import type { Amount } from '../goods';
import { LIMITS } from '../limits';
import { isTable } from '../tables';
import { type Kind, optional, record, refined } from './kind';
import { asNumber } from './notations';
import { placeholderOf, type Reading } from './reading';
import { since } from './since';
import { DECIMAL_POINT } from './source';
import * as value from './values';

const NO_SEPARATOR = 'Write a number with no point, comma or space in it, such as 5000';
const GROUPED = /^\s*\d{1,3}([.,' ]\d{3})+\s*$/;

const whole = value.whole(0, LIMITS.money);

/** `SetReward` has always taken these slips, so only a mission refuses them. */
function slip(at: Reading, rule: string, raw: unknown): void {
  if (at.isMission) at.withCure(NO_SEPARATOR, () => at.refuse(rule, raw));
  at.warn(`${rule}. ${NO_SEPARATOR}`);
}

/** Lua reads `cash = 5,000` as `cash = 5`, and a 0 with no name. */
export function checkCommas(raw: unknown, at: Reading, isAmount: (name: string) => boolean = () => true): void {
  if (!isTable(raw) || Array.isArray(raw) || typeof raw[1] !== 'number') return;
  const couldBeCut = (given: unknown): boolean => typeof given === 'number' && given < 1000;
  const name = Object.keys(raw).find((key) => asNumber(key) === undefined && isAmount(key) && couldBeCut(raw[key]));
  if (name)
    at.under(
      name,
      { read: (given) => slip(at, 'ends at its comma, which Lua reads as a new entry', given) },
      raw[name],
    );
}

const count: Kind<number> = {
  type: 'number',
  shape: { amount: true },
  read(raw, at): number {
    if (typeof raw === 'string' && GROUPED.test(raw)) slip(at, 'must not have a mark between its thousands', raw);
    if (!isTable(raw) || placeholderOf(raw) !== 'float') return whole.read(raw, at);
    const given = at.withCure(NO_SEPARATOR, () => whole.read(raw.value, at));
    if (given > 0 && given < 1000)
      at.warn(`is ${given}, because Lua reads a point as a decimal point. ${NO_SEPARATOR}`, { topic: DECIMAL_POINT });
    return given;
  },
};

const range = refined(
  record('Range', '{ min = 200, max = 300 }', {
    min: optional(count),
    max: optional(count),
    chance: since('1.3', optional(value.percent)),
  }),
  ({ min = 1, max = 1, chance }, at): Amount => {
    if (min > max) at.misshapen('must have a min that is not above its max', min, '{ min = 200, max = 300 }');
    return chance === undefined ? { min, max } : { min, max, chance };
  },
);

export const amount: Kind<Amount> = {
  type: 'Amount',
  shape: { max: LIMITS.fieldsPerTable, amount: true, items: count.shape, fields: { chance: {} } },
  read(raw, at): Amount {
    if (!isTable(raw) || placeholderOf(raw) === 'float') return count.read(raw, at);
    checkCommas(raw, at);
    // Lua writes a range as { 200, 300 } just as readily.
    const isPair = Array.isArray(raw) && raw.length === 2;
    return range.read(isPair ? { min: raw[0], max: raw[1] } : raw, at);
  },
};

export const isNothing = (given: Amount | undefined): boolean =>
  typeof given === 'object' ? given.max === 0 || given.chance === 0 : !given;
