/// <reference lib="es2023" />
/// <reference types="node" />
import { existsSync } from 'node:fs';
import type { FrameworkName } from './frameworks';
import type { ResourceSource } from './host/files';
import type { Kvp } from './host/store';
import { World } from './host/world';
import { LuaEngine } from './lua/engine';
import { RELEASE } from './package-files';
import { type ConvarValue, Sim } from './sim';

export type { HudView, ListView, PageMessage, TaskView } from '../shared/page';
export { FRAMEWORKS, type Framework, type FrameworkName } from './frameworks';
export type { FileSource, InlineSource, ResourceSource } from './host/files';
export type { Manifest } from './host/manifest';
export type { Usage } from './host/resource';
export type { Kvp } from './host/store';
export type { SeenList, SeenTask } from './page';
export type { JoinOptions, Player } from './player';
export type { Blip, Received } from './player-state';
export type { ConvarValue, Sim } from './sim';
export { unpack } from './wire';

export interface SimOptions {
  /** A built taskui; the package's own by default. `false` leaves it out. */
  taskui?: ResourceSource | false;
  /** The name under which taskui runs. */
  folder?: string;
  /** `false` installs taskui without starting it. */
  start?: boolean;
  /** A stand-in framework, which starts before taskui. */
  framework?: FrameworkName;
  convars?: Record<string, ConvarValue>;
  /** Storage, such as an earlier simulator's `kvp`. */
  kvp?: Kvp;
  /** The wall clock at the start. */
  unixMs?: number;
  /** Server JavaScript gets a wrong `GetInvokingResource`, as on builds 14427 to 27091. */
  invokerBug?: boolean;
  /** Real milliseconds that Lua may run without waiting before it is ended as an endless loop. 0 is no limit. */
  stallMs?: number;
}

/** Starts a simulated server with taskui on it. */
export async function createSim(options: SimOptions = {}): Promise<Sim> {
  const { taskui = RELEASE, folder = 'taskui', stallMs = 10_000 } = options;
  if (taskui === RELEASE && !existsSync(RELEASE)) throw new Error(`${RELEASE} is missing: run \`npm run build\``);
  const sim = new Sim(new World(await LuaEngine.create(stallMs), options), folder);
  for (const [name, value] of Object.entries(options.convars ?? {})) sim.setConvar(name, value);
  if (options.framework) sim.startFramework(options.framework);
  if (taskui === false) return sim;
  sim.add(folder, taskui);
  if (options.start !== false) sim.start(folder);
  return sim;
}
