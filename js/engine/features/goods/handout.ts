import { type Good, type Holdings, isPromise, type Transfer } from '../../../shared/holdings';
import { LIMITS } from '../../../shared/limits';
import type { Amounts, Kind } from './amounts';
import type { Stock } from './stock';

export const NO_ROOM = 'there is no room';

/** What came of one kind of goods. */
export interface Outcome extends Transfer {
  kind: Kind;
  /** What was to move. */
  amount: number;
}

export interface Handout {
  outcomes: Outcome[];
  /** The kinds whose answer is still to come. */
  waiting: { kind: Kind; amount: number; outcome: Promise<Outcome> }[];
}

/** The least that is worth moving. Money goes whole, and items as far as they fit. */
export const leastOf = (good: Good, amount: number): number => (typeof good === 'object' ? 1 : amount);

function mostThatFits(holdings: Holdings, good: Good, wanted: number): number {
  const fits = (amount: number): boolean => holdings.hasRoom([{ good, amount }]) !== false;
  if (fits(wanted)) return wanted;
  let [low, high] = [0, leastOf(good, wanted) === wanted ? 0 : wanted - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Adds each kind with one call. With `hasRoom`, room for all of it has just been found. */
export function handOut(stock: Stock, holdings: Holdings, amounts: Amounts, reason: string, hasRoom = false): Handout {
  const handout: Handout = { outcomes: [], waiting: [] };
  for (const [kind, amount] of amounts) {
    const good = stock.goodOf(kind);
    // Debts add up, and Lua takes a number from 2^31 for a float.
    const most = Math.min(amount, LIMITS.money);
    const fitting = good && (hasRoom ? most : mostThatFits(holdings, good, most));
    const answer = good && fitting ? holdings.add({ good, amount: fitting }, reason) : { moved: 0 };
    const outcomeOf = (transfer: Transfer): Outcome => ({
      ...transfer,
      kind,
      amount,
      problem: transfer.problem ?? (transfer.moved < amount ? NO_ROOM : undefined),
    });
    if (isPromise<Transfer>(answer)) handout.waiting.push({ kind, amount, outcome: answer.then(outcomeOf) });
    else handout.outcomes.push(outcomeOf(answer));
  }
  return handout;
}
