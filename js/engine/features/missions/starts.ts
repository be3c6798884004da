import type { Id } from '../../../shared/api/values';
import { quoted, reasonOf } from '../../../shared/console-text';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import type { Mission } from './definition';
import type { ClosedGate, Gates } from './gates';
import type { RunOptions, Runs } from './runs';

export interface Attempt {
  id?: Id;
  closed?: ClosedGate;
}

/** Starts a mission if its gates are open. */
export class Starts {
  constructor(
    private readonly host: Pick<Host, 'ports' | 'log'>,
    private readonly gates: Gates,
    private readonly runs: Runs,
  ) {}

  check(
    mission: Mission,
    players: Connection[],
    { key, notify }: Pick<RunOptions, 'key' | 'notify'>,
  ): ClosedGate | undefined {
    const closed = this.gates.firstClosed(mission, players, key);
    if (closed && notify) this.host.ports.transport.send([Update.notice, closed.text], players);
    return closed;
  }

  attempt(mission: Mission, players: Connection[], options: RunOptions): Attempt {
    const closed = this.check(mission, players, options);
    return closed ? { closed } : { id: this.runs.start(mission, players, options) };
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
}
