import type { Holdings } from '../../../shared/holdings';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { type Amounts, isMoney, type Kind, NOTHING, sumOf, toDrawn } from './amounts';
import type { Creditor } from './debt-record';
import { type Debts, owedTo, RETRY_MS } from './debts';
import { type Handout, handOut, leastOf, NO_ROOM, type Outcome } from './handout';
import type { Debt, Ledger } from './ledger';
import type { Stock } from './stock';

/** Goods that have left the ledger, and whose answer is still to come. */
export interface UnderWay {
  debt: Debt;
  payee: Creditor;
  amounts: Amounts;
}

export interface PayerPorts {
  isSettled(debt: Debt): boolean;
  /** These have moved, under the names that the debt has for them. */
  received(debt: Debt, payee: Creditor, amounts: Amounts): void;
  /** A late answer has changed the debt. */
  answered(debt: Debt): void;
}

interface Plan {
  moving: Map<Kind, number>;
  /** For which the event is all. */
  announced: Map<Kind, number>;
  blocked: Outcome[];
}

const PROBLEMS = {
  unknown: 'the server has no such item',
  none: 'nothing on this server holds it',
  stopped: 'the inventory is not running',
};

/** Money was found to fit whole, and nothing else takes its room first. */
const isOneSum = (moving: Amounts): boolean => moving.size === 1 && [...moving.keys()].every(isMoney);

/** Makes one payment. What is about to move is erased from storage first, and what does not move is owed again. */
export class Payer {
  readonly underWay = new Set<UnderWay>();

  constructor(
    private readonly host: Pick<Host, 'ports' | 'log' | 'scheduler'>,
    private readonly ledger: Ledger,
    private readonly debts: Debts,
    private readonly stock: Stock,
    private readonly ports: PayerPorts,
  ) {}

  /** What it waits for, if it could not be tried. */
  pay(debt: Debt, payee: Creditor, connection: Connection): 'player' | 'storage' | undefined {
    const { stock, ledger, debts } = this;
    const { hasCharacter, person, source } = connection;
    const owed = owedTo(debt, payee);
    const holdings = stock.holdingsOf(connection);
    if (!holdings || holdings.isLoading(stock.goodsOf(owed.keys()))) return 'player';
    // With no framework, two players who share a licence are two people.
    const paidAs = hasCharacter ? `${person.key}` : `${person.key} ${source}`;
    const hasBeenPaid = !payee.rest && debt.paid.includes(paidAs);
    const { moving, announced, blocked } = this.plan(holdings, hasBeenPaid ? NOTHING : owed);
    const rest = sumOf(blocked.map(({ kind, amount }) => [kind, amount]));
    const kept = rest.size > 0 ? { ...payee, rest } : undefined;
    if (kept && payee.rest && rest.size === owed.size) {
      debts.keepRest(debt, payee, [], blocked);
      return undefined;
    }
    if (!this.ports.isSettled(debt) || !ledger.erase(debt, payee, kept, paidAs)) return 'storage';
    const handout = handOut(stock, holdings, moving, debt.reason, isOneSum(moving));
    debts.keepRest(debt, kept ?? payee, handout.outcomes, blocked);
    this.awaitAnswers(debt, payee, handout, (outcome) => this.announce(debt, payee, source, [outcome]));
    this.announce(debt, payee, source, handout.outcomes, announced);
    return undefined;
  }

  awaitAnswers(debt: Debt, payee: Creditor, { waiting }: Handout, then?: (outcome: Outcome) => void): void {
    const { scheduler } = this.host;
    for (const { kind, amount, outcome } of waiting) {
      const transfer = { debt, payee, amounts: new Map([[kind, amount]]) };
      this.underWay.add(transfer);
      const warning = scheduler.after(RETRY_MS, () => this.debts.reportSilence(debt, payee, transfer.amounts));
      outcome
        .then((late) => {
          this.underWay.delete(transfer);
          scheduler.cancel(warning);
          this.debts.keepRest(debt, payee, [late]);
          then?.(late);
          this.ports.answered(debt);
        })
        .catch((error) => this.host.log.internalError(error));
    }
  }

  private plan(holdings: Holdings, owed: Amounts): Plan {
    const { stock, host } = this;
    const plan: Plan = { moving: new Map(), announced: new Map(), blocked: [] };
    for (const [kind, amount] of owed) {
      const [support, good] = [stock.supportOf(holdings, kind), stock.goodOf(kind)];
      const isFull =
        good && support === 'ready' && holdings.hasRoom([{ good, amount: leastOf(good, amount) }]) === false;
      const isAccount = kind === 'cash' || kind === 'bank';
      if (support === 'ready' && !isFull) plan.moving.set(kind, amount);
      else if (support === 'none' && (isAccount || !host.ports.characters().hasCharacters()))
        plan.announced.set(kind, amount);
      else plan.blocked.push({ kind, amount, moved: 0, problem: support === 'ready' ? NO_ROOM : PROBLEMS[support] });
    }
    return plan;
  }

  private announce(debt: Debt, payee: Creditor, source: number, outcomes: Outcome[], announced = NOTHING): void {
    const moved = sumOf(outcomes.map(({ kind, moved }) => [kind, moved]));
    if (moved.size > 0) this.ports.received(debt, payee, moved);
    if (moved.size + announced.size === 0) return;
    const goods = toDrawn(this.stock.resolved(sumOf([...moved, ...announced])));
    this.host.ports.scripts.raise('Reward', [debt.list, source, goods]);
  }
}
