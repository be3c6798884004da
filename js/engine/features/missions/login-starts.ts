import { DeferredJob } from '../../../core/scheduler';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import type { Ports } from '../../ports';
import { lacksCharacter } from '../../viewers/player-state';
import type { Catalogue } from './catalogue';
import type { Mission } from './definition';

/** `startOn = 'login'`. It waits for the next tick, by which the character's own lists and jobs are back. */
export class LoginStarts {
  /** The names of the missions to try for each player. */
  private readonly due = new Map<Connection, Set<string>>();
  private readonly starting: DeferredJob;

  constructor(
    private readonly host: Pick<Host, 'roster' | 'scheduler'>,
    private readonly catalogue: Catalogue,
    private readonly ports: Pick<Ports, 'characters'>,
    private readonly start: (mission: Mission, player: Connection) => void,
  ) {
    this.starting = new DeferredJob(host.scheduler, () => this.startDue());
  }

  defined(mission: Mission): void {
    if (mission.data.startOn === 'login')
      for (const connection of this.host.roster.all()) this.add(connection, mission);
  }

  /** All that start at a login, or only those that come `after` one. */
  consider(connection: Connection, after?: string): void {
    for (const mission of this.catalogue.all()) {
      if (mission.data.startOn === 'login' && (!after || mission.data.after === after)) this.add(connection, mission);
    }
  }

  private add(connection: Connection, { name }: Mission): void {
    this.due.set(connection, (this.due.get(connection) ?? new Set<string>()).add(name));
    this.starting.request();
  }

  /** Also for a taskui that is stopping, and so has no next tick. */
  startDue(): void {
    const due = [...this.due];
    this.due.clear();
    for (const [connection, names] of due) {
      for (const name of names) {
        const mission = this.catalogue.find(name);
        const isPlaying = connection.connected && !lacksCharacter(connection, this.ports);
        if (isPlaying && mission?.data.startOn === 'login') this.start(mission, connection);
      }
    }
  }
}
