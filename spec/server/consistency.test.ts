// Random calls among drops, rejoins, lost messages and restarts, against a model of what must be called back.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ListState } from '../../js/shared/api/state';
import { createSim, type Player, type Sim } from '../../js/sim';
import { callerOf } from '../support/server';

const list = fc.constantFrom('one', 'two');
const task = fc.constantFrom('load', 'drive', 'unload');
const seat = fc.nat(2);
const seconds = fc.integer({ min: 1, max: 6 });
const step = <K extends string, F extends object>(
  kind: K,
  weight: number,
  fields: { [N in keyof F]: fc.Arbitrary<F[N]> },
) => ({
  weight,
  arbitrary: fc.record(fields).map((values) => ({ kind, ...values })),
});

const steps = fc.array(
  fc.oneof(
    step('create', 2, { list, seconds, persist: fc.boolean() }),
    step('destroy', 1, { list }),
    step('status', 8, {
      list,
      task,
      status: fc.constantFrom('complete', 'complete', 'complete', 'failed', 'active', 'pending'),
    }),
    step('counter', 2, { list, task, seconds }),
    step('timer', 3, { list, task, seconds }),
    step('time', 3, { list, seconds: fc.integer({ min: -4, max: 6 }) }),
    step('pause', 2, { list, paused: fc.boolean() }),
    step('edit', 2, { list, task, seconds }),
    step('show', 6, { list, seat: fc.integer({ min: -1, max: 2 }) }),
    step('hide', 2, { list, seat }),
    step('rejoin', 2, { seat }),
    step('deafen', 1, { seat }),
    step('reload', 1, { seat }),
    step('restart', 2, {}),
    step('wait', 6, { ms: fc.constantFrom(50, 300, 1000, 2500) }),
  ),
  { minLength: 30, maxLength: 70 },
);
type Step = typeof steps extends fc.Arbitrary<(infer S)[]> ? S : never;

/** Milliseconds left by timer (`''` is the clock), and the callbacks that must have run. */
class Model {
  lists = new Map<string, { left: Map<string, number>; paused: boolean; done: Set<string>; paid: boolean }>();
  calls: string[] = [];

  expire(id: string, timer: string) {
    this.lists.get(id)?.left.delete(timer);
    this.calls.push(timer === '' ? `onTimerEnd ${id}` : `onTaskTimerEnd ${id} ${timer}`);
  }

  pass(ms: number) {
    for (const [id, { left, paused }] of this.lists) {
      for (const [timer, before] of paused ? [] : [...left]) {
        if (before <= ms) this.expire(id, timer);
        else left.set(timer, before - ms);
      }
    }
  }

  apply(step: Step) {
    if (step.kind === 'wait') this.pass(step.ms);
    if (step.kind === 'create')
      this.lists.set(step.list, {
        left: new Map([['', step.seconds * 1000]]),
        paused: false,
        done: new Set(),
        paid: false,
      });
    if (step.kind === 'destroy') this.lists.delete(step.list);
    const held = 'list' in step && this.lists.get(step.list);
    if (!held) return;
    if (step.kind === 'timer') held.left.set(step.task, step.seconds * 1000);
    if (step.kind === 'pause') held.paused = step.paused;
    if (step.kind === 'time') {
      const ms = (held.left.get('') ?? 0) + step.seconds * 1000;
      if (ms > 0) held.left.set('', ms);
      else if (held.left.has('')) this.expire(step.list, '');
    }
    if (step.kind === 'status') {
      held.done[step.status === 'complete' ? 'add' : 'delete'](step.task);
      if (held.done.size === 3 && !held.paid) this.calls.push(`onComplete ${step.list}`);
      held.paid ||= held.done.size === 3;
    }
  }
}

function play(sim: Sim, players: Player[], step: Step) {
  const call = (name: string, ...args: unknown[]) => sim.lua('depot', `api.${name}(...)`, ...args);
  switch (step.kind) {
    case 'create':
      return sim.lua('depot', 'open(...)', { id: step.list, maxTime: step.seconds, persist: step.persist });
    case 'destroy':
      return call('Destroy', step.list);
    case 'status':
      return call('SetStatus', step.list, step.task, step.status);
    case 'counter':
      return call('SetCounter', step.list, step.task, step.seconds - 1, 9);
    case 'timer':
      return call('SetTaskTimer', step.list, step.task, step.seconds);
    case 'time':
      return call('AddTime', step.list, step.seconds);
    case 'pause':
      return call(step.paused ? 'Pause' : 'Resume', step.list);
    case 'edit':
      call('Update', step.list, { title: step.seconds, position: step.seconds > 3 && 'left' });
      call('AddTask', step.list, { id: `extra${sim.now}-${step.seconds}`, optional: true });
      return call('UpdateTask', step.list, step.task, { text: step.seconds });
    case 'show':
      return call('Show', step.list, players[step.seat]?.id ?? -1);
    case 'hide':
      return call('Hide', step.list, players[step.seat].id);
    case 'rejoin': {
      const seen = () => sim.lua('depot', 'return api.GetLists(...)', players[step.seat].id);
      const before = seen();
      players[step.seat].drop();
      players[step.seat] = sim.join({ license: players[step.seat].license });
      return expect(seen()).toEqual(before);
    }
    case 'deafen':
      return Object.assign(players[step.seat], { deaf: true });
    case 'reload':
      return players[step.seat].reloadPage();
    case 'restart':
      return sim.restart('taskui');
    case 'wait':
      return sim.advance(step.ms);
  }
}

function expectedPicture({ id, title, position, paused, timeLeft, activeTask, objectives }: ListState) {
  const tasks = objectives.map(({ id, text, status, counter, timer }) => {
    if (id !== activeTask) return { id, text, status: status === 'active' ? 'pending' : status };
    return { id, text, status: 'active', count: counter?.current || undefined, timeLeft: timer?.timeLeft };
  });
  return { id, title, position, paused, timeLeft, tasks };
}

function picture(player: Player) {
  return player.sees().map(({ id, title, position, paused, timeLeft, tasks }) => ({
    ...{ id, title, position, paused, timeLeft },
    tasks: tasks.map(({ id, text, status, counter, timeLeft }) => ({
      id,
      text,
      status,
      count: counter?.current,
      timeLeft,
    })),
  }));
}

test("every client's picture equals the server's state, and no callback is lost or repeated", async () => {
  const met = { screens: 0, calls: new Set<string>() };
  await fc.assert(
    fc.asyncProperty(steps, async (plan) => {
      const sim = await createSim();
      sim.start('depot', callerOf('include'));
      const players = [sim.join(), sim.join(), sim.join()];
      const model = new Model();
      const opening = (['one', 'two'] as const).map(
        (list): Step => ({ kind: 'create', list, seconds: 5, persist: list === 'two' }),
      );
      const perform = (step: Step) => [play(sim, players, step), model.apply(step)];
      for (const step of [...opening, ...plan]) perform(step);
      for (const player of players.filter(({ deaf }) => deaf)) Object.assign(player, { deaf: false }).respawn();
      perform({ kind: 'wait', ms: 300 });

      for (const player of players) {
        const lua = 'local all = {} for i, id in ipairs(api.GetLists(...)) do all[i] = api.Get(id) end return all';
        const lists = sim.lua<ListState[]>('depot', lua, player.id);
        expect(picture(player)).toEqual(lists.map(expectedPicture));
        met.screens += lists.length;
      }
      expect(sim.lua<string[]>('depot', 'return calls').sort()).toEqual(model.calls.sort());
      expect(sim.errors).toEqual([]);
      for (const call of model.calls) met.calls.add(call.split(' ')[0]);
      sim.close();
    }),
    { seed: 13, numRuns: 40 },
  );
  expect([met.screens > 40, met.calls.size]).toEqual([true, 3]);
});
