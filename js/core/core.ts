// Builds the core's parts and connects them.
import { arrivalReporter, type ReportArrival } from './arrivals';
import { Callbacks } from './callbacks';
import { arrival } from './conditions/arrival';
import { Conditions } from './conditions/conditions';
import { delivery } from './conditions/delivery';
import { entity } from './conditions/entity';
import { gathering } from './conditions/gathering';
import { kill } from './conditions/kill';
import { stay } from './conditions/stay';
import { timeLimit } from './conditions/time-limit';
import { unplaced } from './conditions/unplaced';
import { wreck } from './conditions/wreck';
import { Countdowns } from './countdowns';
import { Counters } from './counters';
import type { ListListener, Postpone } from './listener';
import { Lists } from './lists';
import type { Log } from './log';
import type { List } from './model';
import { Nearness } from './nearness';
import { Outcomes } from './outcomes';
import { OwnedEntities } from './owned-entities';
import { Play } from './play';
import type { Scripts } from './ports';
import { Presence } from './presence';
import { Progress } from './progress';
import { Registry } from './registry';
import type { Scheduler } from './scheduler';
import { Steps } from './steps';
import { Targets } from './targets';
import { type TaskParts, Tasks } from './tasks';
import type { World } from './world';

export interface Core<L extends List> extends TaskParts<L> {
  scheduler: Scheduler;
  registry: Registry<L>;
  callbacks: Callbacks;
  lists: Lists<L>;
  tasks: Tasks<L>;
  counters: Counters<L>;
  steps: Steps<L>;
  reportArrival: ReportArrival<L>;
  owned: OwnedEntities;
}

export interface CoreHost<L extends List> {
  scheduler: Scheduler;
  scripts: Scripts;
  world: World<L>;
  log: Log;
  listener: ListListener<L>;
  postpone?: Postpone<L>;
  idPrefix: string;
}

export function createCore<L extends List>(host: CoreHost<L>): Core<L> {
  const { scheduler, listener, postpone = () => false } = host;
  const { entities, bodies, players } = host.world;
  const callbacks = new Callbacks(host.scripts, host.log);
  const conditions = new Conditions<L>(scheduler);
  const targets: Targets<L> = new Targets<L>(
    entities,
    scheduler,
    (list, task) => conditions.look(list, task),
    (list, task) => tasks.ignoreEntity(list, task),
  );
  const owned = new OwnedEntities(entities, scheduler);
  const registry = new Registry(scheduler, listener, callbacks, host.idPrefix, (list) => {
    conditions.forget(list);
    owned.removeAll(list);
  });
  const countdowns: Countdowns<L> = new Countdowns(scheduler, listener, postpone, (list, task) =>
    progress.announceExpiry(list, task),
  );
  const play = new Play(listener, callbacks, conditions);
  const outcomes = new Outcomes(scheduler, listener, postpone, callbacks, registry, countdowns, play);
  const progress = new Progress(listener, callbacks, conditions, play, outcomes);
  const counters = new Counters(listener, progress);

  const nearness = new Nearness(entities, bodies);
  const presence = new Presence(players, nearness, listener);
  const steps = new Steps(players, nearness, counters, progress, (error) => host.log.internalError(error));
  conditions.kinds.push(
    timeLimit(countdowns, progress),
    entity(host.world, scheduler, listener, targets, progress, (list, task, metres) =>
      nearness.areNearEntity(task, players.viewersOf(list), metres),
    ),
    kill(entities, progress),
    wreck(host.world, progress),
    unplaced(scheduler, host.log),
    arrival(scheduler, steps),
    delivery(presence, steps),
    gathering(presence, steps),
    stay(scheduler, presence, countdowns, steps),
  );
  const reportArrival = arrivalReporter(players, nearness, conditions);

  const parts = { listener, countdowns, conditions, targets, play, progress, outcomes };
  const tasks = new Tasks(parts, host.log);
  const lists = new Lists(parts, registry, callbacks, tasks);
  return { ...parts, scheduler, registry, callbacks, lists, tasks, counters, steps, reportArrival, owned };
}
