/// <reference lib="es2023" />
/// <reference types="node" />
import { existsSync } from 'node:fs';
import type { ResourceSource } from './host/files';
import type { HostOptions } from './host/options';
import { RELEASE } from './host/package-files';
import type { ConvarValue } from './host/server';
import { World } from './host/world';
import { Sim } from './kit/sim';
import { createInterpreters } from './runtimes/index';
import type { FrameworkName } from './stand-ins/frameworks';

export type {
  GoodsView,
  HudView,
  JournalEntry,
  JournalView,
  ListView,
  MemberView,
  OfferView,
  PageMessage,
  PromptView,
  RewardRow,
  SummaryRow,
  TaskView,
} from '../shared/page';
export type { Animation, Combat, Entity, EntityType } from './host/entity';
export type { FileSource, InlineSource, ResourceSource } from './host/files';
export type { Manifest } from './host/manifest';
export type { Blip, MapBlip, MapView, Marker } from './host/map';
export type { Received } from './host/player-state';
export type { Usage } from './host/resource';
export type { ConvarValue } from './host/server';
export type { Vector3 } from './host/space';
export type { Kvp } from './host/store';
export { unpack } from './host/wire';
export type { SeenList, SeenTask } from './kit/page';
export type { JoinOptions, Player } from './kit/player';
export type { Sim, SpawnOptions } from './kit/sim';
export type { Callback } from './stand-ins/callbacks';
export {
  FRAMEWORKS,
  type Framework,
  type FrameworkName,
  type Job,
  type LoginOptions,
  type Payment,
} from './stand-ins/frameworks';
export type { Notification, Progress } from './stand-ins/game-ui';
export type { Offer } from './stand-ins/offers';

export interface SimOptions extends HostOptions {
  /** A built taskui; the package's own by default. `false` leaves it out. */
  taskui?: ResourceSource | false;
  /** The name under which taskui runs. */
  folder?: string;
  /** `false` installs taskui without starting it. */
  start?: boolean;
  /** A stand-in framework, which starts before taskui. With `standIns` and none given, a resource gets the one it names. */
  framework?: FrameworkName | false;
  /** Stands in for what an ordinary heist uses: the rest of its framework, ox_lib, targets, entities and so on. */
  standIns?: boolean;
  /** As by `setr`, so that games read them too. taskui's own are only `set`: it passes on what games need. */
  convars?: Record<string, ConvarValue>;
  /** Real milliseconds that Lua may run without waiting before it is ended as an endless loop. 0 is no limit. */
  stallMs?: number;
}

/** Starts a simulated server with taskui on it. */
export async function createSim(options: SimOptions = {}): Promise<Sim> {
  const { taskui = RELEASE, folder = 'taskui', stallMs = 10_000 } = options;
  if (taskui === RELEASE && !existsSync(RELEASE)) throw new Error(`${RELEASE} is missing: run \`npm run build\``);
  const sim = new Sim(new World(await createInterpreters(stallMs), options), folder, options);
  for (const [name, value] of Object.entries(options.convars ?? {}))
    sim.setConvar(name, value, !/^taskui:/i.test(name));
  if (options.framework) sim.startFramework(options.framework);
  if (taskui === false) return sim;
  sim.add(folder, taskui);
  if (options.start !== false) sim.start(folder);
  return sim;
}
