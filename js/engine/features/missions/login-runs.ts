import { DeferredJob } from '../../../core/scheduler';
import type { Calls, Feature, Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import type { Runs } from './runs';

const hasTime = ({ timer, tasks }: ServerList): boolean =>
  Boolean(timer) || tasks.some((task) => task.timer || task.timeLimit);

const isWorthKeeping = (list: ServerList): boolean =>
  list.run?.began !== 'login' || !list.run.untouchedBy || Boolean(list.timer || list.outcome);

/** A run that began at a login waits for the spawn, and is not kept for a player who left without touching it. */
export class LoginRuns implements Feature, Calls<'Pause'> {
  private readonly doubtful = new Set<ServerList>();
  private readonly dropping: DeferredJob;

  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'core' | 'calls' | 'tell'>,
    private readonly runs: Runs,
  ) {
    this.dropping = new DeferredJob(host.scheduler, () => {
      for (const list of this.doubtful) {
        this.doubtful.delete(list);
        const isLeft = [...list.shownTo.keys()].every(({ connection }) => !connection);
        if (isLeft && list.viewers.size === 0 && !isWorthKeeping(list)) host.core.registry.destroy(list);
      }
    });
  }

  /** A script's own pause must outlast the spawn. */
  readonly calls: Calls<'Pause'>['calls'] = {
    Pause: (caller, id) => {
      const list = this.host.core.registry.find(id);
      if (list?.run?.waitsForSpawn) {
        list.run.waitsForSpawn = undefined;
        this.host.tell.stateChanged(list);
      }
      return this.host.calls.Pause(caller, id);
    },
  };

  readonly restored = this.viewersChanged;

  viewersChanged(list: ServerList): void {
    if (list.run?.began !== 'login' || !list.alive) return;
    const isSpawning = [...list.viewers.keys()].some((connection) => connection.isSpawning);
    // Only in its first moment: later, logging in again would be a way to stop the clock.
    if (isSpawning ? this.runs.isStarting(list) && hasTime(list) && !list.paused : list.run.waitsForSpawn) {
      list.run.waitsForSpawn = isSpawning || undefined;
      this.host.core.countdowns.setPaused(list, isSpawning);
    }
    if (list.viewers.size === 0) this.doubt(list);
  }

  spawnChanged(connection: Connection): void {
    for (const list of connection.screen) if (list.run?.waitsForSpawn) this.viewersChanged(list);
  }

  /** A run that its player is barred from is on no screen, so only this tells that they have gone. */
  playerDropped({ person }: Connection): void {
    for (const list of person.shown) this.doubt(list);
  }

  private doubt(list: ServerList): void {
    if (isWorthKeeping(list)) return;
    this.doubtful.add(list);
    this.dropping.request();
  }
}
