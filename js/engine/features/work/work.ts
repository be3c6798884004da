import * as z from 'zod';
import type { Step } from '../../../core/step';
import { TimedWork } from '../../../core/work';
import { Update, type UpdateMessage, WORK_REPORTS } from '../../../shared/wire';
import { workOf } from '../../../shared/work';
import type { Feature, Host, Messages } from '../../feature';
import type { ServerList } from '../../model';

type WorkHost = Pick<Host, 'ports' | 'log' | 'scheduler' | 'words' | 'core' | 'roster' | 'tell'>;

/** `interact` with `seconds` or a `minigame`. `takeOnLoss` draws what a lost minigame costs. */
export function createWork(host: WorkHost, takeOnLoss: (step: Step<ServerList>) => void): Feature & Messages<'work'> {
  const { ports, core, log, words } = host;

  /** On the next tick, so that it comes after the changes to the list that it is about. */
  function send(player: number, message: UpdateMessage): void {
    const connection = host.roster.find(player);
    host.scheduler.after(0, () => connection?.connected && ports.transport.send(message, [connection]));
  }

  const work = new TimedWork<ServerList>({
    ...{ core, log, words },
    isInVehicle: (player) => ports.players.isInVehicle(player),
    isCuffed: (player) => ports.characters().isCuffed(player),
    isRunning: (resource) => ports.isRunning(resource),
    began({ list, task, player }, ms, metres): void {
      const reach: [number?] = metres ? [metres] : [];
      send(player, [Update.work, [list.serial, task.key], ms, ...reach]);
    },
    ended: (player) => send(player, [Update.workEnded]),
    lost(step): void {
      if (workOf(step.task).minigame?.tries) host.tell.taskChanged(step.list, step.task, 'losses');
      takeOnLoss(step);
    },
  });

  return {
    refuseStep: (step) => work.refuseStep(step),
    holdStep: (step) => work.holdStep(step),
    playChanged: (list, task) => work.playChanged(list, task),
    taskChanged: (list, task, field) => work.taskChanged(list, task, field),
    viewerMoved: (list, connection) => list.viewers.has(connection) || work.end(connection.source, list),
    personChanged: ({ source }) => work.end(source),
    playerDropped: ({ source }) => work.end(source),
    messages: {
      work: { schema: z.tuple([z.enum(WORK_REPORTS)]), handle: ({ source }, report) => work.reported(source, report) },
    },
  };
}
