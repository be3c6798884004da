import { Server } from '../host/server';
import type { World } from '../host/world';
import { Framework, type FrameworkName } from '../stand-ins/frameworks';
import { startWithStandIns } from '../stand-ins/missing';
import { frameworkOf } from '../stand-ins/needs';
import { type JoinOptions, Player } from './player';

/** A FiveM server on a virtual clock, with taskui and players. Time passes only in `advance`. */
export class Sim extends Server {
  /** The stand-in framework that was started last. */
  framework: Framework | undefined;
  #lastPlayerId = 0;

  /** @internal */
  constructor(
    world: World,
    /** The name under which taskui runs. */
    readonly folder: string,
  ) {
    super(world);
  }

  get players(): Player[] {
    return [...this.world.players.values()].filter((client) => client instanceof Player);
  }

  startFramework(name: FrameworkName): Framework {
    this.framework = new Framework(this, name);
    return this.framework;
  }

  /** @internal The framework that an installed resource is written for. */
  frameworkOf(name: string): FrameworkName | undefined {
    return frameworkOf(this.manifest(name));
  }

  /** @internal Starts the resource in a folder, and names what was stood in for. */
  startWithStandIns(name: string, folder: string): string[] {
    return startWithStandIns(this, name, folder);
  }

  join(options: JoinOptions = {}): Player {
    const player = new Player(this.world, ++this.#lastPlayerId, this.folder, options);
    player.connect();
    return player;
  }
}
