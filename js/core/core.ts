// Builds the core's parts and connects them.
import { Callbacks } from './callbacks';
import { Countdowns } from './countdowns';
import type { ListListener } from './listener';
import { Lists } from './lists';
import type { Log } from './log';
import type { List } from './model';
import { Objectives } from './objectives';
import type { Scripts } from './ports';
import { Progress } from './progress';
import { Registry } from './registry';
import type { Scheduler } from './scheduler';

export interface Core<L extends List> {
  scheduler: Scheduler;
  registry: Registry<L>;
  callbacks: Callbacks;
  lists: Lists<L>;
  objectives: Objectives<L>;
  countdowns: Countdowns<L>;
  progress: Progress<L>;
}

export interface CoreHost<L extends List> {
  scheduler: Scheduler;
  scripts: Scripts;
  log: Log;
  listener: ListListener<L>;
  idPrefix: string;
}

export function createCore<L extends List>({ scheduler, scripts, log, listener, idPrefix }: CoreHost<L>): Core<L> {
  const callbacks = new Callbacks(scripts, log);
  const registry = new Registry(scheduler, listener, callbacks, idPrefix);
  const countdowns: Countdowns<L> = new Countdowns(scheduler, listener, (list, task) =>
    progress.announceExpiry(list, task),
  );
  const progress = new Progress(scheduler, listener, callbacks, registry, countdowns);
  const objectives = new Objectives(listener, countdowns, progress);
  const lists = new Lists(listener, registry, callbacks, countdowns, progress);
  return { scheduler, registry, callbacks, lists, objectives, countdowns, progress };
}
