// Money and items, as scripts write them.
import type { Amount, Goods } from '../goods';
import { LIMITS } from '../limits';
import { isAbsent, isTable, numberedEntries } from '../tables';
import { type Kind, namedFields, optional, type Parsed, record, refined } from './kind';
import { asNumber } from './notations';
import { placeholderOf, type Reading } from './reading';
import * as value from './values';

const TABLE = { max: LIMITS.fieldsPerTable };

const count = value.whole(0, LIMITS.money);

const range = refined(
  record('Range', { min: optional(count), max: optional(count), chance: optional(value.percent) }),
  ({ min = 1, max = 1, chance }, at): Amount => {
    if (min > max) at.refuse('must have a min that is not above its max', min);
    return chance === undefined ? { min, max } : { min, max, chance };
  },
);

const amount: Kind<Amount> = {
  type: 'Amount',
  shape: TABLE,
  read(raw, at): Amount {
    // Lua writes a range as { 200, 300 } just as readily.
    const isPair = Array.isArray(raw) && raw.length === 2;
    return isTable(raw) ? range.read(isPair ? { min: raw[0], max: raw[1] } : raw, at) : count.read(raw, at);
  },
};

function itemName(raw: unknown, at: Reading): string {
  if (typeof raw !== 'string' || asNumber(raw) !== undefined) at.refuse("must be an item's name", raw);
  const names = value.name.read(raw, at).split('|');
  return names.map((name) => name.trim() || at.refuse("must be an item's name", raw)).join('|');
}

const items: Kind<Record<string, Amount>> = {
  type: 'Items',
  shape: { ...TABLE, items: TABLE },
  read(raw, at): Record<string, Amount> {
    if (typeof raw === 'string') return { [itemName(raw, at)]: 1 };
    const listed = isTable(raw) && !placeholderOf(raw) ? numberedEntries(raw) : undefined;
    const entries = listed
      ? listed.map(([key, name]) => [at.under(key, { read: itemName }, name), 1])
      : Object.entries(namedFields(raw, at))
          .filter(([, given]) => !isAbsent(given))
          .map(([name, given]) => [at.under(name, { read: itemName }, name), at.under(name, amount, given)]);
    if (entries.length > LIMITS.itemKinds) at.outOfRange(`must have at most ${LIMITS.itemKinds} kinds of item`, raw);
    return Object.fromEntries(entries);
  },
};

/** A bare name is one of that item. */
function orItem<T extends Goods>(kind: Kind<T>): Kind<T> {
  return {
    type: `${kind.type} | string`,
    shape: kind.shape,
    read: (raw, at) => kind.read(typeof raw === 'string' ? { items: itemName(raw, at) } : raw, at),
  };
}

export const goodsTable = record('Goods', {
  cash: optional(amount),
  bank: optional(amount),
  dirty: optional(amount),
  items: optional(items),
});

export const gives: Kind<Goods> = { ...orItem(goodsTable), output: { type: 'Goods', of: (goods) => goods } };

/** For `requires` and `takes`. */
export const needs: Kind<Goods> = {
  ...gives,
  read(raw, at): Goods {
    const goods = gives.read(raw, at);
    if (goods.dirty !== undefined) at.refuse('cannot have dirty: dirty money is only given', raw);
    return goods;
  },
};

export const rewardTable = record('Reward', {
  ...goodsTable.fields,
  split: optional(value.flag),
  minTime: optional(value.delay),
});
export type Reward = Partial<Parsed<typeof rewardTable>>;

export const reward: Kind<Reward> = orItem(rewardTable);
