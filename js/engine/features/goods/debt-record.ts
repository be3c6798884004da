// A debt in KVP. docs/contributing/formats.md describes it; a change needs a new version and a migration.
import * as z from 'zod';
import { isTable } from '../../../shared/tables';
import type { Payee } from '../../model';
import { checked, parseJson } from '../../storage/checked';
import { drawnGoods } from '../../storage/drawn-goods';
import { type Amounts, largest, toDrawn } from './amounts';

const FORMAT = 2;

const debtRecord = z.object({
  format: z.literal(FORMAT),
  list: z.union([z.string(), z.number()]),
  reason: z.string(),
  share: drawnGoods,
  expiresAt: z.number(),
  payees: z.array(
    z.object({
      key: z.string().optional(),
      name: z.string().optional(),
      rest: drawnGoods.optional(),
      isReported: z.boolean().optional(),
    }),
  ),
  paid: z.array(z.string()),
});

export interface Creditor extends Payee {
  /** What they are owed in place of the share, once a payment has been tried. */
  rest?: Amounts;
  /** The console has named them. */
  isReported?: boolean;
  /** When a payment that was refused is tried again. It is not stored. */
  retryAt?: number;
}

export interface DebtState {
  /** The list's id. */
  list: string | number;
  reason: string;
  /** For each payee. A debt that is no reward has none, and one payee with a `rest`. */
  share: Amounts;
  /** Unix milliseconds. */
  expiresAt: number;
  payees: Creditor[];
  /** Whose share has been begun. One person can be two payees: as a character, and as a licence before that has loaded. */
  paid: string[];
}

/** Format 1 had only cash and bank. */
function migrated(stored: unknown): unknown {
  if (!isTable(stored) || stored.format !== 1) return stored;
  return { ...stored, format: FORMAT, share: { cash: stored.cash, bank: stored.bank } };
}

/** Throws an error that says why the text cannot be used. */
export function readDebt(text: string): DebtState {
  const { format: _, share, payees, ...record } = checked(debtRecord, migrated(parseJson(text)), FORMAT);
  const creditors = payees.map(({ rest, ...payee }) => ({ ...payee, rest: rest && largest(rest) }));
  return { ...record, share: largest(share), payees: creditors };
}

export function writeDebt({ list, reason, share, expiresAt, payees, paid }: DebtState): string {
  const stored = payees.map(({ key, name, rest, isReported }) => ({
    key,
    name,
    rest: rest && toDrawn(rest),
    isReported,
  }));
  const record = { format: FORMAT, list, reason, share: toDrawn(share), expiresAt, payees: stored, paid } as const;
  return JSON.stringify(record satisfies z.infer<typeof debtRecord>);
}
