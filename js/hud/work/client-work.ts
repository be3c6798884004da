// Connects the player at work to the two sides that time it: the server, and the core of the player's own lists.
import type { Core } from '../../core/core';
import { scriptSteps } from '../../core/script-steps';
import { TimedWork } from '../../core/work';
import { type StepMessage, Update, type UpdateMessage, type WorkReport } from '../../shared/wire';
import type { Board } from '../board';
import type { HeldList } from '../list';
import type { OwnList } from '../own-lists/own-list';
import type { Mirror } from '../server-lists/mirror';
import { Worker, type WorkerHost } from './worker';

export interface ClientWorkHost extends WorkerHost {
  core: Core<OwnList>;
  board: Board;
  mirror: Pick<Mirror, 'all'>;
  serverId(): number;
  sendStep(step: StepMessage): void;
}

export interface ClientWork {
  worker: Pick<Worker, 'look' | 'stop'>;
  /** It must hear of changes to own lists. */
  own: Pick<TimedWork<OwnList>, 'playChanged' | 'taskChanged'>;
  receive(message: UpdateMessage): void;
}

export function createClientWork(host: ClientWorkHost): ClientWork {
  const { core, board, mirror, game, prompt, log, words } = host;
  const worker = new Worker(host);
  const toServer = (report: WorkReport): void => host.sendStep(['work', report]);
  const toOwn = (report: WorkReport): void => own.reported(host.serverId(), report);
  // Not inside the call that caused it, since a minigame is another script's code.
  const soon = (act: () => void): unknown => core.scheduler.after(0, act);
  const own: TimedWork<OwnList> = new TimedWork({
    ...{ core, log, words, isInVehicle: game.isInVehicle, isCuffed: game.isCuffed, isRunning: game.isRunning },
    began: ({ list, task }, ms, metres) =>
      soon(() => worker.begin({ list: () => board.lists.get(list.key), taskKey: task.key, ms, metres, report: toOwn })),
    ended: () => soon(() => worker.end(toOwn)),
  });
  core.steps.addHooks(own);
  core.steps.addHooks(scriptSteps({ callbacks: core.callbacks, log, words }));
  core.steps.addHooks({ stepRefused: (_step, text) => prompt.notify(text, true) });

  return {
    worker,
    own,
    receive(message): void {
      if (message[0] === Update.workEnded) worker.end(toServer);
      if (message[0] !== Update.work) return;
      const [, [serial, taskKey], ms, metres] = message;
      const list = (): HeldList | undefined => mirror.all().find((list) => list.serial === serial);
      worker.begin({ list, taskKey, ms, metres, report: toServer });
    },
  };
}
