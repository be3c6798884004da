import type { Client, Network } from './client';
import { Clock, Time } from './clock';
import { type Bags, Machine } from './machine';
import type { ManifestReader } from './manifest';
import type { Resource } from './resource';
import type { Lifecycle } from './resources';
import type { Language, Runtime } from './runtime';
import type { Kvp } from './store';

export interface WorldOptions {
  kvp?: Kvp;
  unixMs?: number;
  invokerBug?: boolean;
}

/** Where a runtime's scripts run, which is what every native is told. */
export interface Caller {
  readonly world: World;
  readonly machine: Machine;
  /** Absent on the server. */
  readonly player: Client | undefined;
  readonly resource: Resource;
  readonly language: Language;
}

/** What runs scripts. The host knows no language. */
export interface Interpreters {
  readManifest: ManifestReader;
  createRuntime(caller: Caller): Runtime;
}

/** What the server and the games share: the time, the players and the network. */
export class World implements Network {
  readonly time: Time;
  readonly server: Machine;
  readonly players = new Map<number, Client>();
  /** The machines of the players who run scripts. */
  readonly games = new Set<Machine>();
  /** What a game that joins starts with. */
  readonly replicatedBags: Bags = new Map();
  readonly errors: string[] = [];
  readonly unknownNatives = new Set<string>();
  readonly failingNatives = new Set<string>();
  readonly invokerBug: boolean;
  readonly #convars = new Map<string, { value: string; replicated: boolean }>();
  readonly #playing = new Set<Client>();
  #playerIds: string[] | undefined;
  #lastHandle = 0;

  constructor(
    readonly interpreters: Interpreters,
    options: WorldOptions,
  ) {
    this.invokerBug = options.invokerBug ?? false;
    this.time = new Time(options.unixMs);
    this.server = this.#createMachine(undefined, options.kvp, {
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
      // Each game has a clock of its own, so that a timestamp sent to it is wrong.
      clock: new Clock(this.time, player ? 3_600_000 + player.id * 61_000 : 0),
      bags: new Map(this.replicatedBags),
      errors: this.errors,
      nextHandle: this.nextHandle,
      createRuntime: (resource, language) =>
        this.interpreters.createRuntime({ world: this, machine, player, resource, language }),
    });
    return machine;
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
    this.#playing.add(client);
  }

  release(client: Client): void {
    this.players.delete(client.id);
    this.#playerIds = undefined;
    if (client.game) this.games.delete(client.game);
    this.#playing.delete(client);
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

  tick(ms: number): void {
    this.time.now += ms;
    this.server.tick();
    for (const client of this.#playing) client.tick();
  }
}
