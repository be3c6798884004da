import type { HudView, ListView, RewardRow, SummaryRow } from '../../js/shared/page';
import { formatMoney, formatWhole } from './format';

/** The time between two rows, unless there are so many that the last would start later than `LAST_START_MS`. */
const INTERVAL_MS = 110;
const LAST_START_MS = 340;

export interface SummaryLine extends SummaryRow {
  /** As for an objective's row. The money is the last to be folded away. */
  rank: number;
  /** Milliseconds before it comes in. */
  delay: number;
  /** It tells what the player gets, or why they get nothing. */
  isEarned?: boolean;
  part?: 'payment' | 'unpaid';
  state?: RewardRow['state'];
  /** An item's state, in words. The money has it as its label. */
  tag?: string;
  /** What the figure is made of, where it does not tell all. */
  split?: SummaryRow[];
}

type Line = Omit<SummaryLine, 'rank' | 'delay'>;

/** Several rows as one figure. It is paid only when all of it is, and is called owed only when all of it is. */
function totalOf(
  rows: RewardRow[],
  { strings }: HudView,
): { amount: number; isMixed: boolean } & Pick<Line, 'state' | 'tag'> {
  const [state, other] = (['owed', 'reward', 'paid'] as const).filter((each) => rows.some((row) => row.state === each));
  const amount = rows.reduce((sum, row) => sum + row.amount, 0);
  return { amount, isMixed: Boolean(other), state, tag: strings[other || !state ? 'reward' : state] };
}

function moneyLine(rows: RewardRow[], hud: HudView): Line {
  const { locale, strings } = hud;
  const { amount, isMixed, state, tag = '' } = totalOf(rows, hud);
  const isPlain = rows.length === 1 && rows[0]?.kind !== 'dirty';
  const split = (isPlain ? [] : rows).map((row) => ({
    label: `${strings[row.kind as 'cash']}${isMixed ? ` (${strings[row.state]})` : ''}`,
    value: formatMoney(row.amount, locale),
  }));
  return { label: tag, value: formatMoney(amount, locale), part: 'payment', state, split };
}

function itemLine(label: string, rows: RewardRow[], hud: HudView): Line {
  const times = (amount: number): string => `×${formatWhole(amount, hud.locale)}`;
  const { amount, isMixed, state, tag } = totalOf(rows, hud);
  const split = (isMixed ? rows : []).map((row) => ({ label: hud.strings[row.state] ?? '', value: times(row.amount) }));
  return { label, value: times(amount), state, tag: isMixed ? undefined : tag, split };
}

function earnedLines({ reward, payment, unpaid }: ListView, hud: HudView): Line[] {
  const paid = (['cash', 'bank'] as const).map(
    (kind): RewardRow => ({ kind, amount: payment?.[kind] ?? 0, state: 'paid' }),
  );
  const rows = (reward ?? paid).filter(({ amount }) => amount > 0);
  const money = rows.filter(({ kind }) => kind !== 'item');
  const items = rows.filter(({ kind }) => kind === 'item');
  const labels = [...new Set(items.map(({ label }) => label))];
  const lines = labels.map((label) =>
    itemLine(
      label ?? '',
      items.filter((row) => row.label === label),
      hud,
    ),
  );
  if (money.length > 0) lines.unshift(moneyLine(money, hud));
  if (unpaid) lines.push({ label: unpaid, value: '', part: 'unpaid' });
  return lines;
}

export function summaryOf(list: ListView, hud: HudView): SummaryLine[] {
  const earned = earnedLines(list, hud).map((line, rank) => ({ ...line, rank, isEarned: true }));
  const own = (list.summary ?? []).map((row, index) => ({ ...row, rank: earned.length + index }));
  const lines = [...own, ...earned];
  const interval = Math.min(INTERVAL_MS, LAST_START_MS / lines.length);
  return lines.map((line, index) => ({ ...line, delay: (index + 1) * interval }));
}
