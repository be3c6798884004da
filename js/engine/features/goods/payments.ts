import { type Alarm, DeferredJob } from '../../../core/scheduler';
import type { Host } from '../../feature';
import { CHARACTER_PREFIX, type Connection } from '../../model';
import { lacksCharacter } from '../../viewers/player-state';
import { Allowance } from './allowance';
import { type Amounts, sumOf } from './amounts';
import type { Creditor } from './debt-record';
import { type Debts, describe, nameOf, owedTo } from './debts';
import type { Debt, Ledger } from './ledger';
import { connectionOf, passedTo } from './payees';
import { Payer } from './payer';
import type { Stock } from './stock';
import type { StoredClaims } from './stored-claims';

const STORAGE_RETRY_MS = 5000;
const FRAMEWORK_RETRY_MS = 250;

export interface DebtWatcher {
  received(debt: Debt, payee: Creditor, amounts: Amounts): void;
  /** Someone is owed more or less than before. */
  debtChanged(debt: Debt): void;
}

/** Decides when the ledger's debts are paid: now to those who are here, and to the others when they return. */
export class Payments {
  readonly payer: Payer;
  readonly watchers: DebtWatcher[] = [];
  private readonly due = new Set<Debt>();
  private readonly alarms = new Map<Debt, Alarm>();
  private readonly paying: DeferredJob;
  private readonly allowance = new Allowance();

  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'roster' | 'ports' | 'log'>,
    private readonly ledger: Ledger,
    private readonly claims: StoredClaims,
    debts: Debts,
    stock: Stock,
  ) {
    this.payer = new Payer(host, ledger, debts, stock, {
      isSettled: (debt) => claims.isSettled(debt),
      received: (...what) => {
        for (const watcher of this.watchers) watcher.received(...what);
      },
      answered: (debt) => this.changed(debt),
    });
    this.paying = new DeferredJob(host.scheduler, () => {
      for (const debt of [...this.due]) {
        if (!this.hasTime()) break;
        this.pay(debt);
      }
      if (this.due.size > 0) this.paying.request();
    });
  }

  /** On the next tick, when the framework has finished loading the character. */
  personChanged(connection: Connection): void {
    if (this.ledger.debts.size === 0) return;
    for (const debt of this.ledger.owedTo(connection.license)) this.passOn(debt, connection);
    this.retrySoon(connection, undefined);
  }

  characterReplaced(key: string): void {
    for (const debt of this.ledger.owedTo(key)) {
      const others = debt.payees.filter((payee) => payee.key !== key);
      this.ledger.put(debt, others);
      this.changed(debt);
    }
  }

  /** Without waiting out the 30 s. With no `retryAt` it counts as a first try, of which the player is told. */
  retrySoon({ person: { key } }: Connection, retryAt: 0 | undefined): void {
    for (const debt of this.ledger.owedTo(key)) {
      for (const payee of debt.payees) if (payee.key === key) payee.retryAt = retryAt;
      this.paySoon(debt);
    }
  }

  /** At start, for those who are here already. */
  payAllSoon(): void {
    for (const connection of this.host.roster.all()) this.personChanged(connection);
    for (const debt of this.ledger.debts.values()) this.paySoon(debt);
  }

  /** Debts expire in their order, and there is no timer for it: a week is no time to keep one armed. */
  dropExpired(): void {
    for (const debt of this.ledger.debts.values()) if (!this.expire(debt)) break;
  }

  /** Also what is under way. With `isCounted`, only of those payees. */
  owedTo({ person: { key } }: Connection, isCounted = (_payee: Creditor): boolean => true): Amounts {
    const now = this.host.ports.clock.unixMs();
    const stored = this.ledger
      .owedTo(key)
      .flatMap((debt) =>
        debt.expiresAt > now ? debt.payees.map((payee) => ({ payee, amounts: owedTo(debt, payee) })) : [],
      );
    const theirs = [...stored, ...this.payer.underWay].filter(({ payee }) => payee.key === key && isCounted(payee));
    return sumOf(theirs.flatMap(({ amounts }) => [...amounts]));
  }

  pay(debt: Debt): void {
    const { roster, scheduler } = this.host;
    this.due.delete(debt);
    if (this.expire(debt)) return;
    for (const { key, source } of debt.payees) {
      if (source !== undefined && !key?.startsWith(CHARACTER_PREFIX)) this.passOn(debt, roster.find(source));
    }
    for (const payee of debt.payees) {
      const connection = (payee.retryAt ?? 0) <= scheduler.now() && this.loadedConnection(payee);
      // A listener of an earlier payment may have changed the debt.
      if (!connection || !debt.payees.includes(payee)) continue;
      if (!this.hasTime()) {
        this.paySoon(debt);
        break;
      }
      this.allowance.useOne();
      const awaited = this.payer.pay(debt, payee, connection);
      if (awaited === 'player') this.payIn(debt, FRAMEWORK_RETRY_MS);
      if (awaited !== 'storage') continue;
      this.waitForStorage(debt);
      this.tellWatchers(debt);
      return;
    }
    this.changed(debt);
  }

  /** Stores a debt as it is now, and sees to its next try. */
  changed(debt: Debt): void {
    this.save(debt);
    const now = this.host.scheduler.now();
    for (const payee of debt.payees) {
      if (payee.retryAt && payee.retryAt > now && this.loadedConnection(payee)) this.payIn(debt, payee.retryAt - now);
    }
    if (debt.payees.length === 0 && !debt.isUnsaved) this.cancelAlarm(debt);
    this.tellWatchers(debt);
  }

  paySoon(debt: Debt): void {
    this.due.add(debt);
    this.paying.request();
  }

  private tellWatchers(debt: Debt): void {
    for (const watcher of this.watchers) watcher.debtChanged(debt);
  }

  /** `retries` are the debts whose own timers may be about to ring. */
  private hasTime(retries = 0): boolean {
    return this.allowance.hasAny(this.host.scheduler.now(), this.due.size + retries);
  }

  private passOn(debt: Debt, connection: Connection | undefined): void {
    const payees = connection && passedTo(connection, debt.payees, this.host.roster);
    if (payees) this.ledger.put(debt, payees);
  }

  private payIn(debt: Debt, ms: number): void {
    const { scheduler } = this.host;
    if ((this.alarms.get(debt)?.at ?? Number.POSITIVE_INFINITY) <= scheduler.now() + ms) return;
    this.cancelAlarm(debt);
    const ring = (): void => {
      this.alarms.delete(debt);
      if (this.hasTime(this.alarms.size)) this.pay(debt);
      else this.paySoon(debt);
    };
    this.alarms.set(debt, scheduler.after(ms, ring));
  }

  private cancelAlarm(debt: Debt): void {
    this.host.scheduler.cancel(this.alarms.get(debt));
    this.alarms.delete(debt);
  }

  private save(debt: Debt): void {
    if (!debt.isUnsaved || (!debt.isStored && debt.payees.length === 0)) return;
    if (!this.claims.isSettled(debt) || !this.ledger.save(debt)) this.waitForStorage(debt);
  }

  private waitForStorage(debt: Debt): void {
    this.payIn(debt, STORAGE_RETRY_MS);
    if (debt.payees.length === 0) return;
    const problem = 'waits until storage works again, and may be lost if taskui stops first';
    this.host.log.warnOnce(`debt ${debt.id}`, `${nameOf(debt)} ${problem}: ${describe(debt)}`);
  }

  private expire(debt: Debt): boolean {
    if (this.host.ports.clock.unixMs() < debt.expiresAt) return false;
    if (debt.payees.length > 0) {
      this.host.log.say(`${nameOf(debt)} was not collected within 7 days: ${describe(debt)}`);
      this.ledger.put(debt, []);
    }
    this.changed(debt);
    return true;
  }

  /** A framework that has stopped announces each character again. */
  private loadedConnection(payee: Creditor): Connection | undefined {
    const { roster, ports } = this.host;
    const connection = connectionOf(payee, roster);
    const isLoaded = connection && !lacksCharacter(connection, ports) && ports.characters().money() !== 'stopped';
    return isLoaded ? connection : undefined;
  }
}
