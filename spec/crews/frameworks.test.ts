// Crews and rewards through the whole product: Lua, the release, a framework and the players' screens.
import { describe, expect, test } from 'vitest';
import type { Framework, FrameworkName, Player } from '../../js/sim';
import { startServer } from '../support/server';

async function crewOn(name?: FrameworkName) {
  const server = await startServer({ framework: name });
  const { sim, run } = server;
  const framework = sim.framework as Framework;
  const enter = (character: number, characterName = `Member ${character}`) => {
    const player = server.join({ license: `license:${character}` });
    if (name) framework.login(player, character, { name: characterName });
    sim.advance(300);
    return player;
  };
  run(`rewards = {}
    AddEventHandler('taskui:onReward', function(id, player, paid)
      table.insert(rewards, ('%s %d %d %d'):format(id, player, paid.cash, paid.bank))
    end)`);
  return {
    ...{ ...server, framework, enter },
    players: [enter(1), enter(2)],
    setDown: (player: Player) => (name ? framework.setDown(player, true) : player.kill()),
    paid: () => framework.payments().map(({ character, amount }) => `${character} ${amount}`),
  };
}

const crewOf = (player: Player) => player.sees()[0].crew?.map(({ name, state }) => `${name} ${state}`);

describe.each(['esx', 'qbcore', 'qbox', 'ox', undefined] as const)('on %s', (name) => {
  test('the crew is drawn, and keeps its roles and callback through a reconnect and a restart', async () => {
    const { sim, run, ask, enter, players, setDown } = await crewOn(name);
    run(`open { showCrew = true, failOnDown = 'all', onMemberChange = function(_, one) table.insert(calls, one.state) end }
      api.Show('run', 2, { role = 'driver' }) api.Show('run', 1)`);
    players[1].drop();
    sim.advance(500);
    sim.restart('taskui');
    sim.advance(1000);
    const [one, two, twoAgain] = name ? ['Member 1', 'Member 2', 'Member 2'] : ['Player 1', 'Player 2', 'Player 3'];
    expect(crewOf(players[0])).toEqual([`${two} away`, `${one} up`]);
    const back = enter(2);
    setDown(players[0]);
    sim.advance(2000);
    expect([crewOf(back), ask("api.GetMembers('run')[1].role"), ask("api.TakeStep('run', 'load', 1)")]).toEqual([
      [`${twoAgain} up`, `${one} down`],
      'driver',
      false,
    ]);
    setDown(back);
    sim.advance(2000);
    expect([ask('calls'), ask("api.Get('run').failCause")]).toEqual([
      ['up', 'up', 'away', 'up', 'down', 'down'],
      'down',
    ]);
  });

  test('a reward is paid when onComplete first waits, and to one who returns after a restart', async () => {
    const { sim, run, ask, enter, players, paid } = await crewOn(name);
    run(`open { onComplete = function(id) api.SetReward(id, { cash = 10, bank = 5 }) Wait(500) api.SetReward(id, false) end }
      api.Show('run', { 1, 2 })`);
    players[1].drop();
    run("api.Complete('run')");
    expect([ask('rewards'), players[0].sees()[0].payment]).toEqual([['run 1 10 5'], { cash: 10, bank: 5 }]);
    sim.advance(1000);
    sim.restart('taskui');
    const back = enter(2);
    sim.restart('taskui');
    sim.advance(1000);
    expect([ask('rewards'), back.sees()[0].payment]).toEqual([['run 1 10 5', 'run 3 10 5'], { cash: 10, bank: 5 }]);
    if (name && name !== 'ox') expect(paid()).toEqual(['1 10', '1 5', '2 10', '2 5']);
    else expect(sim.console.join()).toContain('no framework money');
  });
});

test.each(['esx', 'qbcore', 'qbox'] as const)(
  'on %s, a list that completes as a member drops still owes them',
  async (name) => {
    const { sim, run, enter, players, paid } = await crewOn(name);
    run(`api.SetReward(open(), { bank = 5 }) api.Show('run', 2)
    AddEventHandler('playerDropped', function() api.Complete('run') end)`);
    players[1].drop();
    sim.advance(1000);
    enter(2);
    expect([paid(), sim.console.filter((line) => line.includes('not paid'))]).toEqual([['2 5'], []]);
  },
);

describe('a payment that finishes later', () => {
  test('stays owed while ox_inventory loads, through a restart, and its event comes with the money', async () => {
    const { sim, run, ask, paid } = await crewOn('qbox');
    sim.lua('ox_inventory', "exports('GetInventory', function() return Inventory or false end)");
    run("api.SetReward(open(), { cash = 5 }) api.Show('run', 1) api.Complete('run')");
    sim.restart('taskui');
    sim.advance(1000);
    expect([paid(), ask('rewards')]).toEqual([[], []]);
    sim.lua('ox_inventory', 'Inventory = {}');
    sim.advance(500);
    expect([paid(), ask('rewards')]).toEqual([['1 5'], ['run 1 5 0']]);
  });

  async function waitingFor(result: string) {
    const server = await crewOn('qbox');
    server.sim.lua(
      'qbx_core',
      `local own = Loaded(1).Functions local add = own.AddMoney function own.AddMoney(...) Wait(1000) return ${result} end`,
    );
    server.run("api.SetReward(open(), { bank = 5 }) api.Show('run', 1) api.Complete('run')");
    await new Promise(setImmediate);
    expect(server.ask('rewards')).toEqual([]);
    return { ...server, lines: () => server.sim.console.filter((line) => line.includes('5 bank')) };
  }

  test.each([
    ['add(...)', ['run 1 0 5'], []],
    ['false', [], [expect.stringContaining('(1) is owed 5 bank: the framework')]],
  ])('has its event or its line when an AddMoney that waits gives %s', async (result, events, expected) => {
    const { sim, ask, lines } = await waitingFor(result);
    sim.advance(1500);
    await new Promise(setImmediate);
    expect([ask('rewards'), lines()]).toEqual([events, expected]);
  });

  test('is printed if taskui stops before the answer, and is not made again', async () => {
    const { sim, paid, lines } = await waitingFor('add(...)');
    sim.restart('taskui');
    sim.advance(5000);
    expect([paid(), lines()]).toEqual([['1 5'], [expect.stringContaining('whether it paid 5 bank to 1')]]);
    // The framework answers a taskui that has gone.
    sim.errors.length = 0;
  });
});

test("a role's row is marked for the others, who get no blip or distance, and a watcher has the blip", async () => {
  const { sim, run, enter, players } = await crewOn();
  players.push(enter(3));
  run(`open { objectives = { { id = 'hack', text = 'Hack', role = 'hacker', coords = { 100, 0, 0 } } } }
    api.Show('run', 1, { role = 'hacker' }) api.Show('run', 2) api.Show('run', 3, { watch = true })`);
  const rowOf = (player: Player) => {
    sim.advance(1000);
    const [{ role, mine = true, distance }] = player.sees()[0].tasks;
    return [role, mine, distance !== undefined, player.blips.size];
  };
  expect(players.slice(0, 2).map(rowOf)).toEqual([
    ['hacker', true, true, 1],
    ['hacker', false, false, 0],
  ]);
  expect(players[2].blips.size).toBe(1);
  players[0].drop();
  expect(rowOf(players[1])).toEqual(['hacker', true, true, 1]);
});

test('a player who waits for the others sends at most 30 events a minute, and a watcher none', async () => {
  const { sim, run, enter, players } = await crewOn();
  const watcher = enter(3);
  run(`open { objectives = { { id = 'meet', text = 'Meet', coords = { 50, 0, 0 }, arriveWithin = 5, who = 'all' } } }
    api.Show('run', { 1, 2 }) api.Show('run', 3, { watch = true })
    steps = { 0, 0, 0 }
    for _, name in ipairs { 'taskui:step', 'taskui:request' } do RegisterNetEvent(name, function() steps[source] = steps[source] + 1 end) end`);
  players[0].coords = watcher.coords = { x: 50, y: 0, z: 0 };
  sim.advance(60_000);
  const [waiting, ...others] = run<number[]>('return steps');
  expect([waiting > 0 && waiting <= 30, others, players[0].sees()[0].tasks[0].counter]).toMatchObject([
    true,
    [0, 0],
    { current: 1, total: 2 },
  ]);
});

test('a name with codes, HTML and console colours stays text', async () => {
  const { sim, run, ask, enter } = await crewOn('qbcore');
  const name = '~r~<b>^1Red ~INPUT_CONTEXT~';
  const player = enter(3, name);
  run("api.SetReward(open { showCrew = true }, { cash = 1, minTime = 60 }) api.Show('run', 3) api.Complete('run')");
  expect([crewOf(player), ask("api.GetMembers('run')[1].name")]).toEqual([[`${name} up`], name]);
  expect(sim.console.join()).toContain('"~r~<b>\\x5e1Red ~INPUT_CONTEXT~" (3)');
});

test.each([
  "GetMembers('own')",
  'GetParty(1)',
  "SetReward('own', { cash = 1 })",
  "ShowToGroup('own', { job = 'police' }, { watch = true })",
])('on the client, %s is refused with a line', async (call) => {
  const { sim, players } = await crewOn();
  sim.start('local', { clientLua: "exports.taskui:Create { id = 'own', title = 'Own' }" });
  sim.advance(300);
  const answer = players[0].lua(
    'local',
    `local answer = exports.taskui:${call} return answer and next(answer) ~= nil or false`,
  );
  expect([answer, players[0].console]).toEqual([
    false,
    [expect.stringMatching(new RegExp(`${call.split('(')[0]}.*server`))],
  ]);
});
