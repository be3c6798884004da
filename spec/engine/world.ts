// Entities, players' bodies and a framework, as the core and the engine see them.
import type { Entities } from '../../js/core/ports';
import type { Events } from '../../js/engine/ports';
import type { CharacterServices, KnownGroups } from '../../js/shared/characters';
import type { Point } from '../../js/shared/distance';
import { fakeGoods, fakeInventory, type Paid } from './goods';

export type { Paid };

export interface FakeEntity {
  handle: number;
  netId: number;
  at: Point;
  health: number;
  speed: number;
  bucket: number;
  model?: number;
  /** Its health of 0 is known, as a dead ped's is. */
  hasHealth?: boolean;
  isVehicle?: boolean;
  hasPlayer?: boolean;
}

/** As on a real server, a network id is reused at once, and asking about an entity that is gone throws. */
export function fakeEntities() {
  const all = new Map<number, FakeEntity>();
  const counts = { calls: 0, made: 0 };
  const ask =
    <T>(read: (entity: FakeEntity) => T) =>
    (handle: number) => {
      counts.calls++;
      const entity = all.get(handle);
      if (!entity) throw new Error(`entity ${handle} does not exist`);
      return read(entity);
    };
  const byNetId = (netId: number) => [...all.values()].find((entity) => entity.netId === netId)?.handle;
  const port: Entities = {
    exists: (handle) => ++counts.calls > 0 && all.has(handle),
    byNetId,
    netIdOf: ask(({ netId }) => netId),
    positionOf: ask(({ at }): Point => [...at]),
    speedOf: ask(({ speed }) => speed),
    isAlive: ask(({ health }) => health > 0),
    hasHealth: ask(({ hasHealth }) => Boolean(hasHealth)),
    isVehicle: ask(({ isVehicle }) => Boolean(isVehicle)),
    hasPlayer: ask(({ hasPlayer }) => Boolean(hasPlayer)),
    bucketOf: ask(({ bucket }) => bucket),
    remove: ask(({ handle }) => void all.delete(handle)),
  };
  return {
    ...{ port, all, counts },
    spawn(at: Point, more: Partial<FakeEntity> = {}) {
      let netId = 1;
      while (byNetId(netId)) netId++;
      const entity = { handle: 5000 + counts.made++, netId, at, health: 200, speed: 0, bucket: 0, ...more };
      all.set(entity.handle, entity);
      return entity;
    },
    remove: ({ handle }: FakeEntity) => void all.delete(handle),
  };
}

/** `characterOf` says who a player is now. Payments and metadata stand for the framework's database. */
export function fakeFramework(
  characterOf: (source: number) => string | undefined,
  { payments = [] as Paid[], metadata = new Map<string, string>(), held = new Map<string, number>() } = {},
) {
  const state = {
    ...{ payments, metadata, down: new Set<number>(), names: new Map<number, string>() },
    ...fakeInventory(held),
    hasCharacters: false,
    cuffed: new Set<number>(),
    groups: undefined as KnownGroups | undefined,
    /** Players who cannot be paid yet. */
    loading: new Set<number>(),
    money: 'ready' as ReturnType<CharacterServices['money']>,
    /** Gives the reason for a refusal. */
    refuse: (_payment: Paid): string | undefined => undefined,
  };
  const services: CharacterServices = {
    hasCharacters: () => state.hasCharacters,
    isDown: (source) => state.down.has(source),
    isCuffed: (source) => state.cuffed.has(source),
    knownGroups: () => state.groups,
    nameOf: (source) => state.names.get(source),
    money: () => (state.hasCharacters ? state.money : 'none'),
    goods: fakeGoods(state, characterOf),
    readMetadata: (source) => metadata.get(characterOf(source) ?? ''),
    writeMetadata: (source, text) => void metadata.set(characterOf(source) ?? '', text),
  };
  return Object.assign(state, { services });
}

export function fakeEvents() {
  const local: [string, (player: () => number | undefined) => void][] = [];
  const remote: [string, (sender: number) => void][] = [];
  const emitted: string[] = [];
  const added = <T>(all: T[], entry: T) => {
    all.push(entry);
    return () => void all.splice(all.indexOf(entry), 1);
  };
  const port: Events = {
    onLocal: (name, listener) => added(local, [name, listener]),
    onClient: (name, listener) => added(remote, [name, listener]),
    emit(name, player) {
      emitted.push(`${name}(${player})`);
      for (const [known, listener] of [...local]) if (known === name) listener(() => player);
    },
  };
  return {
    ...{ port, emitted, emit: port.emit, listeners: () => local.length + remote.length },
    fromClient(name: string, sender: number) {
      for (const [known, listener] of [...remote]) if (known === name) listener(sender);
    },
  };
}
