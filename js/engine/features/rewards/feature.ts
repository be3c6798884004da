import { onListOf } from '../../../core/handlers';
import { Refusal } from '../../../shared/api/reading';
import type { Calls, Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { Exposure } from './exposure';
import { Ledger } from './ledger';
import { Payments } from './payments';
import { type Earns, Rewards } from './rewards';
import { StoredClaims } from './stored-claims';

type Needs = Pick<Host, 'scheduler' | 'core' | 'roster' | 'tell' | 'store' | 'ports' | 'log' | 'idPrefix'>;

export function createRewards(host: Needs, earns: Earns): Feature & Calls<'SetReward'> {
  const { scheduler, core, roster, store, ports, log } = host;
  const ledger = new Ledger(ports.storage, store.breaker, log);
  const storedClaims = new StoredClaims(host);
  const payments = new Payments(scheduler, ledger, roster, ports, log, (debt) => storedClaims.isSettled(debt));
  const rewards = new Rewards({ ...host, ledger, payments, storedClaims, earns });
  const exposure = new Exposure(scheduler, log);
  const checkSoon = (list: ServerList): unknown => list.reward && exposure.checkSoon(list);
  return {
    calls: {
      SetReward: onListOf(core.registry, (list, reward) => {
        if (reward === undefined) throw new Refusal('reward is required: pass false to remove one');
        if (!rewards.set(list, reward || undefined)) return false;
        exposure.check(list);
        return true;
      }),
    },
    starting(): void {
      ledger.load();
      payments.payAllSoon();
    },
    added: (list) => rewards.added(list),
    taskAdded: checkSoon,
    reordered: checkSoon,
    taskChanged: (list, _task, field) =>
      ['counter', 'status', 'timer', 'target', 'tally'].includes(field) || checkSoon(list),
    decided: (list) => rewards.decided(list),
    settled: (list) => rewards.settle(list),
    removed: (list) => rewards.removed(list),
    personChanged(connection): void {
      rewards.personChanged(connection);
      payments.personChanged(connection);
    },
    characterReplaced(key): void {
      rewards.characterReplaced(key);
      payments.characterReplaced(key);
    },
    isWaitingForPlayers: () => ledger.debts.size > 0,
    status: () => (ledger.debts.size > 0 ? [`rewards that wait for a player: ${ledger.debts.size}`] : []),
  };
}
