import { describe, expect, test } from 'vitest';
import { createServer } from '../engine/happenings';
import { at, SIDES } from '../hud/outdoors';
import { atRock } from './mine';

describe.each(SIDES)("on the %s's list", (side) => {
  const asking = (answer: (...args: unknown[]) => unknown, rock: object = { interact: true }) =>
    atRock(side, rock, ({ callback }) => ({ canStep: callback(answer) }));

  test.each([
    [true, 1, 'Mine'],
    [undefined, 1, 'Mine'],
    [false, 0, 'You cannot do this now.'],
    ['', 0, 'You cannot do this now.'],
    ['The mine is shut', 0, 'The mine is shut'],
    ['é'.repeat(5000), 0, 'é'.repeat(1000)],
  ])('canStep gives answer %#', (answer, steps, text) => {
    const { use, count, prompt, maker } = asking(() => answer);
    use();
    expect([count(), prompt()?.text, maker.printed]).toEqual([steps, text, []]);
  });

  test('an error refuses the step, and is printed with its resource and list', () => {
    const { use, count, maker } = asking(() => {
      throw new Error('oops');
    });
    use();
    expect([count(), maker.printed]).toEqual([0, [expect.stringContaining('job: canStep of list "job" threw')]]);
  });

  test('it is asked before work and again at its end', () => {
    const asked: unknown[][] = [];
    const { use, wait, count, prompt } = asking((...args) => asked.push(args) === 1 || 'Too late', {
      interact: { seconds: 2 },
    });
    use();
    wait(2200);
    expect([asked, count(), prompt()?.text]).toEqual([Array(2).fill(['job', 1, 1]), 0, 'Too late']);
  });

  test("it is not asked for a script's own changes", () => {
    const { api, count, statuses } = asking(() => false);
    api.IncrementCounter('job', 1);
    api.SetStatus('job', 1, 'complete');
    expect([count(), statuses()[0]]).toEqual([1, 'complete']);
  });

  test('a step does not count once it has moved the objective out of reach', () => {
    const moved = asking(() => moved.api.UpdateTask('job', 1, { coords: at(900) }));
    moved.use();
    expect(moved.count()).toBe(0);
  });

  test('it may destroy its list, or call TakeStep without end', () => {
    const gone = asking(() => void gone.api.Destroy('job'), { interact: { seconds: 1 } });
    gone.use();
    expect([gone.api.Exists('job'), gone.signs(), gone.maker.held()]).toEqual([false, [], []]);
    const loop = asking(() => loop.api.TakeStep('job', 1, 1));
    loop.use();
    expect(loop.count()).toBe(0);
  });

  test('onStep follows its event and the count, and comes before onStatusChange', () => {
    const seen: unknown[] = [];
    const mine = atRock(side, { interact: true, counter: { goal: 2 } }, ({ callback, noted }) => ({
      onStep: callback((...args) => seen.push([...args, mine.count(), mine.maker.heard.at(-1)?.slice(0, 5)])),
      onStatusChange: callback((_id, _task, status) => seen.push(status)),
      onComplete: noted('onComplete'),
    }));
    mine.use();
    mine.use();
    const nothing = { cash: 0, bank: 0 };
    expect(seen).toEqual([['job', 1, 1, nothing, 1, 'Step('], ['job', 1, 1, nothing, 2, 'Step('], 'complete']);
  });
});

function crew(objective: object, fields: object = {}) {
  const server = createServer();
  const source = server.join();
  server.positions.set(source, at(0));
  const asked: unknown[] = [];
  const canStep = server.callback((_id, task) => !asked.push(task));
  server.api.Show(server.create({ objectives: [{ id: 'a', ...objective }], canStep, ...fields }), source);
  server.advance(100);
  server.sent.length = 0;
  return { ...server, asked, status: () => server.api.GetTask('job', 'a').status };
}

test('every way of a player is asked about, and only the key gets words for a plain false', () => {
  const server = crew({ coords: at(0), arriveWithin: 5, trustClient: true, event: 'paid', netEvent: 'sold' });
  server.api.TakeStep('job', 'a', 1);
  server.events.emit('paid', 1);
  server.events.fromClient('sold', 1);
  for (const action of ['complete', 'failed', 'arrive']) server.step(1, 1, 0, action);
  expect([server.asked.length, server.status(), server.sent]).toEqual([6, 'pending', []]);
});

test('it is not asked where no one player acts', () => {
  const gathering = crew({ coords: at(0), arriveWithin: 5, who: 'all' });
  gathering.step(1, 1, 0, 'arrive');
  const hunt = crew({ entity: true, kill: true });
  const ped = hunt.entities.spawn(at(9));
  hunt.api.UpdateTask('job', 'a', { entity: ped.handle });
  hunt.advance(1000);
  ped.health = 0;
  for (const { advance, asked, status } of [gathering, hunt]) {
    advance(2000);
    expect([asked, status()]).toEqual([[], 'complete']);
  }
});

test('while the owner is away, only a list that had a canStep takes no step', () => {
  const { api, create, callback, stopResource, startResource } = crew({}, { persist: true });
  api.Show(create({ id: 'plain', persist: true }), 1);
  stopResource('job');
  expect([api.TakeStep('job', 'a', 1), api.TakeStep('plain', 'x', 1)]).toEqual([false, true]);
  startResource('job');
  expect(api.TakeStep('job', 'a', 1)).toBe(false);
  api.Update('job', { canStep: callback(() => true) });
  expect(api.TakeStep('job', 'a', 1)).toBe(true);
});
