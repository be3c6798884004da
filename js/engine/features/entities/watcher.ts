import { Poller } from '../../../core/poller';
import { isWithin } from '../../../shared/distance';
import { isOpen } from '../../../shared/rules';
import type { EntitySetup } from '../../../shared/spawns';
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection, Made, ServerList } from '../../model';
import { modelOf, usersOf } from './links';
import type { Visits } from './visits';

const LOOK_EVERY_MS = 1000;
/** What is set only once counts as set when one game has run the entity for so many looks. */
const LOOKS_TO_SET_UP = 3;
/** After these, a vehicle keeps the plate that it has: another script may have chosen that. */
const LOOKS_FOR_PLATE = 15;

interface Run {
  /** The player whose game has been told. */
  owner: number | undefined;
  syncs: number | undefined;
  looks: number;
}

/** Tells each game that comes to run a made entity how to set it up. No event announces a change of owner. */
export class Watcher {
  private readonly poller: Poller<Made>;
  private readonly syncs = new WeakMap<Connection, number>();

  constructor(
    private readonly host: Host,
    private readonly visits: Visits,
    private readonly plateChanged: (list: ServerList) => void,
  ) {
    this.poller = new Poller(host.scheduler);
  }

  watch(list: ServerList, made: Made): void {
    const run: Run = { owner: undefined, syncs: undefined, looks: 0 };
    // Without an owner, every second look is enough: a game gets an entity at 424 m. Chance spreads those looks.
    let skips = Math.random() < 0.5;
    this.poller.start(made, LOOK_EVERY_MS, () => {
      skips = !skips && !run.owner;
      return skips || this.look(list, made, run) ? LOOK_EVERY_MS : undefined;
    });
  }

  forget(made: Made): void {
    this.poller.stop(made);
  }

  /** That game may have started anew, and missed or forgotten what it was told. */
  resynced(connection: Connection): void {
    this.syncs.set(connection, (this.syncs.get(connection) ?? 0) + 1);
  }

  /** False once there is nothing more to look for. */
  private look(list: ServerList, made: Made, run: Run): boolean {
    const { ports, roster } = this.host;
    const { handle, spawn } = made;
    if (!handle || !ports.entities.exists(handle)) return false;
    const isPed = spawn.ped !== undefined;
    const owner = ports.spawner.ownerOf(handle);
    const connection = owner === undefined ? undefined : roster.find(owner);
    const syncs = connection && this.syncs.get(connection);
    if (owner !== run.owner || syncs !== run.syncs) {
      Object.assign(run, { owner, syncs, looks: 0 });
      if (owner && (isPed || !made.isSetUp))
        ports.transport.send([Update.entity, this.setupOf(made, handle)], [{ source: owner }]);
    }
    // With no owner, nobody is near, and nothing happens to it.
    if (!owner) return true;
    run.looks++;
    if (!made.isSetUp && this.hasPlate(list, made, handle, run.looks) && run.looks >= LOOKS_TO_SET_UP)
      made.isSetUp = true;
    made.isVisited ||= this.visits.isNear(list, ports.entities.positionOf(handle));
    if (isPed) made.isDead ||= this.hasDiedEarly(list, made, handle);
    const isKnown = spawn.vehicle === undefined || this.hasBeenWhole(list, made, handle);
    return isPed ? !made.isDead : !(made.isSetUp && made.isVisited && isKnown);
  }

  private setupOf({ spawn, isSetUp, locks }: Made, handle: number): EntitySetup {
    const { spawner, entities } = this.host.ports;
    const [kind, model] = modelOf(spawn);
    const setup: EntitySetup = { netId: entities.netIdOf(handle) ?? 0, model: spawner.hashOf(model) };
    if (kind === 'vehicle') return { ...setup, locks };
    if (kind === 'ped') {
      const weapon = spawner.hashOf(spawn.weapon ?? 0);
      return spawn.armour && !isSetUp ? { ...setup, weapon, armour: spawn.armour } : { ...setup, weapon };
    }
    // The server makes an object without its heading.
    const [x, y, z] = entities.positionOf(handle);
    const pose = Array.isArray(spawn.at) && spawn.at.find((at) => isWithin([at[0], at[1], at[2]], [x, y, z], 1));
    return pose ? { ...setup, heading: pose[3] } : setup;
  }

  /** The setter is a message to the owner, so it is repeated until the plate has come back. */
  private hasPlate(list: ServerList, made: Made, handle: number, looks: number): boolean {
    const { spawner } = this.host.ports;
    const { plate } = made;
    const actual = plate && spawner.plateOf(handle);
    if (!plate || actual === plate) return true;
    if (!actual || looks < LOOKS_FOR_PLATE) {
      spawner.setPlate(handle, plate);
      return false;
    }
    made.plate = actual;
    this.plateChanged(list);
    return true;
  }

  /** A vehicle has no health until a game has had it, and by then none of its objectives may be in play to see that. */
  private hasBeenWhole(list: ServerList, made: Made, handle: number): boolean {
    const targets = usersOf(list, made).flatMap(({ target }) => (target?.handle === handle ? target : []));
    if (targets.every(({ wasAlive }) => wasAlive)) return true;
    if (!this.host.ports.entities.isAlive(handle)) return false;
    for (const target of targets) target.wasAlive = true;
    return true;
  }

  /** A ped that is killed before its `kill` is in play may be cleared away by then, and is a kill all the same. */
  private hasDiedEarly(list: ServerList, made: Made, handle: number): boolean {
    const { entities } = this.host.ports;
    const isAwaited = usersOf(list, made).some((task) => task.kill && !task.inPlay && isOpen(task));
    return isAwaited && !entities.isAlive(handle) && Boolean(entities.hasHealth?.(handle));
  }
}
