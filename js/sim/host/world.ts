import type { LuaEngine } from '../lua/engine';
import type { Player } from '../player';
import { type Bags, Machine } from './machine';
import type { Kvp } from './store';

export interface WorldOptions {
  kvp?: Kvp;
  unixMs?: number;
  invokerBug?: boolean;
}

// A server has been up for a while before a script first asks the time.
const BOOT_MS = 10_000;

/** What the server and the games share: the clock, the players and the network. */
export class World {
  now = BOOT_MS;
  instances = 0;
  readonly server: Machine;
  readonly players = new Map<number, Player>();
  /** The machines of the players who run scripts. */
  readonly games = new Set<Machine>();
  /** What a game that joins starts with. */
  readonly replicatedBags: Bags = new Map();
  readonly errors: string[] = [];
  readonly unknownNatives = new Set<string>();
  readonly failingNatives = new Set<string>();
  readonly invokerBug: boolean;
  readonly #convars = new Map<string, { value: string; replicated: boolean }>();
  readonly #epoch: number;
  #playerIds: string[] | undefined;

  constructor(
    readonly lua: LuaEngine,
    options: WorldOptions,
  ) {
    this.invokerBug = options.invokerBug ?? false;
    this.#epoch = (options.unixMs ?? Date.UTC(2030, 0, 1)) - BOOT_MS;
    this.server = new Machine(
      this,
      {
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
      },
      options.kvp,
    );
  }

  get unixMs(): number {
    return this.#epoch + this.now;
  }

  /** As strings, which is how server natives give them. */
  get playerIds(): readonly string[] {
    this.#playerIds ??= [...this.players.keys()].map(String);
    return this.#playerIds;
  }

  connect(player: Player): void {
    this.players.set(player.id, player);
    this.#playerIds = undefined;
  }

  disconnect(player: Player): void {
    this.players.delete(player.id);
    this.#playerIds = undefined;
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
    this.now += ms;
    this.server.tick();
    for (const game of this.games) {
      game.tick();
      game.player?.page.tick();
    }
  }
}
