// Goods as one flat table, which is easier to add up and to take apart than the form that scripts use.
import type { Amount, DrawnGoods, Goods } from '../../../shared/goods';
import type { Money } from '../../../shared/holdings';

/** An item's names are as a script wrote them: `item:bread|sandwich`. */
export type Kind = Money | `item:${string}`;

/** No amount in it is 0. */
export type Amounts = ReadonlyMap<Kind, number>;

export const NOTHING: Amounts = new Map();

const MONEY = ['cash', 'bank', 'dirty'] as const;

export const isMoney = (kind: Kind): kind is Money => !kind.startsWith('item:');
export const namesOf = (kind: Kind): string => kind.replace('item:', '');

/** Money first. */
export function entriesOf(goods: Goods | undefined): [Kind, Amount][] {
  const money = MONEY.flatMap((kind): [Kind, Amount][] => (goods?.[kind] ? [[kind, goods[kind]]] : []));
  const items = Object.entries(goods?.items ?? {}).map(([names, amount]): [Kind, Amount] => [`item:${names}`, amount]);
  return [...money, ...items];
}

/** Adds up the entries of each kind. */
export function sumOf(entries: Iterable<readonly [Kind, number]>): Amounts {
  const sums = new Map<Kind, number>();
  for (const [kind, amount] of entries) sums.set(kind, (sums.get(kind) ?? 0) + amount);
  for (const [kind, sum] of sums) if (sum <= 0) sums.delete(kind);
  return sums;
}

export const plus = (a: Amounts, b: Amounts): Amounts => sumOf([...a, ...b]);

export const amountsOf = (goods: Goods | undefined, choose: (amount: Amount) => number): Amounts =>
  sumOf(entriesOf(goods).map(([kind, amount]) => [kind, choose(amount)]));

export function mostOf(amount: Amount): number {
  if (typeof amount === 'number') return amount;
  return amount.chance === 0 ? 0 : amount.max;
}

export function draw(amount: Amount): number {
  if (typeof amount === 'number') return amount;
  const { min, max, chance = 100 } = amount;
  return Math.random() * 100 < chance ? min + Math.floor(Math.random() * (max - min + 1)) : 0;
}

/** The largest amounts, which of drawn goods are just their amounts. */
export const largest = (goods: Goods | undefined): Amounts => amountsOf(goods, mostOf);

export function toDrawn(amounts: Amounts): DrawnGoods {
  const drawn: DrawnGoods = { cash: amounts.get('cash') ?? 0, bank: amounts.get('bank') ?? 0 };
  const items = [...amounts].flatMap(([kind, amount]) => (isMoney(kind) ? [] : [[namesOf(kind), amount] as const]));
  if (amounts.has('dirty')) drawn.dirty = amounts.get('dirty');
  if (items.length > 0) drawn.items = Object.fromEntries(items);
  return drawn;
}

export const amountsInConsole = (amounts: Iterable<readonly [Kind, number]>): string =>
  Array.from(amounts, ([kind, amount]) => `${amount} ${namesOf(kind)}`).join(' and ');
