import { DeferredJob } from '../../../core/scheduler';
import type { Host } from '../../feature';
import type { Connection, Made, ServerList } from '../../model';
import { lacksCharacter } from '../../viewers/player-state';

/** Gives a list's members the keys of the vehicles that were made for it. */
export class Keys {
  /** For each vehicle: which member was given what. */
  private readonly given = new WeakMap<Made, Map<Connection, string>>();
  private readonly due = new Set<ServerList>();
  private readonly giving: DeferredJob;

  constructor(private readonly host: Pick<Host, 'scheduler' | 'ports'>) {
    this.giving = new DeferredJob(host.scheduler, () => {
      const lists = [...this.due];
      this.due.clear();
      for (const list of lists) for (const made of list.made ?? []) this.give(list, made);
    });
  }

  /** On the next tick, when a framework that is loading a character has finished. */
  giveSoon(list: ServerList): void {
    if (!list.made?.some(({ plate }) => plate)) return;
    this.due.add(list);
    this.giving.request();
  }

  playerChanged({ screen }: Connection): void {
    for (const list of screen) this.giveSoon(list);
  }

  private give(list: ServerList, made: Made): void {
    const { ports } = this.host;
    const { handle, plate, spawn } = made;
    if (!list.alive || !handle || !plate || spawn.locked || !ports.entities.exists(handle)) return;
    const [before, now] = [this.given.get(made), new Map<Connection, string>()];
    this.given.set(made, now);
    for (const [connection, { watch }] of list.viewers) {
      // As a character spawns, qbx_vehiclekeys replaces its keys by those that it had at its logout.
      if (watch || connection.isSpawning || lacksCharacter(connection, ports)) continue;
      const key = `${plate} ${connection.person.key}`;
      now.set(connection, key);
      if (before?.get(connection) !== key) ports.vehicles.giveKeys(connection.source, handle, plate);
    }
  }
}
