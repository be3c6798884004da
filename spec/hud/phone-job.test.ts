import { expect, test } from 'vitest';
import { LOCALES } from '../../js/shared/locales';
import { createHud } from './harness';

const stage = (text: string, done = false, count?: number, max?: number) => ({ text, done, count, max });
const TOW = { title: 'Towing', stages: [stage('Find the car'), stage('Tow it')] };

test("a phone's stages are a list below the server's, until the job ends", () => {
  const { phone, open, resync, lists } = createHud();
  phone({ title: 'Towing', stages: [stage('Find the car', true), stage('Tow it'), stage('Get paid')] });
  open({ title: 'Depot' });
  resync();
  expect(lists()).toMatchObject([
    { title: 'Depot' },
    {
      ...{ title: 'Towing', paused: false, progress: { done: 1, total: 3 } },
      tasks: [
        { id: '1', text: 'Find the car', status: 'complete' },
        { id: '2', text: 'Tow it', status: 'active' },
        { id: '3', text: 'Get paid', status: 'pending' },
      ],
    },
  ]);
  phone(undefined);
  expect(lists()).toMatchObject([{ title: 'Depot' }]);
});

test.each([
  [undefined, undefined, undefined],
  [2, undefined, { current: 2, total: 2, style: 'value' }],
  [undefined, 5, { current: 0, total: 5, style: 'fraction' }],
  [2, 5, { current: 2, total: 5, style: 'fraction' }],
])('a stage with the count %s of %s has the counter %j', (count, max, counter) => {
  const { phone, list } = createHud();
  phone({ title: 'Bins', stages: [stage('Collect', false, count, max)] });
  expect(list().tasks[0].counter).toEqual(counter);
});

test("a job with no title gets one in the server's language", () => {
  const { phone, list } = createHud({ settings: { locale: 'fr' } });
  phone({ ...TOW, title: undefined });
  expect(list().title).toBe(LOCALES.fr.currentJob);
});

test.each([true, false])('a job waits for the server to say that mirrorStages is %s', (mirrorStages) => {
  const { phone, resync, lists } = createHud({ synced: false, settings: { mirrorStages } });
  phone(TOW);
  expect(lists()).toEqual([]);
  resync();
  expect(lists()).toHaveLength(mirrorStages ? 1 : 0);
});

test('a finished stage sounds, but not one of the next job that takes its place', () => {
  const { phone, heard } = createHud();
  phone(TOW);
  phone({ ...TOW, stages: [stage('Find the car', true), stage('Tow it')] });
  expect(heard()).toEqual(['complete']);
  phone({ title: 'Bins', stages: [stage('Take a truck', true), stage('Collect', true)] });
  expect(heard()).toEqual([]);
});
