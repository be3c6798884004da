import { expect, test } from 'vitest';
import { createHarness } from '../engine/harness';

const HEADER = { title: 'Depot', description: 'Quietly', position: 'top' };
const TASK = { text: 'Walk', description: 'Hint', optional: true, coords: { x: 1, y: 2, z: 3 } };

test.each([{ title: 'Yard' }, { description: 'Loudly' }, { position: 'left' }, {}])(
  'Update with %j leaves the other fields, the callbacks and autoClose as they were',
  (fields) => {
    const { api, create, complete, advance, called } = createHarness();
    create({ ...HEADER, autoClose: 1 });
    expect(api.Update('job', fields)).toBe(true);
    expect(api.Get('job')).toMatchObject({ ...HEADER, ...fields });
    complete('x', 'y', 'z');
    advance(1000);
    expect([called(), api.Exists('job')]).toEqual([['onComplete(job)'], false]);
  },
);

test.each([{ text: 'Run' }, { description: 'Clue' }, { coords: { x: 4, y: 5, z: 6 } }, {}])(
  'UpdateTask with %j leaves the other fields as they were',
  (fields) => {
    const { api, create } = createHarness();
    create({ objectives: [{ id: 'x', ...TASK }] });
    expect(api.UpdateTask('job', 'x', fields)).toBe(true);
    expect(api.Get('job').objectives).toEqual([{ id: 'x', status: 'pending', ...TASK, ...fields }]);
  },
);

test('a sub-objective cannot have one of its own', () => {
  const { api, create, printed } = createHarness();
  create({ objectives: [{ id: 'x' }, { id: 'y', parent: 'x' }] });
  expect([api.AddTask('job', { id: 'z', parent: 'y' }), api.Get('job').objectives.length]).toEqual([false, 2]);
  expect(printed).toEqual([expect.stringContaining('AddTask: task.parent')]);
});

test('an objective called "undefined" is the parent of no other', () => {
  const { api, create } = createHarness();
  create({ objectives: [{ id: 'undefined' }, { id: 'x' }] });
  expect(api.Get('job').objectives[1]).not.toHaveProperty('parent');
});
