import { quoted, shortened } from '../../../shared/console-text';
import type { DrawnGoods, Goods } from '../../../shared/goods';
import { isPromise, type Transfer } from '../../../shared/holdings';
import type { GoodsView } from '../../../shared/page';
import type { Host } from '../../feature';
import type { Connection, Payee, Person, ServerList } from '../../model';
import { namesInConsole } from '../../viewers/members';
import { type Amounts, amountsInConsole, amountsOf, draw, type Kind, largest, sumOf, toDrawn } from './amounts';
import type { Checks } from './checks';
import type { Debts } from './debts';
import { handOut } from './handout';
import type { Payments } from './payments';
import type { Stock } from './stock';

type ListId = ServerList['id'];

/** What the framework's and the inventory's logs say. */
export const reasonFor = (list: ServerList): string =>
  `taskui: ${shortened(list.run?.mission ?? list.title) || list.owner} (${list.id})`;

export const payeeOf = ({ key, name, connection }: Person): Payee => ({ key, name, source: connection?.source });

/** Money and items, as other features use them. */
export class GoodsService {
  constructor(
    private readonly host: Pick<Host, 'log'>,
    private readonly stock: Stock,
    private readonly checks: Checks,
    private readonly debts: Debts,
    private readonly payments: Payments,
  ) {}

  /** Why the player cannot meet these, in words for them. */
  lacks(connection: Connection, requires: Goods | undefined, takes: Goods | undefined): string | undefined {
    return this.checks.refusalOf(connection, { requires, takes });
  }

  /** All or nothing: undefined if a part could not be had. If what was taken by then cannot go back, `list` owes it. */
  take(
    connection: Connection,
    goods: Goods | undefined,
    reason: string,
    list: ListId = reason,
  ): DrawnGoods | undefined {
    const { stock } = this;
    const wanted = stock.resolved(amountsOf(goods, draw));
    if (wanted.size === 0) return toDrawn(wanted);
    const holdings = stock.holdingsOf(connection);
    const payee = payeeOf(connection.person);
    const taken = new Map<Kind, number>();
    // Money goes first, since an item that is given back has lost its serial number and its wear.
    for (const [kind, amount] of wanted) {
      const good = stock.goodOf(kind);
      const answer = good && holdings ? holdings.remove({ good, amount }, reason) : { moved: 0 };
      const { moved, problem } = isPromise<Transfer>(answer)
        ? this.takenLate(answer, kind, list, payee, reason)
        : answer;
      taken.set(kind, moved);
      if (moved === amount) continue;
      const what = `${amountsInConsole([[kind, amount]])} could not be taken from ${namesInConsole([payee])}`;
      if (problem) this.host.log.complain(`${what} for list ${quoted(list)}: ${problem}`);
      this.give(connection, sumOf(taken), list, reason);
      return undefined;
    }
    return toDrawn(wanted);
  }

  /** Hands over at once what there was room for a moment ago, and owes what does not move. It raises no event. */
  give(
    connection: Connection,
    amounts: Amounts,
    list: ListId,
    reason: string,
    holdings = this.stock.holdingsOf(connection),
  ): void {
    const { debts, payments, stock } = this;
    if (amounts.size === 0) return;
    const payee = payeeOf(connection.person);
    if (!holdings) {
      this.oweTo(payee, amounts, list, reason);
      return;
    }
    const handout = handOut(stock, holdings, amounts, reason, true);
    if (handout.waiting.length === 0 && handout.outcomes.every(({ moved, amount }) => moved === amount)) return;
    const debt = debts.debtFor(list, payee, reason);
    // The player is told each time that a step leaves them owed more.
    for (const known of debt.payees) known.retryAt = undefined;
    debts.keepRest(debt, payee, handout.outcomes);
    payments.payer.awaitAnswers(debt, payee, handout);
    payments.changed(debt);
  }

  /** It is stored now, and paid as a reward is, from the next tick on. */
  owe(list: ListId, payee: Payee, drawn: DrawnGoods, reason: string): void {
    this.oweTo(payee, largest(drawn), list, reason);
  }

  /** With `isListBehind`, it is neither stored nor paid before that list has been stored. */
  oweTo(payee: Payee, amounts: Amounts, list: ListId, reason: string, isListBehind = false): void {
    if (amounts.size === 0) return;
    const debt = this.debts.debtFor(list, payee, reason);
    if (isListBehind) debt.isSettled = false;
    this.debts.add(debt, payee, amounts).retryAt = undefined;
    this.payments.changed(debt);
    this.payments.paySoon(debt);
  }

  /** The names that the server lacks, as they were written. Undefined while no inventory can tell. */
  unknownItems(goods: Goods | undefined): string[] | undefined {
    return this.stock.unknownItems(goods);
  }

  describe(goods: Goods | undefined): GoodsView[] {
    return this.stock.describe(goods);
  }

  owedTo(connection: Connection): GoodsView[] {
    return this.describe(toDrawn(this.stock.resolved(this.payments.owedTo(connection))));
  }

  /** A step is over in one tick, so a removal that waits is too late. Whatever it takes in the end is owed back. */
  private takenLate(answer: Promise<Transfer>, kind: Kind, list: ListId, payee: Payee, reason: string): Transfer {
    answer
      .then(({ moved }) => this.oweTo(payee, sumOf([[kind, moved]]), list, reason))
      .catch((error) => this.host.log.internalError(error));
    return { moved: 0, problem: 'the removal waits, and it must answer at once' };
  }
}
