import { describe, expect, test } from 'vitest';
import { job } from '../engine/happenings';
import { type CrewServer, crashed, crewServer, restarted } from './server';

const POLICE = { job: 'police' };

/** Characters a and b are police, c is not. Nobody has been shown the list. */
function three(fields: object = {}) {
  const server = crewServer();
  server.create({ persist: true, ...fields });
  for (const character of ['a', 'b', 'c']) server.enter(character, character === 'c' ? [] : [job('police')]);
  return server;
}

function crew(fields: object = {}) {
  const server = three({ persist: false, ...fields });
  server.api.Show('job', [1, 2]);
  return server;
}

function noting({ api, callback }: CrewServer) {
  const changes: string[] = [];
  const note = (_: unknown, member: unknown) => {
    const { character, player = '-', state } = member as Record<string, unknown>;
    changes.push(`${character} ${player} ${state}`);
  };
  api.Update('job', { onMemberChange: callback(note) });
  return changes;
}

type Shows = (api: CrewServer['api']) => unknown;

describe.each<[string, Shows, string[]]>([
  ['a role by name', (api) => api.Show('job', [1, 3], { role: 'x' }), ['a x up', 'c x up']],
  [
    'a later Show without options',
    (api) => [api.Show('job', 1, { role: 'x' }), api.Show('job', 2, { watch: true }), api.Show('job', [1, 2])],
    ['a x up'],
  ],
  [
    'a later Show with options',
    (api) => [
      api.Show('job', 1, { role: 'x' }),
      api.Show('job', 2, { watch: true }),
      api.Show('job', 1, {}),
      api.Show('job', 2, { role: 'y' }),
    ],
    ['a up', 'b y up'],
  ],
  [
    'Hide and then Show',
    (api) => [api.Show('job', 1, { watch: true }), api.Hide('job', 1), api.Show('job', 1)],
    ['a up'],
  ],
  [
    'a group with a role',
    (api) => [api.ShowToGroup('job', POLICE, { role: 'x' }), api.ShowToGroup('job', POLICE)],
    ['a x up', 'b x up'],
  ],
  [
    'a group that is told to watch',
    (api) => [api.ShowToGroup('job', POLICE, { role: 'x' }), api.ShowToGroup('job', POLICE, { watch: true })],
    [],
  ],
  [
    'a name, and then a group',
    (api) => [api.Show('job', 2, { role: 'x' }), api.ShowToGroup('job', POLICE, { watch: true })],
    ['b x up'],
  ],
  [
    'a group, and then a name',
    (api) => [api.ShowToGroup('job', POLICE), api.Show('job', 1, { watch: true })],
    ['b up'],
  ],
  [
    'everyone watching, and a name',
    (api) => [api.Show('job', 3), api.Show('job', -1, { watch: true }), api.Show('job', -1)],
    ['c up'],
  ],
  [
    'a group that watches everyone',
    (api) => [api.ShowToGroup('job', POLICE, { watch: true }), api.Show('job', -1, { role: 'x' })],
    ['c x up'],
  ],
])('%s', (_, show, expected) => {
  const enterAll = (server: CrewServer) => {
    for (const character of ['a', 'b', 'c']) server.enter(character, character === 'c' ? [] : [job('police')]);
    return server;
  };
  const reconnected = (server: CrewServer) => {
    for (const player of [1, 2, 3]) server.drop(player);
    return enterAll(server);
  };

  test.each<[string, (server: CrewServer) => CrewServer]>([
    ['as it is', (server) => server],
    ['after reconnects', reconnected],
    ['after a restart of taskui', restarted],
    ['after a crash', (server) => enterAll(crashed(server))],
  ])('gives its members %s', (_, mishap) => {
    const old = three();
    show(old.api);
    old.advance(1000);
    const seen = old.viewers().length;
    const next = mishap(old);
    expect([next.members(), next.viewers().length]).toEqual([expected, seen]);
  });
});

describe('GetMembers', () => {
  test('is in the order of joining, through a reconnect and a crash', () => {
    const old = three();
    for (const player of [3, 1, 2, 3]) old.api.Show('job', player);
    old.drop(3);
    old.enter('c');
    old.advance(1000);
    expect([old.members(), crashed(old).members()]).toEqual([
      ['c up', 'a up', 'b up'],
      ['c away', 'a away', 'b away'],
    ]);
  });

  test("has the character's name or else the player's, and no player for one who is away", () => {
    const { api, framework, drop } = crew();
    framework.names.set(1, 'Driver');
    framework.down.add(1);
    api.Show('job', 1, { role: 'x' });
    drop(2);
    expect(api.GetMembers('job')).toStrictEqual([
      { player: 1, character: 'a', name: 'Driver', role: 'x', state: 'down' },
      { character: 'b', name: 'Player 2', state: 'away' },
    ]);
  });

  test('with no framework, still has the name after a crash', () => {
    const old = crewServer();
    old.api.Show(old.create({ persist: true }), old.join());
    old.advance(1000);
    expect(crashed(old).api.GetMembers('job')).toEqual([{ character: 'license:1', name: 'Player 1', state: 'away' }]);
  });

  test('with no framework, has the licence, and one whose ped is dead is down', () => {
    const { api, create, join, deadPeds, members } = crewServer();
    api.Show(create(), [join(), join()]);
    deadPeds.add(2);
    expect(members()).toEqual(['license:1 up', 'license:2 down']);
  });
});

describe('onMemberChange', () => {
  test('tells of a join, each new state and a leaving, and never of a watcher', () => {
    const server = three({ persist: false });
    const { api, framework, advance, drop, enter } = server;
    const changes = noting(server);
    const happenings = [
      () => api.Show('job', [1, 2]),
      () => api.Show('job', 3, { watch: true }),
      () => framework.down.add(1),
      () => framework.down.clear(),
      () => drop(2),
      () => enter('b'),
      () => api.Show('job', 4, { watch: true }),
      () => api.Show('job', 1, { role: 'x' }),
      () => drop(1),
      () => advance(600_000, 1000),
      () => api.Destroy('job'),
    ];
    const heard = happenings.map((happen) => {
      happen();
      advance(1100);
      return changes.splice(0).join(', ');
    });
    expect(heard).toEqual([
      'a 1 up, b 2 up',
      '',
      'a 1 down',
      'a 1 up',
      'b - away',
      'b 4 up',
      'b 4 left',
      '',
      'a - away',
      'a - left',
      '',
    ]);
  });

  test('tells characters apart on a list for everyone', () => {
    const server = crew();
    server.api.Show('job', -1);
    const changes = noting(server);
    server.roster.loaded(1, 'd', []);
    server.roster.loaded(3, 'e', []);
    server.advance(100);
    expect(changes.sort()).toEqual(['a - away', 'c - left', 'd 1 up', 'e 3 up']);
  });

  test('may hide members and destroy the list', () => {
    const { api, callback, printed, advance, clock } = three({ persist: false, showCrew: true });
    const states: unknown[] = [];
    const react = (_: unknown, member: unknown) =>
      states.push((member as { state: string }).state) < 3 ? api.Hide('job', 1) : api.Destroy('job');
    api.Update('job', { onMemberChange: callback(react) });
    api.Show('job', [1, 2]);
    advance(2000);
    expect([states, api.GetLists(), printed, clock.sleepers.size]).toEqual([['up', 'up', 'left'], [], [], 0]);
  });
});

describe('failing', () => {
  test.each<[string, number[], number[], string | undefined]>([
    ['any', [1], [], 'down'],
    ['any', [3], [1], undefined],
    ['all', [1, 3], [], undefined],
    ['all', [1, 2], [], 'down'],
    ['all', [1], [2], 'down'],
    ['all', [], [1, 2], undefined],
  ])('failOnDown %s, with %j down and %j away', (failOnDown, down, away, cause) => {
    const { api, framework, drop, advance } = crew();
    api.Show('job', 3, { watch: true });
    api.Update('job', { failOnDown });
    advance(1000);
    for (const player of down) framework.down.add(player);
    for (const player of away) drop(player);
    advance(2000);
    expect(api.Get('job').failCause).toBe(cause);
  });

  test('failWhenEmpty waits for a first member, ignores watchers, and starts again on a return', () => {
    const { api, drop, enter, advance } = three({ failWhenEmpty: 10 });
    api.Show('job', 3, { watch: true });
    advance(20_000);
    api.Show('job', 1);
    drop(1);
    advance(9000);
    drop(enter('a'));
    advance(9900);
    expect(api.Get('job').outcome).toBeUndefined();
    advance(300);
    expect(api.Get('job').failCause).toBe('empty');
  });

  test('failWhenEmpty that is set after the last member has left counts from then', () => {
    const { api, advance } = crew();
    api.Hide('job', -1);
    api.Update('job', { failWhenEmpty: 10 });
    advance(10_100);
    expect(api.Get('job').failCause).toBe('empty');
  });

  test.each([
    [false, false, 1],
    [false, true, 0],
    [true, false, 0],
  ])('failOnDown with OneSync: %s and a framework: %s prints %i warnings', (oneSync, hasFramework, count) => {
    const { api, create, enter, join, advance, printed } = crewServer({ oneSync });
    create({ failOnDown: 'any' });
    api.Show('job', hasFramework ? enter('a') : join());
    advance(3000);
    expect(printed.filter((line) => line.includes('failOnDown needs OneSync'))).toHaveLength(count);
  });

  test('failWhenEmpty counts on through a restart', () => {
    const old = crew({ persist: true, failWhenEmpty: 10 });
    old.api.Hide('job', -1);
    old.advance(6000);
    const { api, advance } = restarted(old);
    const causes = [3900, 200].map((ms) => [advance(ms), api.Get('job').failCause][1]);
    expect(causes).toEqual([undefined, 'empty']);
  });

  test('failWhenEmpty remembers through a crash that a group had members', () => {
    const old = crewServer();
    old.api.ShowToGroup(old.create({ persist: true, failWhenEmpty: 10 }), POLICE);
    old.advance(2000);
    old.enter('a', [job('police')]);
    old.advance(2000);
    const { api, advance } = crashed(old);
    advance(11_000);
    expect(api.Get('job').failCause).toBe('empty');
  });
});

describe('steps', () => {
  function withRoles() {
    const server = three({ objectives: [{ id: 'x', text: 'Hack', role: 'hacker', counter: { goal: 99 } }] });
    server.api.Show('job', 1, { role: 'hacker' });
    server.api.Show('job', 2);
    server.api.Show('job', 3, { watch: true, role: 'hacker' });
    return server;
  }
  const takers = ({ api }: CrewServer) => [1, 2, 3, 4].filter((player) => api.TakeStep('job', 'x', player));

  test('a role is for its members, also while they are down, and for any member while none is connected', () => {
    const server = withRoles();
    const seen = [takers(server)];
    for (const change of [() => server.framework.down.add(1), () => server.drop(1), () => server.enter('a')]) {
      change();
      seen.push(takers(server));
    }
    expect(seen).toEqual([[1], [], [2], [4]]);
  });

  test('a role holds from the first tick after a restart', () => {
    expect(takers(restarted(withRoles()))).toEqual([1]);
  });

  describe("who = 'all'", () => {
    function meeting(more: object = {}) {
      const server = crew({
        objectives: [{ id: 'x', text: 'Meet', coords: [50, 0, 0], arriveWithin: 5, who: 'all', ...more }],
      });
      const { api, positions, parts, advance } = server;
      api.Show('job', 3, { watch: true });
      const list = parts.core.registry.find('job');
      const go = (player: number, x: number) => {
        positions.set(player, [x, 0, 0]);
        server.step(player, list?.serial, 0, 'arrive');
        advance(2100);
      };
      for (const player of [1, 2, 3]) go(player, 0);
      return { ...server, go, state: () => api.Get('job').outcome ?? list?.tasks[0].tally?.join('/') };
    }

    test('needs all at once, and no watcher', () => {
      const { go, state } = meeting();
      const moves = [
        [3, 50],
        [1, 50],
        [1, 0],
        [2, 50],
        [1, 50],
      ];
      expect(moves.map(([player, x]) => [go(player, x), state()][1])).toEqual(['0/2', '1/2', '0/2', '1/2', 'complete']);
    });

    test.each<[string, (server: CrewServer) => unknown]>([
      ['goes down', ({ framework }) => framework.down.add(2)],
      ['drops', ({ drop }) => drop(2)],
      ['logs out', ({ roster }) => roster.unloaded(2)],
      ['is hidden', ({ api }) => api.Hide('job', 2)],
    ])('does not wait for one who %s', (_, leave) => {
      const server = meeting();
      server.go(1, 50);
      leave(server);
      server.advance(2000);
      expect(server.state()).toBe('complete');
    });

    test('needs at least one who is up, and counts one who gets up there', () => {
      const { framework, go, advance, state } = meeting();
      for (const player of [1, 2]) framework.down.add(player);
      go(1, 50);
      expect(state()).toBe('0/0');
      framework.down.delete(1);
      advance(2100);
      expect(state()).toBe('complete');
    });

    test('with a role, waits only for those who have it', () => {
      const { api, go, state } = meeting({ role: 'driver' });
      api.Show('job', 2, { role: 'driver' });
      go(2, 50);
      expect(state()).toBe('complete');
    });
  });
});

describe('what is sent', () => {
  test('showCrew has the first 8 members with their states, and Update switches it', () => {
    const { api, enter, framework, drop, advance, headerOf } = crew();
    for (const character of 'defghijk') api.Show('job', enter(character));
    api.Show('job', 1, { role: 'x' });
    api.Update('job', { showCrew: true });
    framework.down.add(2);
    drop(4);
    advance(2000);
    const drawn = headerOf(1).crew as object[];
    expect([drawn.length, ...drawn.slice(0, 3)]).toEqual([
      8,
      { name: 'Player 1', state: 'up', role: 'x' },
      { name: 'Player 2', state: 'down' },
      { name: 'Player 4', state: 'away' },
    ]);
    api.Update('job', { showCrew: false });
    advance(100);
    expect(headerOf(1).crew).toBeUndefined();
  });

  test('a watcher gets no crew, summary or payment, until they are a member', () => {
    const { api, framework, advance, sent, request, headerOf } = crew({ showCrew: true, summary: [['Take', 'Gold']] });
    api.Show('job', 3, { watch: true });
    api.SetReward('job', { cash: 4321 });
    advance(100);
    framework.down.add(1);
    advance(2000);
    api.Complete('job');
    advance(100);
    request(3);
    advance(100);
    const secrets = (player: number) => [
      ...new Set(JSON.stringify(sent.filter(({ to }) => to === player)).match(/Player 1|Gold|4321/g)),
    ];
    expect([secrets(2), secrets(3), headerOf(3).outcome]).toEqual([
      ['Player 1', 'Gold', '4321'],
      [],
      headerOf(2).outcome,
    ]);
    api.Show('job', 3, {});
    advance(100);
    expect(secrets(3).sort()).toEqual(['Gold', 'Player 1']);
  });

  test('a change is packed once for each kind of viewer', () => {
    const { api, enter, advance, sent } = crew({ summary: [['Take', 'Gold']] });
    for (let count = 0; count < 12; count++)
      api.Show('job', enter(`n${count}`), [{ watch: true }, { role: 'x' }, { role: 'y' }][count % 3]);
    const packings = (change: () => unknown) => {
      advance(100);
      sent.length = 0;
      change();
      advance(100);
      return [new Set(sent.map(({ message }) => message)).size, sent.length];
    };
    expect(packings(() => api.SetCounter('job', 'x', 1, 2))).toEqual([1, 14]);
    expect(packings(() => api.Update('job', { showCrew: true }))).toEqual([1, 10]);
    expect(packings(() => api.Complete('job'))).toEqual([2, 14]);
  });
});

test.each<[string, object, boolean]>([
  ['no crew feature', {}, false],
  ['failWhenEmpty', { failWhenEmpty: 5 }, false],
  ['failOnDown', { failOnDown: 'any' }, true],
  ['showCrew', { showCrew: true }, true],
])('a list with %s, a role and a reward polls only to know who is down', (_, fields, polls) => {
  const { api, advance, clock } = crew(fields);
  api.Show('job', 1, { role: 'x' });
  api.SetReward('job', { cash: 1 });
  advance(3000);
  expect(clock.sleepers.size > 0).toBe(polls);
  api.Update('job', { failOnDown: false, showCrew: false });
  advance(3000);
  expect(clock.sleepers.size).toBe(0);
});

test('GetParty is the connected group in order, else the player alone, and empty for one who is not connected', () => {
  const { api, parties } = three();
  parties.push([3, 9, 1]);
  expect([3, 2, 9].map((player) => api.GetParty(player))).toEqual([[1, 3], [2], []]);
});
