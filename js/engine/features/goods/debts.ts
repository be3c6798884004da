import { quoted } from '../../../shared/console-text';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Payee } from '../../model';
import { namesInConsole } from '../../viewers/members';
import { type Amounts, amountsInConsole, type Kind, NOTHING, plus, sumOf } from './amounts';
import type { Creditor } from './debt-record';
import { NO_ROOM, type Outcome } from './handout';
import { DEBT_MS, type Debt, type Ledger } from './ledger';
import { connectionOf, isSamePayee } from './payees';
import type { Stock } from './stock';

export const RETRY_MS = 30_000;

export const owedTo = (debt: Debt, payee: Creditor): Amounts => payee.rest ?? debt.share;

export function nameOf({ list, share }: Debt): string {
  return share.size > 0 ? `the reward of list ${quoted(list)}` : `a debt of list ${quoted(list)}`;
}

export function describe(debt: Debt): string {
  const fresh = debt.payees.filter(({ rest }) => !rest);
  const parts = debt.payees.flatMap((payee) =>
    payee.rest ? `${amountsInConsole(payee.rest)} to ${namesInConsole([payee])}` : [],
  );
  if (fresh.length > 0) parts.unshift(`${amountsInConsole(debt.share)} each to ${namesInConsole(fresh)}`);
  return parts.join('; ');
}

/** Adds to what players are owed, in memory, and says why. */
export class Debts {
  private made = 0;

  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'roster' | 'ports' | 'log' | 'idPrefix'>,
    private readonly ledger: Ledger,
    private readonly stock: Stock,
  ) {}

  /** For goods that are no reward. Each step adds to the same one, so that full pockets cannot fill the storage. */
  debtFor(list: Debt['list'], payee: Payee, reason: string): Debt {
    const { ports, idPrefix } = this.host;
    const expiresAt = ports.clock.unixMs() + DEBT_MS;
    const known = this.ledger
      .owedTo(payee.key)
      .find((debt) => debt.share.size === 0 && debt.list === list && debt.reason === reason);
    if (!known) {
      const id = `${idPrefix}-goods-${this.made++}`;
      return { id, list, reason, share: NOTHING, expiresAt, payees: [], paid: [], isSettled: true };
    }
    known.expiresAt = expiresAt;
    // The ledger is in the order of expiry.
    this.ledger.debts.delete(known.id);
    this.ledger.debts.set(known.id, known);
    return known;
  }

  add(debt: Debt, payee: Creditor, amounts: Amounts): Creditor {
    const known = debt.payees.find((other) => other.rest && isSamePayee(other, payee));
    const creditor = known ?? { ...payee, rest: NOTHING };
    creditor.rest = plus(creditor.rest ?? NOTHING, amounts);
    this.ledger.put(debt, known ? debt.payees : [...debt.payees, creditor]);
    return creditor;
  }

  /** Owes again what is known not to have moved. What is `blocked` never left the debt. */
  keepRest(debt: Debt, payee: Creditor, outcomes: Outcome[], blocked: Outcome[] = []): void {
    const short = outcomes.filter(({ moved, amount }) => moved < amount);
    for (const outcome of short) if (outcome.isUncertain) this.report(debt, payee, outcome);
    const refused = short.filter(({ isUncertain }) => !isUncertain);
    const creditor = refused.length > 0 ? this.add(debt, payee, sumOf(refused.map(restOf))) : payee;
    if (refused.length + blocked.length > 0) this.retryLater(debt, creditor, [...blocked, ...refused]);
  }

  reportSilence(debt: Debt, payee: Creditor, amounts: Amounts): void {
    const what = `${amountsInConsole(amounts)} for ${namesInConsole([payee])}`;
    const cure = 'It is not tried again before the answer, or a restart of the inventory';
    this.host.log.say(`${nameOf(debt)} has waited 30 s for the inventory or the framework to answer: ${what}. ${cure}`);
  }

  /** The console is told once, and the player once each time that they load. */
  private retryLater(debt: Debt, payee: Creditor, outcomes: Outcome[]): void {
    const { scheduler, roster, ports } = this.host;
    const isRetry = payee.retryAt !== undefined;
    payee.retryAt = scheduler.now() + RETRY_MS;
    if (!payee.isReported) {
      for (const outcome of outcomes) this.report(debt, payee, outcome);
      payee.isReported = debt.isUnsaved = true;
    }
    const connection = connectionOf(payee, roster);
    if (isRetry || !connection) return;
    const word = outcomes.every(({ problem }) => problem === NO_ROOM) ? 'goodsOwedNoRoom' : 'goodsOwed';
    ports.transport.send([Update.notice, this.stock.text(word, owedTo(debt, payee))], [connection]);
  }

  private report(debt: Debt, payee: Creditor, outcome: Outcome): void {
    const name = connectionOf(payee, this.host.roster)?.person.name ?? payee.name;
    const owed = `${namesInConsole([{ ...payee, name }])} is owed ${amountsInConsole([restOf(outcome)])}`;
    const next = outcome.isUncertain ? 'It is not tried again, so check it yourself' : 'It is tried again every 30 s';
    this.host.log.say(`${nameOf(debt)} was not paid: ${owed}: ${outcome.problem}. ${next}`);
  }
}

const restOf = ({ kind, amount, moved }: Outcome): [Kind, number] => [kind, amount - moved];
