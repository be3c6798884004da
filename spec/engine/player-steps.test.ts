// What a modified client can and cannot do to the server's lists.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createServer } from './happenings';

const OBJECTIVES = [
  { id: 'crates', trustClient: true, counter: { current: 0, goal: 100 } },
  { id: 'under', parent: 'crates', trustClient: true },
  { id: 'side', optional: true, coords: [100, 0, 0], arriveWithin: 10 },
  { id: 'later', trustClient: true, coords: [100, 0, 0], arriveWithin: 10 },
];

function withViewer(options = {}) {
  const server = createServer(options);
  const [viewer, stranger] = [server.join(), server.join()];
  server.api.Show(server.create({ objectives: OBJECTIVES }), viewer);
  server.advance(50);
  return { ...server, viewer, stranger, count: () => server.api.Get('job').objectives[0].counter?.current };
}
type Server = ReturnType<typeof withViewer>;

test('a viewer completes, fails and counts what is in play, and scripts hear who did', () => {
  const { api, step, viewer, heard, count } = withViewer();
  api.SetCounter('job', 'crates', 99);
  step(viewer, 1, 1, 'failed');
  for (const delta of [-1, 1, 1]) step(viewer, 1, 0, delta);
  step(viewer, 1, 3, 'complete');
  expect([count(), heard.filter((line) => !line.startsWith('Step'))]).toEqual([
    100,
    [
      'StatusChange(job,under,failed,pending,1)',
      'StatusChange(job,crates,complete,pending,1)',
      'StatusChange(job,later,complete,pending,1)',
    ],
  ]);
});

const UNMOVED: [string, unknown[], ((server: Server) => unknown)?][] = [
  ['is not in play yet', [1, 3, 'complete']],
  ['is not flagged', [1, 2, 'complete']],
  ['is done already', [1, 0, 'failed'], ({ complete }) => complete('crates')],
  ['is under an objective that is done', [1, 1, 'complete'], ({ complete }) => complete('crates')],
  ['is flagged no more', [1, 0, 1], ({ api }) => api.UpdateTask('job', 'crates', { trustClient: false })],
  ['is in a failed list', [1, 0, 'complete'], ({ api }) => api.Fail('job')],
  ['is in a list that was hidden', [1, 0, 'complete'], ({ api }) => api.Hide('job', 1)],
  [
    'was in an earlier list of that id',
    [1, 0, 1],
    ({ api, create }) => api.Show(create({ objectives: OBJECTIVES }), 1),
  ],
  ['has no counter', [1, 1, 1]],
  ['has no place to arrive at', [1, 0, 'arrive']],
  ['is counted by 2', [1, 0, 2]],
  ['is set to active', [1, 0, 'active']],
];

test.each(UNMOVED)('nothing happens to an objective that %s', (_, message, prepare) => {
  const server = withViewer();
  server.positions.set(server.viewer, [100, 0, 0]);
  prepare?.(server);
  const before = server.api.Get('job');
  server.step(server.viewer, ...message);
  expect([server.api.Get('job'), server.printed]).toEqual([before, []]);
});

test('nothing that a stranger or a broken client sends is taken, answered or printed', () => {
  const { api, step, viewer, stranger, advance, printed, sent } = withViewer();
  const [before, messages] = [api.Get('job').objectives, sent.length];
  step(stranger, 1, 0, 'complete');
  fc.assert(
    fc.property(fc.array(fc.anything(), { maxLength: 4 }), (junk) => {
      step(viewer, ...junk);
      step(viewer, 1, ...junk);
      advance(100);
    }),
    { seed: 11, numRuns: 200 },
  );
  expect([api.Get('job').objectives, printed, sent.length]).toEqual([before, [], messages]);
});

test('a player gets 20 steps in any second, whatever the others do', () => {
  const { api, step, viewer, stranger, advance, count } = withViewer();
  const flood = (source: number) => Array.from({ length: 50 }, () => step(source, 1, 0, 1));
  const counts = [0, 950, 50].map((ms) => {
    advance(ms);
    flood(viewer);
    return count();
  });
  api.Show('job', stranger);
  flood(stranger);
  expect([...counts, count()]).toEqual([20, 20, 40, 60]);
});

describe('an arrival', () => {
  test.each([
    [[110, 0, 0], 'complete'],
    [[110.1, 0, 0], 'pending'],
    [[100, 0, 11], 'pending'],
    [[Number.NaN, 0, 0], 'pending'],
    [undefined, 'pending'],
  ])('of a player whom the server has at %j leaves the objective %s', (position, status) => {
    const { api, step, viewer, positions } = withViewer();
    if (position) positions.set(viewer, position as [number, number, number]);
    step(viewer, 1, 2, 'arrive');
    step(viewer, 1, 3, 'arrive');
    expect(api.Get('job').objectives.map((task) => task.status)).toEqual(['pending', 'pending', status, 'pending']);
  });

  test.each([
    ['Create', ({ create }: Server) => create({ objectives: OBJECTIVES })],
    ['AddTask', ({ api }: Server) => api.AddTask('job', OBJECTIVES[2])],
    ['UpdateTask', ({ api }: Server) => api.UpdateTask('job', 'x', { arriveWithin: 3 })],
  ])('set by %s says once that it needs OneSync', (_, set) => {
    const server = createServer({ oneSync: false }) as Server;
    server.create();
    expect(server.printed).toEqual([]);
    set(server);
    expect(server.printed).toEqual([expect.stringContaining('job: arriveWithin needs OneSync')]);
    server.advance(60_000);
    server.create({ objectives: OBJECTIVES });
    expect(server.printed.filter((line) => line.includes('OneSync'))).toHaveLength(1);
  });
});
