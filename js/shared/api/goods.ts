// Money and items, as scripts write them.
import type { Amount, Goods } from '../goods';
import { LIMITS } from '../limits';
import { isAbsent, isTable } from '../tables';
import { amount, checkCommas, isNothing } from './amounts';
import { type Kind, namedFields, optional, type Parsed, record } from './kind';
import { asNumber } from './notations';
import type { Reading } from './reading';
import { formSince, since } from './since';
import * as value from './values';

const GOODS = '{ cash = 500, items = { lockpick = 1 } }';
const ITEMS = '{ lockpick = 1, bread = 2 }';

/** What frameworks and inventories call money. */
const MONEY_NAMES = new Map([
  ['money', 'cash'],
  ['black_money', 'dirty'],
]);

function readName(raw: unknown, at: Reading): string {
  const refuse = (): never => at.misshapen("must be an item's name", raw, "'lockpick'");
  if (typeof raw !== 'string' || asNumber(raw) !== undefined) refuse();
  const names = value.name.read(raw, at).split('|');
  return names.map((name) => name.trim() || refuse()).join('|');
}

const itemName = { read: readName };

/** An entry with no key is a name, for one of that item. */
function readItem([key, given]: [string, unknown], at: Reading): [name: string, amount: Amount] {
  const index = asNumber(key);
  if (index !== undefined) return [at.under(index, itemName, given), 1];
  const money = at.isMission && MONEY_NAMES.get(key.trim().toLowerCase());
  if (money) at.warn(`is an item on some servers only: write ${money} = ... beside items`, { about: [key] });
  return [at.under(key, itemName, key), at.under(key, amount, given)];
}

const items: Kind<Record<string, Amount>> = {
  type: 'Items',
  shape: { max: LIMITS.fieldsPerTable, items: amount.shape },
  read(raw, at): Record<string, Amount> {
    if (typeof raw === 'string') return { [readName(raw, at)]: 1 };
    checkCommas(raw, at);
    const entries = Array.isArray(raw)
      ? raw.map((name, index): [string, unknown] => [`${index + 1}`, name])
      : Object.entries(namedFields(raw, at, ITEMS));
    const read = entries.filter(([, given]) => !isAbsent(given)).map((entry) => readItem(entry, at));
    if (read.length > LIMITS.itemKinds) at.outOfRange(`must have at most ${LIMITS.itemKinds} kinds of item`, raw);
    const repeated = read.find(([name], index) => read.findIndex(([other]) => other === name) < index);
    if (repeated) at.misshapen('must name each item once', repeated[0], ITEMS);
    return Object.fromEntries(read);
  },
};

const adviceFor = (name: string): string | undefined =>
  MONEY_NAMES.get(name.toLowerCase()) ?? (/^[a-z]\w*$/i.test(name) ? `items = { ${name} = ... }` : undefined);

/** A bare name is one of that item. */
function orItem<T extends Goods>(table: Kind<T>): Kind<T> {
  const bare: Kind<T> = { type: 'string', read: (raw, at) => ({ items: { [readName(raw, at)]: 1 } }) as T };
  const named = formSince('1.3', bare, table);
  return {
    type: `${table.type} | string`,
    shape: { ...table.shape, server: true },
    read(raw, at): T {
      checkCommas(raw, at, (name) => name !== 'minTime');
      return (typeof raw === 'string' && asNumber(raw) === undefined ? named : table).read(raw, at);
    },
  };
}

export const goodsTable = record(
  'Goods',
  GOODS,
  {
    cash: optional(amount),
    bank: optional(amount),
    dirty: since('1.3', optional(amount)),
    items: since('1.3', optional(items)),
  },
  adviceFor,
);

export const isEmpty = ({ cash, bank, dirty, items = {} }: Goods): boolean =>
  [cash, bank, dirty, ...Object.values(items)].every(isNothing);

export const gives: Kind<Goods> = { ...orItem(goodsTable), output: { type: 'Goods', of: (goods) => goods } };

/** For `requires` and `takes`. Were a slip in one ignored, `gives` would be free. */
export const needs: Kind<Goods> = {
  ...gives,
  read(raw, at): Goods {
    const goods = gives.read(raw, at);
    if (goods.dirty !== undefined) at.refuse('cannot have dirty: dirty money is only given', raw);
    const isAllUnknown = isTable(raw) && Object.keys(raw).length > 0 && Object.keys(goods).length === 0;
    return isAllUnknown ? at.misshapen('must have cash, bank or items', raw, GOODS) : goods;
  },
};

export const rewardTable = record(
  'Reward',
  GOODS,
  { ...goodsTable.fields, split: optional(value.flag), minTime: optional(value.delay) },
  adviceFor,
);
export type Reward = Partial<Parsed<typeof rewardTable>>;

export const reward: Kind<Reward> = { ...orItem(rewardTable), type: 'Reward' };
