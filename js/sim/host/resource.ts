import type { Manifest } from './manifest';
import type { Runtime } from './runtime';

export interface Command {
  reference: string;
  restricted: boolean;
}

export interface Usage {
  /** Timers and threads that ran, and network events that were handled. */
  wakeUps: number;
  /** Ticks on which FiveM had to look through the resource's JavaScript timers. */
  armedTicks: number;
}

export interface Watcher {
  topic: 'convar' | 'bag';
  matches(...names: string[]): boolean;
  reference: string;
}

/** One run of a resource on one machine. A stop replaces it with a fresh one. */
export class Resource {
  state: 'stopped' | 'starting' | 'started' = 'stopped';
  readonly runtimes: Runtime[] = [];
  /** The events that it listens to, each with its turn among all listeners. */
  readonly events = new Map<string, number>();
  readonly netEvents = new Set<string>();
  readonly commands = new Map<string, Command>();
  readonly nuiCallbacks = new Map<string, string>();
  /** What it has asked of `SetNuiFocus`. */
  focus = { keyboard: false, cursor: false };
  readonly watchers: Watcher[] = [];
  readonly usage: Usage = { wakeUps: 0, armedTicks: 0 };
  readonly name: string;

  constructor(readonly manifest: Manifest) {
    this.name = manifest.name;
  }
}
