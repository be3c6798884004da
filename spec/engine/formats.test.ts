// Records as released versions wrote them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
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
  expect(JSON.parse(first.disk.get('list:smuggling') as string)).toMatchObject({ format: 3, outcome: 'complete' });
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
    ...{ timeLeft: 590, paused: false, outcome: 'failed', failReason: 'The trucks left', failCause: 'script' },
    objectives: [
      { id: 'meet', text: 'Meet the trucks', status: 'complete', coords: { x: 10, y: -20, z: 30.5 }, arriveWithin: 25 },
      {
        ...{ id: 'load', text: 'Load the crates', status: 'pending', trustClient: true },
        ...{ counter: { current: 1, total: 4, style: 'bar', goal: 4 }, timer: { timeLeft: 80 } },
      },
    ],
  });
  expect(parts.core.registry.find('convoy')).toMatchObject({ failReason: 'The trucks left', failOnTimeout: true });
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
    expect.stringMatching(/^Step\(job,x,1,/),
    'StatusChange(job,x,complete,pending,1)',
    'TimerEnd(job)',
    'Fail(job)',
  ]);
});

test('a handover of format 2 opens whole', () => {
  const text = readFileSync(new URL('../fixtures/handover-format-2.json', import.meta.url), 'utf8');
  const { login, takeOver, handOver, printed, viewers } = createServer({ unixMs: EPOCH + 10_000, running: ['job'] });
  login('DRIVER');
  login('MOLE', job('police'));
  takeOver([text]);
  expect([viewers('7'), viewers('lost'), printed]).toEqual([[1], [1, 2], []]);
  // Between them its lists fill every column, so writing them again shows that none was lost.
  const common = {
    ageMs: 31_536_000_000,
    tasks: [],
    nextKey: 0,
    viewers: [],
  };
  expect(JSON.parse(handOver()).lists).toEqual([
    {
      ...{ ...common, id: 7, serial: 1, owner: 'job', title: 'Convoy', description: 'Keep together', position: 'left' },
      ...{ clockMs: 600_000, autoClose: 30, failOnTimeout: true, publish: true, accent: '#38bdf8', paused: true },
      ...{ groups: [{ job: 'police', minGrade: 0 }], nextKey: 2 },
      callbacks: { onTimerEnd: 'job:1:2', onTaskTimerEnd: 'job:1:3', onComplete: 'job:1:0', onFail: 'job:1:1' },
      tasks: [
        {
          ...{ key: 0, id: 'meet', text: 'Meet the trucks', status: 'pending', description: 'At the depot' },
          ...{ coords: [10, -20, 30.5], arriveWithin: 25 },
        },
        {
          ...{
            key: 1,
            id: 2,
            text: 'Load the crates',
            status: 'pending',
            optional: true,
            parent: 0,
            trustClient: true,
          },
          ...{ counter: { current: 0, total: 4 }, counterStyle: 'bar', counterGoal: 4, timer: 90_000 },
        },
      ],
      viewers: [
        { key: 'character:DRIVER', source: 1, knownAs: 1 },
        { key: 'character:GONE', knownAs: 3, graceMs: 590_000 },
        { key: 'character:MOLE', source: 2, hidden: true },
      ],
    },
    {
      ...{ ...common, id: 'lost', serial: 2, owner: 'job', autoClose: 60, closeInMs: 50_000, everyone: true },
      ...{ outcome: 'failed', isOver: true, failReason: 'Spotted', failCause: 'script', callbacks: {} },
    },
    {
      ...{ ...common, id: 'daily', serial: 3, owner: 'quests', clockMs: 0, persist: true },
      ...{ overdue: ['clock'], expects: ['onTimerEnd'], callbacks: {} },
    },
  ]);
});

describe('format 3', () => {
  const read = (name: string) => readFileSync(new URL(`../fixtures/${name}-format-3.json`, import.meta.url), 'utf8');
  const piece = read('handover').trim();

  test.each([
    ['as it was written', piece],
    ['with a wrong checksum, through the schema', piece.replace(/"checksum":-?\d+/, '"checksum":0')],
  ])('a handover opens whole %s', (_, text) => {
    const { login, drop, takeOver, handOver, printed } = createServer({ unixMs: EPOCH + 9000 });
    login('DRIVER');
    drop(login('HACKER'));
    login('MOLE', job('police'));
    takeOver([text]);
    expect([JSON.parse(handOver()).lists, printed]).toEqual([JSON.parse(piece).lists, []]);
  });

  test('stored lists open whole, less their entities, which do not outlive the server', () => {
    const stored: [string, string][] = Object.entries(JSON.parse(read('list')));
    const { api, disk, handOver, printed } = createServer({ disk: new Map(stored), unixMs: EPOCH + 9000 });
    disk.clear();
    for (const id of api.GetLists()) api.Update(id, {});
    handOver();
    const expected = stored.map(([, text]) => JSON.parse(text));
    for (const task of expected[0].tasks.filter(({ target }) => target)) {
      Object.assign(task, { entity: true, netId: undefined, target: {}, isStartOwed: true });
    }
    expected[0].ownedEntities = undefined;
    expected.find(({ claim }) => claim).claim.payees[0].source = undefined;
    expect([stored.map(([key]) => JSON.parse(disk.get(key) ?? '')), printed]).toEqual([expected, []]);
  });
});
