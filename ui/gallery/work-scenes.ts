import type { ListView, RewardRow } from '../../js/shared/page';
import { list, message, type Scene, steps, still, stopped, wide } from './samples';

const quarry = list(
  'Quarry shift',
  steps(['Mine the ~y~rock', 'Wash the ore', 'Sell it at the foundry'], 0, {
    counter: { current: 2, total: 5, style: 'fraction' },
  }),
);

const ended = (title: string, extras: Partial<ListView>): ListView =>
  list(title, [], { progress: { done: 3, total: 3 }, outcome: { kind: 'complete' }, summary: [], ...extras });

const LOOT: RewardRow[] = [
  { kind: 'cash', amount: 1200, state: 'paid' },
  { kind: 'dirty', amount: 8400, state: 'paid' },
  { kind: 'item', label: 'Gold watch', amount: 3, state: 'paid' },
  { kind: 'item', label: 'Diamond', amount: 12, state: 'owed' },
];
const robbery = ended('Jewellery store', {
  clock: stopped(48),
  summary: [{ label: 'Cases smashed', value: '18/20' }],
  reward: LOOT,
});
const owed = ended('Parcel round', { reward: [{ kind: 'bank', amount: 345, state: 'owed' }] });
const unpaid = ended('Taxi shift', { unpaid: 'That was too quick to be paid.' });

export const WORK_SCENES: Scene[] = [
  wide('Work under way', [quarry], {
    prompt: { key: 'E', text: 'Mine the ~y~rock', progress: { id: 1, ms: 12_000, startedAt: -5000 } },
  }),
  wide('A refusal', [quarry], { prompt: { text: 'You need: Pickaxe', isRefusal: true } }),
  still('A summary with items', robbery),
  still('Owed, and not paid', owed, unpaid),
  { name: 'Rewards, collapsed', frames: [message([robbery, owed], { collapsed: true })] },
];
