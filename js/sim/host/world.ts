import type { Client, Network } from './client';
import { ServerClock, Time } from './clock';
import { Entities } from './entities';
import type { Entity } from './entity';
import { type Bags, Machine } from './machine';
import type { Manifest, ManifestReader, Side } from './manifest';
import { BUILDS, type HostOptions } from './options';
import { Owners } from './owners';
import type { Resource } from './resource';
import type { Lifecycle } from './resources';
import type { GameEvent, Language, Runtime } from './runtime';
import type { Kvp } from './store';

/** Where a runtime's scripts run, which is what every native is told. */
export interface Caller {
  readonly world: World;
  readonly machine: Machine;
  /** Absent on the server. */
  readonly player: Client | undefined;
  readonly resource: Resource;
  readonly language: Language;
}

/** A native with behaviour. Functions reach it as references, and Lua's vectors as their components. */
export type Native = (caller: Caller, ...args: unknown[]) => unknown;

/** Where stand-ins add to the game. */
export interface Extension {
  /** Comes before the simulator's own, and need not be a declared name. */
  native(side: Side, name: string): Native | undefined;
  /** A script has called a native that does nothing. */
  unknownNative?(caller: Caller, name: string): void;
  /** Lua that runs in a new Lua runtime, before its scripts. */
  luaPrelude(resource: Resource): Buffer | undefined;
  /** No resource listens to this event. */
  unheard?(machine: Machine, event: GameEvent): void;
  /** Whether a script that is not there is passed over without an error. */
  skipsMissing?(machine: Machine, owner: string, file: string): boolean;
  /** For a function that has thrown: the error that its Lua caller gets, where FiveM would print it and give nil. */
  errorForCaller?(caller: Caller, message: string): string | undefined;
  /** Whether an error is left out, because it has been reported before. */
  isRepeat?(resource: string, message: string): boolean;
  /** The time has moved, and nothing has run yet. */
  tick?(): void;
}

/** What runs scripts. The host knows no language. */
export interface Interpreters {
  readManifest: ManifestReader;
  createRuntime(caller: Caller): Runtime;
  close(): void;
}

/** What the server and the games share: the time, the players and the network. */
export class World implements Network {
  readonly time: Time;
  readonly server: Machine;
  readonly entities: Entities;
  readonly players = new Map<number, Client>();
  readonly owners = new Owners(this.players);
  /** The machines of the players who run scripts. */
  readonly games = new Set<Machine>();
  /** What a game that joins starts with. */
  readonly replicatedBags: Bags = new Map();
  readonly errors: string[] = [];
  readonly unknownNatives = new Set<string>();
  readonly failingNatives = new Set<string>();
  /** Models and animation dictionaries that the game does not have. */
  readonly missingAssets = new Set<string>();
  /** What scripts have hashed, or have made an entity of. */
  readonly hashedNames = new Map<number, string>();
  readonly build: number;
  extension: Extension | undefined;
  /** When the server last warned of a large event. */
  largeEventAt = Number.NEGATIVE_INFINITY;
  readonly #convars = new Map([['onesync', { value: 'on', replicated: false }]]);
  readonly #ticking = new Set<Client>();
  #playerIds: string[] | undefined;
  #lastHandle = 0;
  #isClosed = false;

  constructor(
    readonly interpreters: Interpreters,
    readonly options: HostOptions,
  ) {
    this.build = options.build ?? BUILDS.newest;
    this.time = new Time(options.unixMs);
    this.entities = new Entities(this.time, (entity) => this.#announceRemoval(entity));
    this.server = this.#createMachine(undefined, options.kvp, {
      starting: ({ manifest }) => this.#check(manifest),
      started: ({ manifest }) => {
        for (const { resources } of this.games) {
          resources.add(manifest);
          const copy = resources.all.get(manifest.name);
          if (copy) resources.start(copy);
        }
      },
      stopped: ({ name }) => {
        for (const { resources } of this.games) {
          const copy = resources.all.get(name);
          if (copy) resources.stop(copy);
        }
      },
    });
  }

  #createMachine(player: Client | undefined, kvp: Kvp | undefined, lifecycle: Lifecycle): Machine {
    const machine: Machine = new Machine({
      player,
      kvp,
      lifecycle,
      clock: player?.clock ?? new ServerClock(this.time),
      listenerOrder: this.options.listenerOrder ?? 'oldest',
      deadReferencesThrow: player !== undefined || this.build >= BUILDS.deadReferencesThrow,
      unheard: (event) => this.extension?.unheard?.(machine, event),
      skipsMissing: (owner, file) => this.extension?.skipsMissing?.(machine, owner, file) ?? false,
      isRepeat: (resource, message) => this.extension?.isRepeat?.(resource, message) ?? false,
      bags: new Map(this.replicatedBags),
      errors: this.errors,
      nextHandle: this.nextHandle,
      createRuntime: (resource, language) =>
        this.interpreters.createRuntime({ world: this, machine, player, resource, language }),
    });
    return machine;
  }

  /** Its state bag goes too, or the next entity with that network id would inherit it. */
  #announceRemoval(entity: Entity): void {
    const { handle, netId } = entity;
    this.owners.forget(entity);
    if (this.hasOneSync) this.server.emit('entityRemoved', handle);
    const prefix = `entity:${netId}/`;
    for (const bags of [this.replicatedBags, this.server.bags, ...Array.from(this.games, (game) => game.bags)]) {
      for (const key of bags.keys()) if (key.startsWith(prefix)) bags.delete(key);
    }
  }

  #check({ name, constraints, warnings }: Manifest): void {
    for (const constraint of constraints) {
      const build = Number(/^\/server:(\d+)$/.exec(constraint)?.[1] ?? 0);
      if (build > this.build) throw new Error(`${name} needs server build ${build}, and this is ${this.build}`);
      if (constraint === '/onesync' && !this.hasOneSync) throw new Error(`${name} needs OneSync`);
    }
    for (const warning of warnings) this.server.print(warning);
  }

  get hasOneSync(): boolean {
    return this.convar(this.server, 'onesync') !== 'off';
  }

  command(line: string, from: Client): boolean {
    const { console } = this.server;
    const before = console.length;
    const ran = this.server.command(line, from);
    if (!this.options.enhanced) for (const printed of console.slice(before)) from.chat.push(printed);
    return ran;
  }

  noteUnknownNative(caller: Caller, name: string): void {
    this.unknownNatives.add(name);
    this.extension?.unknownNative?.(caller, name);
  }

  keepTicking(client: Client): void {
    this.#ticking.add(client);
  }

  createGame(client: Client, lifecycle: Lifecycle): Machine {
    return this.#createMachine(client, client.kvp, lifecycle);
  }

  /** A number that nothing else has been given. */
  readonly nextHandle = (): number => ++this.#lastHandle;

  /** As strings, which is how server natives give them. */
  get playerIds(): readonly string[] {
    this.#playerIds ??= [...this.players.keys()].map(String);
    return this.#playerIds;
  }

  admit(client: Client): void {
    this.players.set(client.id, client);
    this.#playerIds = undefined;
    if (!client.game) return;
    this.games.add(client.game);
    this.#ticking.add(client);
  }

  release(client: Client): void {
    this.players.delete(client.id);
    this.#playerIds = undefined;
    if (client.game) this.games.delete(client.game);
    this.#ticking.delete(client);
  }

  convar(machine: Machine, name: string): string | undefined {
    const convar = this.#convars.get(name.toLowerCase());
    return machine === this.server || convar?.replicated ? convar?.value : undefined;
  }

  setConvar(name: string, value: string, replicate = false): void {
    const replicated = replicate || this.#convars.get(name.toLowerCase())?.replicated === true;
    this.#convars.set(name.toLowerCase(), { value, replicated });
    for (const machine of [this.server, ...(replicated ? this.games : [])]) {
      machine.notify('convar', [name], () => [name, '']);
    }
  }

  /** As in a crash: no script is told. */
  close(): void {
    for (const machine of [...this.games, this.server]) machine.resources.close();
    if (!this.#isClosed) this.interpreters.close();
    this.#isClosed = true;
  }

  tick(ms: number): void {
    this.time.now += ms;
    this.entities.tick(ms);
    this.owners.tick();
    this.extension?.tick?.();
    for (const client of this.#ticking) client.beginTick(ms);
    this.server.tick();
    for (const client of this.#ticking) client.tick();
  }
}
