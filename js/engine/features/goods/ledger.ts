import type { Log } from '../../../core/log';
import { reasonOf } from '../../../shared/console-text';
import type { CircuitBreaker } from '../../circuit-breaker';
import type { Storage } from '../../ports';
import { Multimap } from '../../viewers/multimap';
import { type Creditor, type DebtState, readDebt, writeDebt } from './debt-record';

const PREFIX = 'debt:';

export const DEBT_MS = 7 * 24 * 3_600_000;

/** All that one completed list still owes, or what one player could not be handed. One record, so that a crash leaves all of it or none. */
export interface Debt extends DebtState {
  /** A reward has its claim's. */
  id: string;
  /** Storage may have it, so storage must forget an amount before that moves. */
  isStored?: boolean;
  /** Storage does not have it as it is now. */
  isUnsaved?: boolean;
  /** No stored record of its list can owe it again. */
  isSettled?: boolean;
}

/** What players are owed, in memory and in KVP. */
export class Ledger {
  /** Oldest first. */
  readonly debts = new Map<string, Debt>();
  private readonly byPayee = new Multimap<Debt>();

  constructor(
    private readonly storage: Storage,
    private readonly breaker: CircuitBreaker,
    private readonly log: Log,
  ) {}

  load(): void {
    const debts = (this.breaker.attempt(() => this.storage.keys(PREFIX)) ?? []).flatMap((key): Debt[] => {
      try {
        return [{ ...readDebt(this.storage.read(key) ?? ''), id: key.slice(PREFIX.length), isStored: true }];
      } catch (error) {
        this.log.say(`the unpaid reward under the key ${key} cannot be read and is left in place: ${reasonOf(error)}`);
        return [];
      }
    });
    for (const debt of debts.sort((a, b) => a.expiresAt - b.expiresAt)) this.index(debt, debt.payees);
  }

  owedTo(key: string | undefined): Debt[] {
    return key === undefined ? [] : [...this.byPayee.get(key)];
  }

  /** Gives a debt these payees, in memory only. */
  put(debt: Debt, payees: Creditor[]): void {
    this.index(debt, payees);
    debt.isUnsaved = true;
  }

  save(debt: Debt): boolean {
    return this.write(debt, debt.payees, debt.paid);
  }

  /** Leaves a payee only `kept`, or nothing. False when storage may still have the rest, so that it must not move yet. */
  erase(debt: Debt, payee: Creditor, kept: Creditor | undefined, paidAs: string): boolean {
    const payees = debt.payees.flatMap((other) => (other === payee ? (kept ?? []) : other));
    const paid = payee.rest ? debt.paid : [...debt.paid, paidAs];
    if (debt.isStored && !this.write(debt, payees, paid)) return false;
    debt.paid = paid;
    debt.payees = payees;
    if (payee.key && !payees.some(({ key }) => key === payee.key)) this.byPayee.delete(payee.key, debt);
    if (payees.length === 0) this.debts.delete(debt.id);
    return true;
  }

  private index(debt: Debt, payees: Creditor[]): void {
    for (const { key } of debt.payees) if (key) this.byPayee.delete(key, debt);
    for (const { key } of payees) if (key) this.byPayee.add(key, debt);
    debt.payees = payees;
    if (payees.length > 0) this.debts.set(debt.id, debt);
    else this.debts.delete(debt.id);
  }

  private write(debt: Debt, payees: Creditor[], paid: string[]): boolean {
    const { storage, breaker } = this;
    if (!breaker.isOn) return false;
    const key = PREFIX + debt.id;
    const isWritten = breaker.run(() =>
      payees.length > 0 ? storage.write(key, writeDebt({ ...debt, payees, paid })) : storage.remove(key),
    );
    // A write that fails may have taken effect.
    debt.isStored ||= isWritten || !breaker.attempt(() => storage.read(key) === undefined);
    debt.isUnsaved = !isWritten;
    return isWritten;
  }
}
