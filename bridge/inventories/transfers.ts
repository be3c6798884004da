import { isPromise, notMoved, type Transfer, type TransferAnswer } from '../../js/shared/holdings';
import { type InventoryItem, type PlayerItems, resultsOf } from './adapter';

export interface Order {
  source: number;
  item: InventoryItem;
  /** Below 0 to remove. */
  change: number;
  reason: string;
  /** The inventory's name. */
  inventory: string;
  /** The same character's items as they are later, if they are still here. */
  reopen(): PlayerItems | undefined;
}

/** What came of a call. `said` is undefined when it gave no plain answer. */
interface Reply {
  said?: boolean;
  hasWaited?: boolean;
  problem?: string;
}

/** Undefined for an error, a promise, or anything else that is no count. */
export function countIn(items: PlayerItems | undefined, item: InventoryItem): number | undefined {
  try {
    const count = items?.count(item);
    if (isPromise(count)) count.catch(() => undefined);
    return typeof count === 'number' && count >= 0 ? count : undefined;
  } catch {
    // That resource prints its own error.
    return undefined;
  }
}

function replyOf(answer: unknown): Reply {
  const [said, why] = resultsOf(answer);
  if (typeof said !== 'boolean') return {};
  return { said, problem: said ? undefined : `refused${typeof why === 'string' ? ` (${why})` : ''}` };
}

const THREW: Reply = { problem: 'raised an error' };

function judge({ change, inventory }: Order, before: number, after: number | undefined, reply: Reply): Transfer {
  const amount = Math.abs(change);
  const problem = `${inventory} ${reply.problem ?? 'did not change the count'}`;
  if (after === undefined) {
    if (reply.said === false) return notMoved(problem);
    if (reply.said) return { moved: amount };
    return { moved: 0, problem: `${inventory} gave no answer and no count`, isUncertain: true };
  }
  const moved = Math.min(Math.max((after - before) * Math.sign(change), 0), amount);
  if (moved === amount) return { moved };
  // During a wait, the player can hide a gain by spending what they had.
  const isUncertain = reply.hasWaited && reply.said && before > 0;
  return isUncertain ? { moved, problem, isUncertain } : { moved, problem };
}

/** Moves items with one call of the inventory each, and counts before and after it. */
export class Transfers {
  /** A second change to an item while the first is under way would spoil the count of both. */
  private readonly underWay = new Set<string>();
  /** The calls that wait, each with what ends it. */
  readonly unanswered = new Map<Order, (reply: Reply) => void>();

  move(order: Order, items: PlayerItems): TransferAnswer {
    const { source, item, change, reason, inventory } = order;
    const key = `${source} ${item.name}`;
    if (this.underWay.has(key)) return notMoved(`${inventory} has not answered an earlier call`);
    const before = countIn(items, item);
    if (before === undefined) return notMoved(`${inventory} gave no count`);
    if (before + change < 0) return notMoved('the player has too few');
    this.underWay.add(key);
    const end = (after: number | undefined, reply: Reply): Transfer => {
      this.underWay.delete(key);
      const transfer = judge(order, before, after, reply);
      if (transfer.moved > 0) items.notify?.(item, transfer.moved * Math.sign(change));
      return transfer;
    };
    const recount = (): number | undefined => countIn(order.reopen(), item);
    let reply = THREW;
    let answer: unknown;
    try {
      answer = change > 0 ? items.add(item, change, reason) : items.remove(item, -change, reason);
      reply = replyOf(answer);
    } catch {
      // It may have thrown after the item had moved, which the count shows.
    }
    const after = countIn(items, item) ?? recount();
    if (!isPromise(answer)) return end(after, reply);
    const waiting = answer.then(replyOf, () => THREW);
    if (judge(order, before, after, reply).moved === Math.abs(change)) return end(after, reply);
    return new Promise((resolve) => {
      const finish = (late: Reply): void => {
        if (this.unanswered.delete(order)) resolve(end(recount(), { ...late, hasWaited: true }));
      };
      this.unanswered.set(order, finish);
      waiting.then(finish);
    });
  }

  /** A call dies with its resource, so the count as it stops is final. */
  inventoryStops(): void {
    for (const finish of [...this.unanswered.values()]) finish({ problem: 'stopped before it answered' });
  }
}
