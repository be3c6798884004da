// The server alone, against games that say what they like.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { afterCrash, createServer } from '../engine/happenings';

const ROCK = { coords: [0, 0, 0], counter: { goal: 3 }, interact: { seconds: 6 } };
const minigame = { export: 'games:play', tries: 2 };

function quarry(rock: object = {}, players = 1, fields: object = {}) {
  const running = ['job', 'games'];
  const server = createServer({ running });
  const { api, positions } = server;
  const sources = Array.from({ length: players }, (_, seat) => server.login(`c${seat}`));
  const objectives = [1, 2].map((id) => ({ id, ...ROCK, ...rock, optional: true }));
  api.Show(api.Create({ id: 'job', objectives, ...fields }), sources);
  for (const source of sources) {
    positions.set(source, [0, 0, 0]);
    server.sendStep(source, 'spawned');
  }
  server.advance(100);
  server.sent.length = 0;
  return {
    ...{ ...server, running, sources },
    press: (source = 1, key = 0) => server.step(source, 1, key, 'use'),
    counts: () => api.Get('job').objectives.map(({ counter }) => counter?.current),
    refusals: () =>
      server.sent.flatMap(({ to, message }) => (message[0] === Update.refusal ? `${to} ${message[1]}` : [])),
  };
}

type Quarry = ReturnType<typeof quarry>;

const HINDRANCES: Record<string, (server: Quarry, isOn: boolean) => unknown> = {
  'away from the place': ({ positions }, isOn) => positions.set(1, [isOn ? 9 : 0, 0, 0]),
  'in a vehicle': ({ riders }, isOn) => riders[isOn ? 'add' : 'delete'](1),
  down: ({ framework }, isOn) => framework.down[isOn ? 'add' : 'delete'](1),
  handcuffed: ({ framework }, isOn) => framework.cuffed[isOn ? 'add' : 'delete'](1),
  'in another bucket': ({ buckets }, isOn) => buckets.set(1, isOn ? 5 : 0),
  'a watcher': ({ api }, isOn) => api.Show('job', 1, { watch: isOn }),
};

test.each(Object.keys(HINDRANCES))('the server sees for itself that a player was %s for a moment', (name) => {
  for (const [afterMs, forMs] of [
    [1000, 550],
    [5950, 100],
  ]) {
    const server = quarry({}, 1, { bucket: 0 });
    server.press();
    server.advance(afterMs);
    HINDRANCES[name](server, true);
    server.advance(forMs);
    HINDRANCES[name](server, false);
    server.advance(10_000);
    expect(server.counts()).toEqual([0, 0]);
    server.press();
    server.advance(6050);
    expect(server.counts()).toEqual([1, 0]);
  }
});

test('work ends with a drop, with another character, and with a moment off the list', () => {
  const server = quarry({}, 3);
  const { api, roster, sources } = server;
  api.Show('job', -1);
  for (const source of sources) server.press(source);
  server.advance(1000);
  server.drop(1);
  roster.loaded(2, 'another', []);
  api.Hide('job', 3);
  api.Show('job', 3);
  server.advance(10_000);
  expect(server.counts()).toEqual([0, 0]);
});

test('there is no more work at once than steps are left, and a place that is given up is free at once', () => {
  const { press, sendStep, advance, counts, refusals } = quarry({ counter: { current: 2, goal: 0 } }, 3);
  for (const source of [1, 2, 3]) press(source);
  expect(refusals()).toEqual(['3 Someone else is already working on this.']);
  advance(3000);
  sendStep(1, 'work', 'stop');
  press(3);
  advance(3100);
  expect(counts()[0]).toBe(1);
  advance(3000);
  expect(counts()[0]).toBe(0);
});

test("a script's count ends the newest work for which no step is left", () => {
  const { api, press, advance, heard } = quarry({}, 3);
  for (const source of [3, 1, 2]) press(source);
  api.IncrementCounter('job', 1, 2);
  advance(100);
  press(1, 1);
  advance(6100);
  expect(heard.filter((line) => line.startsWith('Step')).map((line) => line.slice(0, 12))).toEqual([
    'Step(job,1,3',
    'Step(job,2,1',
  ]);
});

test('a minigame keeps nobody out, and its winner is refused if the last step is taken by then', () => {
  const { press, sendStep, refusals } = quarry({ counter: false, interact: { seconds: 6, minigame } }, 2);
  for (const source of [1, 2]) press(source);
  for (const source of [2, 1]) sendStep(source, 'work', 'won');
  expect(refusals()).toEqual(['1 Someone else is already working on this.']);
});

test('a second press that comes before the game knows of its work ends it', () => {
  const { press, advance, counts } = quarry();
  press();
  press();
  advance(7000);
  expect(counts()).toEqual([0, 0]);
});

test.each([{ seconds: 6 }, true])(
  'during work, the key on another objective with interact %j does nothing',
  (interact) => {
    const { api, press, advance, counts } = quarry();
    api.UpdateTask('job', 2, { interact });
    press();
    press(1, 1);
    advance(7000);
    expect(counts()).toEqual([1, 0]);
  },
);

test('work that an event began at the place does not count if the player has just left it', () => {
  const { events, positions, advance, counts } = quarry({ event: 'paid' });
  events.emit('paid', 1);
  advance(5950);
  positions.set(1, [9, 0, 0]);
  advance(1000);
  expect(counts()).toEqual([0, 0]);
});

test('an event begins one piece of work', () => {
  const { events, advance, counts } = quarry({ event: 'paid', netEvent: 'sold' });
  events.emit('paid', 1);
  events.fromClient('sold', 1);
  advance(5900);
  expect(counts()).toEqual([0, 0]);
  advance(10_000);
  expect(counts()).toEqual([1, 0]);
});

test('beside seconds, a trusted client cannot count down, fail, or complete a counter', () => {
  const { step, advance, counts, api } = quarry({ trustClient: true });
  for (const action of [-1, 'failed', 'complete']) {
    step(1, 1, 0, action);
    advance(7000);
  }
  expect([counts(), api.GetTask('job', 1).status]).toEqual([[0, 0], 'pending']);
});

test('no message that a game can send makes steps come faster than their seconds', () => {
  const address = fc.constantFrom([1, 0], [1, 1]);
  const message = fc.oneof(
    fc.tuple(fc.constantFrom('use', 'complete', 1), address),
    fc.tuple(fc.constant('work'), fc.constantFrom('won', 'won', 'lost', 'stop', true, 0)),
    fc.constant(['sold']),
  );
  let steps = 0;
  fc.assert(
    fc.property(fc.array(fc.tuple(message, fc.constantFrom(0, 50, 500, 1100)), { minLength: 60 }), (sends) => {
      const interact = { seconds: 1, minigame: { export: 'games:play' } };
      const server = quarry({ interact, counter: { goal: 99 }, trustClient: true, netEvent: 'sold' });
      const times = [server.clock.now()];
      server.listeners.set('Step', () => times.push(server.clock.now()));
      for (const [sent, waitMs] of sends) {
        if (sent[0] === 'sold') server.events.fromClient('sold', 1);
        else server.sendStep(1, ...sent);
        server.advance(waitMs);
      }
      steps += times.length - 1;
      expect(times.filter((at, index) => at - times[index - 1] < 1000)).toEqual([]);
      expect([server.counts().reduce((sum = 0, count = 0) => sum + count), server.printed]).toEqual([
        times.length - 1,
        [],
      ]);
    }),
    { seed: 7, numRuns: 40 },
  );
  expect(steps).toBeGreaterThan(40);
});

test('a win or a loss that nobody asked for does nothing', () => {
  const { sendStep, press, advance, counts, api } = quarry({ interact: { seconds: 6, minigame } });
  for (const report of ['won', 'lost', 'lost']) sendStep(1, 'work', report);
  press();
  for (const report of ['won', 'won', 'lost', 'lost']) sendStep(1, 'work', report);
  expect([counts(), api.GetTask('job', 1).status]).toEqual([[0, 0], 'pending']);
  advance(6050);
  expect(counts()).toEqual([1, 0]);
});

test('a minigame whose resource stops is over, and is no loss', () => {
  const { press, sendStep, advance, running, counts, api } = quarry({
    interact: { minigame: { ...minigame, tries: 1 } },
  });
  press();
  running.pop();
  advance(550);
  sendStep(1, 'work', 'lost');
  expect([counts(), api.GetTask('job', 1).status]).toEqual([[0, 0], 'pending']);
  press();
  expect(counts()).toEqual([1, 0]);
});

test("losses are the objective's, whoever has them, and outlast a crash", () => {
  const old = quarry({ interact: { minigame } }, 2, { persist: true });
  old.press();
  old.sendStep(1, 'work', 'lost');
  old.advance(1100);
  const next = afterCrash(old);
  const source = next.login('c1');
  next.positions.set(source, [0, 0, 0]);
  next.api.TakeStep('job', 1, source);
  next.sendStep(source, 'work', 'lost');
  expect(next.api.GetTask('job', 1).status).toBe('failed');
});

test('when many are due together they finish over several ticks, and then nothing is armed', () => {
  const { press, sources, advance, counts, clock } = quarry({ counter: { goal: 500 } }, 100);
  const armed = clock.sleepers.size;
  for (const source of sources) press(source);
  advance(6000);
  expect(counts()[0]).toBe(9);
  advance(1000);
  expect([counts()[0], clock.sleepers.size]).toEqual([100, armed]);
});
