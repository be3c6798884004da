// From what the server says of a reward to what the page is told.
import { expect, it } from 'vitest';
import type { HeldList } from '../../js/hud/list';
import { toView } from '../../js/hud/screen/view';
import { en } from '../../js/shared/locales/en';
import type { RewardRow } from '../../js/shared/page';

function viewOf(slots: Partial<HeldList>) {
  const tasks = [{ key: 1, id: 'a', text: 'Left open', status: 'pending' }];
  const list = { key: 'k', id: 'job', title: '', description: '', tasks, outcome: 'complete', ...slots } as HeldList;
  return toView(list, 0, undefined, { distance: undefined, keys: undefined }, en);
}

it('passes the rows on in place of the objectives, and adds up their cash and bank', () => {
  const payout: RewardRow[] = [
    { kind: 'cash', amount: 5, state: 'paid' },
    { kind: 'cash', amount: 2, state: 'owed' },
    { kind: 'dirty', amount: 90, state: 'paid' },
    { kind: 'item', label: 'Ore', amount: 3, state: 'owed' },
  ];
  const drawn = { outcome: { kind: 'complete' }, summary: [], tasks: [] };
  expect(viewOf({ payout })).toMatchObject({ ...drawn, reward: payout, payment: { cash: 7, bank: 0 } });
});

it('has a summary for the reason that nothing is paid, and no payment', () => {
  const unpaid = 'Too quick.';
  expect(viewOf({ unpaid })).toMatchObject({ summary: [], unpaid, reward: undefined, payment: undefined });
});

it('keeps the objectives when the reward is empty', () => {
  expect(viewOf({ payout: [] })).toMatchObject({ summary: undefined, reward: undefined, tasks: [{ id: 'a' }] });
});
