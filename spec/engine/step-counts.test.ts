// What a step does to a counter, and which changes scripts hear of as steps.
import { expect, test } from 'vitest';
import { createServer } from './happenings';

function withObjective(objective: object) {
  const server = createServer();
  server.api.Show(server.create({ objectives: [{ id: 'x', ...objective }] }), server.join());
  return server;
}

test.each([
  [{ current: 2, goal: 0 }, [1, 0]],
  [{ current: 0.5, goal: 2 }, [1.5, 2]],
])('steps take the counter %j to its goal, and not past it', (counter, expected) => {
  const { api } = withObjective({ counter });
  const counts = expected.map(() => api.TakeStep('job', 'x', 1) && api.GetTask('job', 'x').counter?.current);
  expect([counts, api.Get('job').outcome]).toEqual([expected, 'complete']);
});

test.each([
  [1, 1],
  ['complete', 1],
  [-1, 0],
  ['failed', 0],
])('a trusted %j raises onStep %i times', (action, times) => {
  const { step, heard } = withObjective({ trustClient: true, counter: { current: 2, goal: 5 } });
  step(1, 1, 0, action);
  expect(heard.filter((line) => line.startsWith('Step('))).toHaveLength(times);
});

test('a trusted count on an objective with no counter is no step', () => {
  const { step, heard, printed } = withObjective({ trustClient: true });
  heard.length = 0;
  step(1, 1, 0, 1);
  expect([heard, printed]).toEqual([[], []]);
});

test('handcuffs stop the key, and not a step that a script takes', () => {
  const { api, step, framework, positions } = withObjective({
    coords: [0, 0, 0],
    interact: true,
    counter: { goal: 5 },
  });
  positions.set(1, [0, 0, 0]);
  step(1, 1, 0, 'use');
  framework.cuffed.add(1);
  step(1, 1, 0, 'use');
  expect([api.TakeStep('job', 'x', 1), api.GetTask('job', 'x').counter?.current]).toEqual([true, 2]);
});
