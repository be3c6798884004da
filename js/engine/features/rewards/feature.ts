import { onListOf } from '../../../core/handlers';
import { Refusal } from '../../../shared/api/reading';
import type { Calls, Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import type { GoodsFeature } from '../goods/feature';
import { Exposure } from './exposure';
import { type Earns, Rewards } from './rewards';
import { Summaries } from './summaries';

type Needs = Pick<Host, 'scheduler' | 'core' | 'roster' | 'tell' | 'store' | 'ports' | 'log' | 'idPrefix' | 'words'>;

export function createRewards(host: Needs, debts: GoodsFeature['debts'], earns: Earns): Feature & Calls<'SetReward'> {
  const { scheduler, core, log } = host;
  const summaries = new Summaries(host, debts);
  debts.payments.watchers.push(summaries);
  const rewards = new Rewards({ ...host, ...debts, earns });
  const exposure = new Exposure(scheduler, log);
  const checkSoon = (list: ServerList): unknown => list.reward && exposure.checkSoon(list);
  return {
    calls: {
      SetReward: onListOf(core.registry, (list, reward) => {
        if (reward === undefined) throw new Refusal('reward is required: pass false to remove one');
        if (list.run) list.run.hasOwnReward = true;
        if (!rewards.set(list, reward || undefined)) return false;
        exposure.check(list);
        return true;
      }),
    },
    restored: (list) => summaries.restored(list),
    added: (list) => rewards.added(list),
    taskAdded: checkSoon,
    reordered: checkSoon,
    taskChanged: (list, _task, field) =>
      ['counter', 'status', 'timer', 'target', 'tally'].includes(field) || checkSoon(list),
    decided: (list) => rewards.decided(list),
    settled: (list) => rewards.settle(list),
    removed: (list) => rewards.removed(list),
    personChanged: (connection) => rewards.personChanged(connection),
    characterReplaced: (key) => rewards.characterReplaced(key),
  };
}
