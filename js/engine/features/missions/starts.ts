import type { Id } from '../../../shared/api/values';
import { quoted, reasonOf } from '../../../shared/console-text';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { checkRoom } from '../../viewers/audience';
import type { Mission } from './definition';
import type { Deposits } from './deposits';
import type { ClosedGate, Gates } from './gates';
import type { RunOptions, Runs } from './runs';

export interface Attempt {
  id?: Id;
  closed?: ClosedGate;
}

/** Starts a mission if its gates are open. */
export class Starts {
  constructor(
    private readonly host: Pick<Host, 'ports' | 'log' | 'core' | 'words'>,
    private readonly gates: Gates,
    private readonly runs: Runs,
    private readonly deposits: Deposits,
  ) {}

  check(mission: Mission, players: Connection[], options: Pick<RunOptions, 'key' | 'notify'>): ClosedGate | undefined {
    const { closed } = this.gates.choose(mission, players, options.key);
    return closed && this.told(closed, players, options);
  }

  attempt(mission: Mission, players: Connection[], options: RunOptions): Attempt {
    const { core, words } = this.host;
    const { takes, canStart } = mission.data;
    const { key, closed: first } = this.gates.choose(mission, players, options.key);
    // A script that was asked may have started a run itself.
    const closed = first ?? (canStart ? this.gates.choose(mission, players, key, false).closed : undefined);
    if (closed) return { closed: this.told(closed, players, options) };
    checkRoom(players);
    const id = core.registry.newId();
    const poor = this.deposits.take(mission, players, id);
    if (poor)
      return {
        closed: this.told({ reason: 'goods', player: poor.source, text: words().goodsUnavailable }, players, options),
      };
    try {
      return { id: this.runs.start(mission, players, { ...options, key, id, hasDeposit: takes && true }) };
    } catch (error) {
      this.deposits.refund(id);
      throw error;
    }
  }

  /** For `startOn`, where no script called and so none can be refused. */
  attemptByItself(mission: Mission, players: Connection[], options: RunOptions): Attempt {
    try {
      return this.attempt(mission, players, options);
    } catch (error) {
      this.host.log.complain(`${mission.owner}: mission ${quoted(mission.name)} could not start: ${reasonOf(error)}`);
      return {};
    }
  }

  private told(closed: ClosedGate, players: Connection[], { notify }: Pick<RunOptions, 'notify'>): ClosedGate {
    if (notify) this.host.ports.transport.send([Update.notice, closed.text], players);
    return closed;
  }
}
