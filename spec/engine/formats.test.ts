// Records as released versions wrote them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listRecord } from '../../js/engine/storage/record';
import { fromRow, type Row } from '../../js/engine/storage/rows';
import { afterCrash, createServer, job } from './happenings';
import { EPOCH } from './harness';

const fixture = (format: number) =>
  readFileSync(new URL(`../fixtures/list-format-${format}.json`, import.meta.url), 'utf8');
const opened = (id: string, text: string) =>
  createServer({ disk: new Map([[`list:${id}`, text]]), unixMs: EPOCH + 60_000 });

test('a list that completed in format 1 is complete, and does not pay again, also once it is stored anew', () => {
  const first = opened('smuggling', fixture(1).replace('"completed":false', '"completed":true'));
  first.api.Update('smuggling', { title: 'Stored anew' });
  first.advance(1000);
  expect(JSON.parse(first.disk.get('list:smuggling') as string)).toMatchObject({ format: 2, outcome: 'complete' });
  const { api, heard } = afterCrash(first);
  for (const id of [2, 'crates']) api.SetStatus('smuggling', id, 'complete');
  expect([api.Get('smuggling').outcome, api.Fail('smuggling')]).toEqual(['complete', false]);
  expect(heard).not.toContain('Complete(smuggling)');
});

test('a record of format 2 opens whole, and a failed list has not run on', () => {
  const { api, login, advance, printed, heard, parts } = opened('convoy', fixture(2));
  login('DRIVER');
  expect(api.Get('convoy')).toStrictEqual({
    ...{ id: 'convoy', title: 'Convoy', description: '', position: 'right', owner: 'job', viewers: [1] },
    ...{ timeLeft: 590, paused: false, outcome: 'failed' },
    objectives: [
      { id: 'meet', text: 'Meet the trucks', status: 'complete', coords: { x: 10, y: -20, z: 30.5 }, arriveWithin: 25 },
      {
        ...{ id: 'load', text: 'Load the crates', status: 'pending', trustClient: true },
        ...{ counter: { current: 1, total: 4, style: 'bar', goal: 4 }, timer: { timeLeft: 80 } },
      },
    ],
  });
  expect(parts.registry.find('convoy')).toMatchObject({ failReason: 'The trucks left', failOnTimeout: true });
  advance(3_550_000, 10_000);
  expect([heard, printed]).toEqual([['Destroy(convoy)'], []]);
});

test('a failure is stored before its callback runs, so a crash cannot undo it', () => {
  const server = createServer();
  let outcome: unknown;
  const onFail = server.callback(() => {
    outcome = afterCrash(server).api.Get('job').outcome;
  });
  server.create({ persist: true, onFail });
  server.api.Fail('job');
  expect(outcome).toBe('failed');
});

test('a restart keeps goals, trust and failOnTimeout', () => {
  const old = createServer();
  const objectives = [{ id: 'x', trustClient: true, counter: { current: 0, goal: 1 } }, { id: 'y' }];
  old.api.Show(old.create({ objectives, maxTime: 5, failOnTimeout: true }), old.join());
  const { join, takeOver, step, advance, heard } = createServer(old.after(0));
  const source = join();
  takeOver([old.handOver()]);
  step(source, 1, 0, 1);
  advance(5000);
  expect(heard.filter((line) => /^[A-Z]/.test(line))).toEqual([
    'StatusChange(job,x,complete,pending,1)',
    'TimerEnd(job)',
    'Fail(job)',
  ]);
});

describe('a handover of format 2', () => {
  const text = readFileSync(new URL('../fixtures/handover-format-2.json', import.meta.url), 'utf8');

  test.each([
    ['as it was sealed', text],
    ['with its seal broken, through the schema', text.replace(/"checksum":-?\d+/, '"checksum":0')],
  ])('opens whole %s', (_, piece) => {
    const { login, takeOver, handOver, api, printed } = createServer({ unixMs: EPOCH + 10_000 });
    login('DRIVER');
    login('MOLE', job('police'));
    takeOver([piece]);
    expect(api.Get(7)).toMatchObject({
      title: 'Convoy',
      timeLeft: 600,
      paused: true,
      viewers: [1],
      activeTask: 'meet',
    });
    expect([api.Get('lost').outcome, api.GetViewers('lost'), printed]).toEqual(['failed', [1, 2], []]);
    // Between them its lists fill every column, so writing them again shows that none was lost.
    expect(JSON.parse(handOver()).lists).toEqual(JSON.parse(text).lists);
  });

  test('has a column for every field of a record', () => {
    const records = (JSON.parse(text).lists as Row[]).map((row) => JSON.parse(JSON.stringify(fromRow(row, 0))));
    const fieldsOf = (all: object[]) => [...new Set(all.flatMap(Object.keys))].sort();
    const { shape } = listRecord;
    expect(fieldsOf(records)).toEqual(fieldsOf([shape]));
    expect(fieldsOf(records.flatMap(({ tasks }) => tasks))).toEqual(fieldsOf([shape.tasks.element.shape]));
    expect(fieldsOf(records.flatMap(({ viewers }) => viewers))).toEqual(fieldsOf([shape.viewers.element.shape]));
  });
});
