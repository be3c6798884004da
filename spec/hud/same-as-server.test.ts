import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALLBACK_FIELDS, fieldNames } from '../../js/shared/api/fields';
import { API, type FunctionName, SERVER_FUNCTIONS } from '../../js/shared/api/table';
import { createServer } from '../engine/happenings';
import { createHud } from './harness';

const CALLBACKS = fieldNames(CALLBACK_FIELDS, ({ serverOnly }) => !serverOnly);

const mostly = <T>(good: fc.Arbitrary<T>, ...bad: unknown[]) =>
  fc.oneof({ weight: 15, arbitrary: good }, fc.constantFrom(...bad));
const some = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T, ...requiredKeys: (keyof T & string)[]) =>
  fc.record<Record<string, unknown>>(fields, { requiredKeys });

const taskId = mostly(fc.constantFrom('a', 2, '2'), 'typo', true);
const number = mostly(fc.integer({ min: -2, max: 4 }), '3', 1.5, Number.NaN, 60_000, undefined);
const text = mostly(fc.constantFrom('One', 'Two', 3), false, {});
const status = mostly(fc.constantFrom('complete', 'complete', 'complete', 'failed', 'active', 'pending'), 'done');
const flag = mostly(fc.boolean(), 1, 'yes');
const taskFields = {
  text,
  optional: flag,
  hidden: flag,
  critical: flag,
  timeLimit: number,
  need: number,
  trustClient: flag,
  coords: mostly(fc.constant([9, 9, 9]), 'here'),
};
const objective = (id: fc.Arbitrary<unknown>) =>
  some(
    {
      id,
      ...taskFields,
      counter: some({ current: number, goal: number }, 'current'),
      timer: some({ timeLeft: number }),
    },
    'id',
  );
const listFields = {
  title: text,
  position: fc.constantFrom('top_left', 'middle'),
  autoClose: number,
  failOnTimeout: flag,
  autoComplete: flag,
};
const id = mostly(fc.constantFrom('one', 'one', 'one', 9), '', undefined);
const objectives = fc.tuple(objective(fc.constant('a')), objective(fc.constant(2)));

const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  ...{ id, taskId, status, seconds: number, current: number, total: number, delta: number, reason: text },
  data: some({ id: fc.constantFrom('one', 9), ...listFields, maxTime: number, objectives }, 'id', 'objectives'),
  task: objective(fc.constantFrom('a', 'c')),
  ...{ objectives, summary: mostly(fc.constant([['Take', 5]]), 'lots'), entity: number, player: fc.constant(1) },
  options: mostly(fc.constant(undefined), { before: 'a' }, 3),
  viewer: mostly(fc.constant(1), 'me'),
};

const NAMES = (Object.keys(API) as FunctionName[]).filter(
  (name) => !name.endsWith('Group') && !SERVER_FUNCTIONS.includes(name as never),
);
const call = fc
  .constantFrom(...NAMES, 'Create', 'SetStatus', 'SetStatus', 'SetStatus', 'IncrementCounter', 'TakeStep', 'TakeStep')
  .chain((name) => {
    const fields = some(name === 'Update' ? listFields : taskFields);
    const args = API[name].parameters.map(([parameter]) => VALUES[parameter] ?? fields);
    return fc.record({ name: fc.constant(name), args: fc.tuple(...args), waitMs: fc.constantFrom(0, 0, 0, 50, 1000) });
  });

test('the same calls give the same results, lines, events and callbacks on a client as on the server', () => {
  const met = new Set<string>();
  fc.assert(
    fc.property(fc.array(call, { minLength: 40, maxLength: 80 }), (calls) => {
      const server = createServer();
      server.join();
      const hud = createHud({ synced: false });
      const [onServer, onClient] = [server, { ...hud.client, advance: hud.advance }].map((side) => {
        const callbacks = Object.fromEntries(CALLBACKS.map((name) => [name, side.noted(name)]));
        const results = calls.map(({ name, args, waitMs }) => {
          const result =
            name === 'Create' ? side.api.Create({ ...(args[0] as object), ...callbacks }) : side.api[name](...args);
          if (name === 'Create' && result === 'one') side.api.Show('one', 1);
          side.advance(waitMs);
          return [result, side.api.Get('one'), side.api.Get(9)];
        });
        return {
          results,
          printed: side.printed,
          heard: side.heard.filter((line) => !/^(ActiveTask|TaskStart|TaskEnd)/.test(line)),
        };
      });
      expect(onClient).toEqual(onServer);
      for (const line of onServer.heard) met.add(line.replace(/\(.*/, ''));
    }),
    { seed: 11, numRuns: 60 },
  );
  expect([...met]).toEqual(expect.arrayContaining([...CALLBACKS, 'StatusChange', 'Destroy']));
});
