// What players are owed, in KVP. docs/contributing/formats.md describes it; a change needs a new version and a migration.
import * as z from 'zod';
import type { Log } from '../../../core/log';
import { reasonOf } from '../../../shared/console-text';
import type { CircuitBreaker } from '../../circuit-breaker';
import type { Payee } from '../../model';
import type { Storage } from '../../ports';
import { checked, parseJson } from '../../storage/checked';
import { Multimap } from '../../viewers/multimap';

const FORMAT = 1;
const PREFIX = 'debt:';

const debtRecord = z.object({
  format: z.literal(FORMAT),
  /** The list's id. */
  list: z.union([z.string(), z.number()]),
  reason: z.string(),
  /** For each payee. */
  cash: z.int().min(0),
  bank: z.int().min(0),
  /** Unix milliseconds. */
  expiresAt: z.number(),
  payees: z.array(z.object({ key: z.string().optional(), name: z.string().optional() })),
  /** Who has had their share. One person can be two payees: as a character, and as a licence before that has loaded. */
  paid: z.array(z.string()),
});

/** All that one completed list still owes. One record, so that a crash leaves all of it or none. */
export interface Debt extends Omit<z.infer<typeof debtRecord>, 'format' | 'payees'> {
  /** Its claim's. */
  id: string;
  payees: Payee[];
  /** Storage may have it, so storage must forget a payee before they are paid. */
  isStored?: boolean;
  /** Storage does not have it as it is now. */
  isUnsaved?: boolean;
  /** No stored record of its list can owe it again. */
  isSettled?: boolean;
}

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
        const { format: _, ...record } = checked(debtRecord, parseJson(this.storage.read(key) ?? ''), FORMAT);
        return [{ ...record, id: key.slice(PREFIX.length), isStored: true }];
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
  put(debt: Debt, payees: Payee[]): void {
    this.index(debt, payees);
    debt.isUnsaved = true;
  }

  save(debt: Debt): boolean {
    return this.write(debt, debt.payees, debt.paid);
  }

  /** False when storage may still have the debt to them, so that they must not be paid yet. */
  erase(debt: Debt, payee: Payee, paidAs: string): boolean {
    const payees = debt.payees.filter((other) => other !== payee);
    const paid = [...debt.paid, paidAs];
    if (debt.isStored && !this.write(debt, payees, paid)) return false;
    debt.paid = paid;
    this.index(debt, payees);
    return true;
  }

  private index(debt: Debt, payees: Payee[]): void {
    for (const { key } of debt.payees) if (key) this.byPayee.delete(key, debt);
    for (const { key } of payees) if (key) this.byPayee.add(key, debt);
    debt.payees = payees;
    if (payees.length > 0) this.debts.set(debt.id, debt);
    else this.debts.delete(debt.id);
  }

  private write(debt: Debt, owed: Payee[], paid: string[]): boolean {
    const { storage, breaker } = this;
    const { list, reason, cash, bank, expiresAt } = debt;
    if (!breaker.isOn) return false;
    const key = PREFIX + debt.id;
    const payees = owed.map(({ key, name }) => ({ key, name }));
    const text = JSON.stringify({ format: FORMAT, list, reason, cash, bank, expiresAt, payees, paid });
    const isWritten = breaker.run(() => (owed.length > 0 ? storage.write(key, text) : storage.remove(key)));
    // A write that fails may have taken effect.
    debt.isStored ||= isWritten || !breaker.attempt(() => storage.read(key) === undefined);
    debt.isUnsaved = !isWritten;
    return isWritten;
  }
}
