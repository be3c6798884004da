import type { Log } from '../../../core/log';
import { DeferredJob, type Scheduler } from '../../../core/scheduler';
import type { Account } from '../../../shared/characters';
import { quoted } from '../../../shared/console-text';
import type { Payment } from '../../../shared/page';
import type { Connection, Payee } from '../../model';
import type { Ports } from '../../ports';
import { characterOf, namesInConsole } from '../../viewers/members';
import { lacksCharacter } from '../../viewers/player-state';
import type { Roster } from '../../viewers/roster';
import type { Debt, Ledger } from './ledger';
import { amountsInConsole, connectionOf, passedTo } from './payees';

const STORAGE_RETRY_MS = 5000;
const FRAMEWORK_RETRY_MS = 250;
/** Of one list. Each payment rewrites the debt, so a whole server's would hold a tick for seconds. */
const PAYMENTS_PER_TICK = 16;

/** Moves the money of the ledger's debts: now to those who are here, and to the others when they return. */
export class Payments {
  private readonly due = new Set<Debt>();
  private readonly paying: DeferredJob;

  constructor(
    scheduler: Scheduler,
    private readonly ledger: Ledger,
    private readonly roster: Roster,
    private readonly ports: Pick<Ports, 'characters' | 'scripts' | 'clock'>,
    private readonly log: Log,
    private readonly isSettledInStorage: (debt: Debt) => boolean,
  ) {
    this.paying = new DeferredJob(scheduler, () => {
      const debts = [...this.due];
      this.due.clear();
      for (const debt of debts) this.pay(debt);
    });
  }

  /** On the next tick, when the framework has finished loading the character. */
  personChanged(connection: Connection): void {
    const { ledger } = this;
    if (ledger.debts.size === 0) return;
    for (const debt of ledger.owedTo(connection.license)) this.passOn(debt, connection);
    for (const debt of ledger.owedTo(connection.person.key)) this.paySoon(debt);
  }

  characterReplaced(key: string): void {
    for (const debt of this.ledger.owedTo(key)) {
      const others = debt.payees.filter((payee) => payee.key !== key);
      this.ledger.put(debt, others);
      this.save(debt);
    }
  }

  /** At start, for those who are here already. */
  payAllSoon(): void {
    for (const connection of this.roster.all()) this.personChanged(connection);
    for (const debt of this.ledger.debts.values()) this.paySoon(debt);
  }

  /** Debts expire in their order, and there is no timer for it: a week is no time to keep one armed. */
  dropExpired(): void {
    for (const debt of this.ledger.debts.values()) if (!this.expire(debt)) break;
  }

  pay(debt: Debt): void {
    if (this.expire(debt)) return;
    for (const { source } of debt.payees)
      this.passOn(debt, source === undefined ? undefined : this.roster.find(source));
    let room = PAYMENTS_PER_TICK;
    for (const payee of debt.payees) {
      if (room === 0) {
        this.paySoon(debt);
        break;
      }
      // A listener of an earlier payment may have changed the debt.
      const connection = debt.payees.includes(payee) && this.readyConnection(debt, payee);
      if (!connection) continue;
      room--;
      const { hasCharacter, person, source } = connection;
      // With no framework, two players who share a licence are two people.
      const paidAs = hasCharacter ? `${person.key}` : `${person.key} ${source}`;
      const hasBeenPaid = debt.paid.includes(paidAs);
      if (!this.isSettledInStorage(debt) || !this.ledger.erase(debt, payee, paidAs)) {
        this.waitForStorage(debt);
        return;
      }
      if (!hasBeenPaid) this.move(debt, payee, connection);
    }
    this.save(debt);
  }

  private passOn(debt: Debt, connection: Connection | undefined): void {
    const payees = connection && passedTo(connection, debt.payees, this.roster);
    if (payees) this.ledger.put(debt, payees);
  }

  private paySoon(debt: Debt, withinMs = 0): void {
    this.due.add(debt);
    this.paying.request(withinMs);
  }

  private save(debt: Debt): void {
    if (!debt.isUnsaved || (!debt.isStored && debt.payees.length === 0)) return;
    if (!this.isSettledInStorage(debt) || !this.ledger.save(debt)) this.waitForStorage(debt);
  }

  private waitForStorage(debt: Debt): void {
    this.paySoon(debt, STORAGE_RETRY_MS);
    if (debt.payees.length === 0) return;
    const problem = 'waits until storage works again, and may be lost if taskui stops first';
    const owed = `${amountsInConsole(debt)} each to ${namesInConsole(debt.payees)}`;
    this.log.warnOnce(`debt ${debt.id}`, `the reward of list ${quoted(debt.list)} ${problem}: ${owed}`);
  }

  private expire(debt: Debt): boolean {
    if (this.ports.clock.unixMs() < debt.expiresAt) return false;
    if (debt.payees.length > 0) {
      const owed = `${amountsInConsole(debt)} each to ${namesInConsole(debt.payees)}`;
      this.log.say(`the reward of list ${quoted(debt.list)} was not collected within 7 days: ${owed}`);
      this.ledger.put(debt, []);
    }
    this.save(debt);
    return true;
  }

  /** A debt stays in the ledger for as long as its money cannot move. */
  private readyConnection(debt: Debt, payee: Payee): Connection | undefined {
    const characters = this.ports.characters();
    const connection = connectionOf(payee, this.roster);
    const money = characters.money();
    if (!connection || money === 'stopped' || lacksCharacter(connection, this.ports)) return undefined;
    if (money === 'none' || characters.canPay(connection.source, characterOf(payee.key) ?? '', debt.cash > 0)) {
      return connection;
    }
    this.paySoon(debt, FRAMEWORK_RETRY_MS);
    return undefined;
  }

  private move(debt: Debt, payee: Payee, { source, person }: Connection): void {
    const { log, ports } = this;
    const characters = ports.characters();
    const paid: Payment = { cash: debt.cash, bank: debt.bank };
    const raise = (): unknown => paid.cash + paid.bank > 0 && ports.scripts.raise('Reward', [debt.list, source, paid]);
    const note = (account: Account, problem: string | undefined): void => {
      if (!problem) return;
      const owed = `${namesInConsole([{ ...payee, name: person.name ?? payee.name }])} is owed ${paid[account]} ${account}`;
      log.say(`the reward of list ${quoted(debt.list)} was not paid: ${owed}: ${problem}`);
      paid[account] = 0;
    };
    const hasMoney = characters.money() !== 'none';
    if (!hasMoney) {
      log.warnOnce('money', 'this server has no framework money, so a reward only raises the event taskui:onReward');
    }
    const unanswered: Promise<void>[] = [];
    for (const account of ['cash', 'bank'] as const) {
      if (!hasMoney || paid[account] === 0) continue;
      const answer = characters.pay(source, characterOf(payee.key) ?? '', account, paid[account], debt.reason);
      if (typeof answer === 'object') unanswered.push(answer.then((problem) => note(account, problem)));
      else note(account, answer);
    }
    if (unanswered.length === 0) raise();
    else
      Promise.all(unanswered)
        .then(raise)
        .catch((error) => log.internalError(error));
  }
}
