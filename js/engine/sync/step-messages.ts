import * as z from 'zod';
import type { Core } from '../../core/core';
import type { Task } from '../../core/model';
import type { Step } from '../../core/step';
import { ARRIVALS_PER_MESSAGE, type TaskAddress } from '../../shared/wire';
import type { FeatureSet, Message, MessageHandlers } from '../feature';
import type { Connection, ServerList } from '../model';

const address = z.tuple([z.int(), z.int()]);

function find({ screen }: Connection, [serial, key]: TaskAddress): [ServerList, Task] | undefined {
  for (const list of screen) {
    const task = list.serial === serial && list.tasks.find((task) => task.key === key);
    if (task) return [list, task];
  }
  return undefined;
}

/** The steps that players' games ask for. Nothing that they say is believed. */
export function stepMessages(core: Core<ServerList>): Omit<MessageHandlers, keyof FeatureSet['messages']> {
  const step = (how: Pick<Step<ServerList>, 'way' | 'change'>): Message<[TaskAddress]> => ({
    schema: z.tuple([address]),
    handle(connection, named): void {
      const [list, task] = find(connection, named) ?? [];
      if (list && task) core.steps.take({ list, task, player: connection.source, ...how });
    },
  });
  return {
    use: step({ way: 'key' }),
    complete: step({ way: 'trusted', change: 'complete' }),
    failed: step({ way: 'trusted', change: 'failed' }),
    1: step({ way: 'trusted', change: 1 }),
    [-1]: step({ way: 'trusted', change: -1 }),
    arrive: {
      schema: z.tuple([z.array(address).max(ARRIVALS_PER_MESSAGE)]),
      handle(connection, named): void {
        // Only those in play now. The report itself goes on to the next, if the player is there too.
        const found = named.map((task) => find(connection, task)).filter((one) => one?.[1].inPlay);
        const once = new Map(found.map((one) => [one?.[1], one]));
        for (const one of once.values()) if (one) core.reportArrival(...one, connection.source);
      },
    },
  };
}
