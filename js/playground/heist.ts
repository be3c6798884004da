import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createSim, type Player, type Sim } from '../sim/index';
import type { FrameworkChoice } from './protocol';

/** The resource in which typed Lua runs. */
export const LUA_BOX = 'lua_box';
/** The resource from which the playground itself asks taskui. */
export const OBSERVER = 'playground';
export const WITH_INCLUDE = "shared_script '@taskui/lua-shims/init.lua'";

export interface Step {
  label: string;
  /** Each `yield` lets a tick pass. It throws when nobody can take it. `players` are those who have a screen. */
  take(sim: Sim, players: Player[]): Generator<void, void>;
}

/** How an example plays by itself. */
export interface PlayThrough {
  steps: Step[];
  /** In place of the one that its scripts name. */
  framework?: FrameworkChoice;
  seats?: number;
  /** Runs once the example has started, before the players join. */
  setUp?(sim: Sim): void;
}

/** The resource that the playground runs: an example, or an author's own. */
export interface Heist extends Pick<PlayThrough, 'steps' | 'seats'> {
  name: string;
  /** The framework that it is written for, as it is on disk now. It throws for a broken manifest. */
  readFramework(): Promise<FrameworkChoice>;
  /** Starts it as it is on disk now. */
  start(sim: Sim): void;
}

export const isResource = (folder: string): boolean =>
  ['fxmanifest.lua', '__resource.lua'].some((file) => existsSync(join(folder, file)));

function resourceAt(path: string): { name: string; folder: string } {
  const folder = resolve(path);
  const name = basename(folder);
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  if (!isResource(folder)) throw new Error(`${folder} has no fxmanifest.lua. Give the folder of one resource.`);
  if (name === 'taskui')
    throw new Error('The playground runs taskui already. Give the folder of a heist that uses it.');
  return { name, folder };
}

const USUAL_FRAMEWORK = 'qbcore';

/** What of taskui's needs money, items, jobs or characters. */
const NEEDS_FRAMEWORK =
  /\b(SetReward|ShowToGroup|GetGroup)\b|\b(reward|requires|takes|gives|only|except|online|oncePer|alert)\s*[=:]/i;

/** A resource's folder, and the others that start before it. */
export function heistAt(path: string, others: string[], playThrough: PlayThrough = { steps: [] }): Heist {
  const heist = resourceAt(path);
  const resources = [...others.map(resourceAt), heist];
  return {
    name: heist.name,
    steps: playThrough.steps,
    seats: playThrough.seats,
    async readFramework(): Promise<FrameworkChoice> {
      const reader = await createSim({ taskui: false });
      try {
        reader.add(heist.name, heist.folder);
        return (
          playThrough.framework ??
          reader.frameworkOf(heist.name) ??
          (NEEDS_FRAMEWORK.test(reader.codeOf(heist.name)) ? USUAL_FRAMEWORK : 'none')
        );
      } finally {
        reader.close();
      }
    },
    start(sim: Sim): void {
      // All are installed first, so that none is stood in for because another names it.
      for (const { name, folder } of resources) sim.add(name, folder);
      for (const { name } of resources) sim.start(name);
      playThrough.setUp?.(sim);
    },
  };
}
