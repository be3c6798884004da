// Builds the core for a player's own lists and the mirror of the server's, and connects both to the screen.
import { createCore } from '../core/core';
import { type Call, Dispatcher } from '../core/dispatcher';
import type { Log } from '../core/log';
import type { Task } from '../core/model';
import type { Clock, Entities, Scripts } from '../core/ports';
import { Scheduler } from '../core/scheduler';
import type { Point } from '../shared/distance';
import type { Messages } from '../shared/locales/en';
import {
  ARRIVALS_PER_MESSAGE,
  type Request,
  type StepMessage,
  type TaskAddress,
  Update,
  type UpdateMessage,
} from '../shared/wire';
import { Board, type Display } from './board';
import { clientHandlers } from './handlers';
import type { HeldList } from './list';
import { ownHandlers } from './own-lists/handlers';
import { type OwnList, ownListener } from './own-lists/own-list';
import { Feed } from './server-lists/feed';
import { viewedHandlers } from './server-lists/handlers';
import { StepSender } from './server-lists/step-sender';
import { Spawn } from './spawn';
import { type ClientWork, createClientWork } from './work/client-work';
import type { WorkerHost } from './work/worker';
import { Arrivals } from './world/arrivals';
import type { Spot } from './world/spots';
import type { Offer } from './world/surroundings';

export interface ClientPorts {
  clock: Clock;
  scripts: Scripts;
  display: Display & { readonly words: Messages };
  log: Log;
  idPrefix: string;
  serverId(): number;
  position(): Point;
  speed(): number;
  isDead(): boolean;
  isFading(): boolean;
  isPageFocused(): boolean;
  entities: Entities;
  work: Omit<WorkerHost, 'log'>;
  ask(request: Request): void;
  sendStep(step: StepMessage): void;
}

/** The kinds of message that only the lists handle. */
export type ListUpdate = (typeof Update)[
  | 'show'
  | 'rest'
  | 'patch'
  | 'remove'
  | 'clock'
  | 'characterLoaded'
  | 'work'
  | 'workEnded'];

export interface ClientLists {
  bind(caller: string, name: string, returnsLines?: boolean): Call;
  receive(message: UpdateMessage): void;
  /** Between polls, it only notes where the player is as an objective begins. */
  checkArrivals(spots: readonly Spot[], isPoll: boolean): void;
  /** The prompt's key was pressed. */
  use(offer: Offer): void;
  resourceStopped(resource: string): void;
  endOwnLists(): void;
  /** Takes every list off the screen, for a taskui that is stopping. */
  close(): void;
}

export function createClientLists(ports: ClientPorts): ClientLists {
  const { clock, scripts, log, idPrefix, serverId, entities } = ports;
  const scheduler = new Scheduler(clock, (error) => log.internalError(error));
  const board: Board = new Board(
    scheduler,
    ports.display,
    () => core.callbacks,
    (list) => ownListOf(list)?.changing,
  );
  const { isFading, isPageFocused } = ports;
  const spawn = new Spawn({ ...clock, isFading, isPageFocused }, () => ports.sendStep(['spawned']));
  const core = createCore<OwnList>({
    ...{ scheduler, scripts, log, idPrefix },
    listener: ownListener(
      board,
      (id) => dispatcher.rememberId(id),
      () => work.own,
    ),
    world: {
      entities,
      words: () => ports.display.words,
      bodies: { positionOf: ports.position, speedOf: ports.speed, bucketOf: () => 0 },
      players: {
        viewersOf: () => [serverId()],
        may: (list, task, _player, action) =>
          board.lists.has(list.key) &&
          !(action === 'arrive' && spawn.isUnderWay) &&
          (Boolean(task.whileDown) || !ports.isDead()),
      },
    },
  });
  const feed = new Feed(scheduler, board, ports.ask);
  const steps = new StepSender(clock, ports.sendStep);
  const { registry } = core;
  const { mirror } = feed;
  const work: ClientWork = createClientWork({ ...ports, ...ports.work, core, board, mirror });

  const [own, viewed] = [ownHandlers(core, board, serverId), viewedHandlers(clock, steps)];
  const handlers = clientHandlers({ own, registry, viewed, mirror, board, serverId });
  const dispatcher = new Dispatcher(handlers, log, { isOnClient: true, afterCall: () => board.announce() });

  function ownListOf({ id, key }: HeldList): OwnList | undefined {
    const list = registry.find(id);
    return list?.key === key ? list : undefined;
  }

  /** Has `take` do it for each objective of an own list, and gives the addresses of the server's. */
  function takeOwn(spots: Spot[], take: (list: OwnList, task: Task) => unknown): TaskAddress[] {
    return spots.flatMap(({ list: shown, task: { key } }): TaskAddress[] => {
      if (mirror.find(shown.id)?.key === shown.key) return [[shown.serial, key]];
      // A callback of an earlier one may have changed the list.
      const list = ownListOf(shown);
      const task = list?.tasks.find((task) => task.key === key);
      if (list && task) take(list, task);
      return [];
    });
  }

  const arrivals = new Arrivals({
    now: clock.now,
    speedOf: (entity) => (entity ? entities.speedOf(entity) : ports.speed()),
    report(spots): void {
      const tasks = takeOwn(spots, (list, task) => core.reportArrival(list, task, serverId()));
      if (tasks.length > 0) steps.send(['arrive', tasks.slice(0, ARRIVALS_PER_MESSAGE)]);
    },
  });

  function endOwnLists(ends: (list: OwnList) => boolean = () => true): void {
    for (const list of registry.all()) if (ends(list)) registry.destroy(list);
    board.announce();
  }

  return {
    bind: (...call) => dispatcher.bind(...call),
    receive(message): void {
      if (message[0] === Update.sync) dispatcher.debug = message[1].debug;
      if (message[0] === Update.characterLoaded) spawn.begin();
      if (message[0] === Update.characterLeft) spawn.end();
      feed.receive(message);
      work.receive(message);
      if (dispatcher.debug) for (const { id } of board.lists.values()) dispatcher.rememberId(id);
      board.announce();
    },
    checkArrivals(spots, isPoll): void {
      work.worker.look(spots);
      if (spawn.isUnderWay) arrivals.check([]);
      else if (isPoll) arrivals.check(spots);
      else arrivals.begin(spots);
    },
    use({ spot, start }): void {
      const [task] = spot
        ? takeOwn([spot], (list, task) => core.steps.take({ list, task, player: serverId(), way: 'key' }))
        : [];
      if (task) steps.send(['use', task]);
      if (start) steps.send(['start', ...start.address]);
    },
    resourceStopped(resource): void {
      endOwnLists((list) => list.owner === resource);
      for (const list of registry.all()) core.callbacks.release(list, resource);
    },
    endOwnLists(): void {
      work.worker.stop();
      endOwnLists();
    },
    close(): void {
      work.worker.stop();
      mirror.retain([]);
      endOwnLists();
    },
  };
}
