import type { RewardRow } from '../../../shared/page';
import type { Host } from '../../feature';
import type { Payee, ServerList } from '../../model';
import { type Amounts, largest, NOTHING, plus, toDrawn } from '../goods/amounts';
import { owedTo } from '../goods/debts';
import type { GoodsFeature } from '../goods/feature';
import type { Debt } from '../goods/ledger';
import type { DebtWatcher } from '../goods/payments';

/** Up to this many viewers are all sent a change. In a larger list, only those whom it concerns get the list anew. */
const FEW_VIEWERS = 16;

const isSame = (a: RewardRow[] = [], b: RewardRow[] = []): boolean =>
  a.length === b.length && a.every(({ amount, state }, at) => amount === b[at]?.amount && state === b[at]?.state);

/** The reward's rows in each member's summary. They follow from what has moved and what the ledger still has. */
export class Summaries implements DebtWatcher {
  constructor(
    private readonly host: Pick<Host, 'core' | 'roster' | 'tell'>,
    private readonly debts: GoodsFeature['debts'],
  ) {}

  received(debt: Debt, { key = '' }: Payee, amounts: Amounts): void {
    const list = this.listOf(debt);
    if (!list?.payment) return;
    list.payment.received ??= {};
    list.payment.received[key] = toDrawn(plus(largest(list.payment.received[key]), amounts));
    this.host.tell.stateChanged(list);
  }

  debtChanged(debt: Debt): void {
    const list = this.listOf(debt);
    if (list) this.update(list);
  }

  /** A list that 1.2 stored does not name its debt. */
  restored(list: ServerList): void {
    const { payment } = list;
    if (!payment) return;
    const isIts = (debt: Debt): boolean => debt.list === list.id && debt.share.size > 0;
    payment.debt ??= [...this.debts.ledger.debts.values()].find(isIts)?.id;
    this.update(list);
  }

  private listOf(debt: Debt): ServerList | undefined {
    const list = this.host.core.registry.find(debt.list);
    return list?.payment?.debt === debt.id ? list : undefined;
  }

  private update(list: ServerList): void {
    const { payment, payout: before } = list;
    if (!payment) return;
    const share = largest(payment);
    const owed = this.owedBy(payment.debt);
    // Members with equal rows share one array, and so one packed message.
    const known = new Map<string, RewardRow[]>();
    const rowsFor = (key: string | undefined): RewardRow[] => {
      const [received, theirs] = key === undefined ? [] : [payment.received?.[key], owed.get(key)];
      const name = `${JSON.stringify(received)} ${[...(theirs ?? [])]}`;
      const rows = known.get(name) ?? this.rowsOf(share, largest(received), theirs ?? NOTHING);
      known.set(name, rows);
      return rows;
    };
    const keys = new Set([...Object.keys(payment.received ?? {}), ...owed.keys()]);
    const byKey = new Map(Array.from(keys, (key) => [key, rowsFor(key)]));
    list.payout = { byKey, others: rowsFor(undefined) };
    const changed = [...new Set([...keys, ...(before?.byKey.keys() ?? [])])].filter(
      (key) => !isSame(before?.byKey.get(key), byKey.get(key)),
    );
    if (!before || (changed.length > 0 && list.viewers.size <= FEW_VIEWERS)) {
      this.host.tell.headerChanged(list, 'payout');
      return;
    }
    for (const key of changed) {
      const connection = this.host.roster.withKey(key);
      if (connection && list.viewers.has(connection)) this.host.tell.viewerMoved(list, connection, true);
    }
  }

  /** By each payee's key. */
  private owedBy(id: string | undefined): Map<string, Amounts> {
    const { ledger, payments } = this.debts;
    const debt = ledger.debts.get(id ?? '');
    const owed = new Map<string, Amounts>();
    const add = ({ key = '' }: Payee, amounts: Amounts): void => {
      const earlier = owed.get(key);
      owed.set(key, earlier ? plus(earlier, amounts) : amounts);
    };
    if (debt) for (const payee of debt.payees) add(payee, owedTo(debt, payee));
    for (const { debt, payee, amounts } of payments.payer.underWay) if (debt.id === id) add(payee, amounts);
    return owed;
  }

  /** What has neither moved nor is owed was only announced, or its fate is not known. */
  private rowsOf(share: Amounts, received: Amounts, owed: Amounts): RewardRow[] {
    return [...share].flatMap(([kind, whole]) => {
      const paid = received.get(kind) ?? 0;
      const due = Math.min(owed.get(kind) ?? 0, whole - paid);
      const view = this.debts.stock.viewOf(kind);
      const rows: RewardRow[] = [
        { ...view, amount: paid, state: 'paid' },
        { ...view, amount: due, state: 'owed' },
        { ...view, amount: whole - paid - due, state: 'reward' },
      ];
      return rows.filter(({ amount }) => amount > 0);
    });
  }
}
