import { describe, expect, test } from 'vitest';
import { type ServerOptions, startServer, statuses, titles } from '../support/server';

const STAGES = `{ { id = 1, name = 'Sign in', isDone = true }, { id = 1, name = 'Weld', count = '1', max = 4 }, 'Sign out' }`;

const APPS = {
  'qb-phone': (name: string, stages: string) => `'qb-phone:client:AddGroupStage', 1, '${name}', ${stages}`,
  slrn_groups: (name: string, stages: string) => `'slrn_groups:client:updateGroupStage', 1, '${name}', ${stages}`,
  'rep-tablet': (name: string, stages: string) =>
    `'rep-tablet:client:AddGroupStage', 1, { status = ${name !== 'WAITING'}, job = '${name}', stage = ${stages} }`,
};

/** `jobs` has the name of each group's job, and `group` is the player's. */
const EXPORTS = `jobs, asked = { 'Welding', 'Sweeping', 'WAITING' }, 0
  exports('GetGroupByMembers', function() asked = asked + 1 return group end)
  exports('getJobStatus', function(id) return jobs[id] end)
  exports('GetGroupStages', function() return ${STAGES} end)
  exports('getGroup', function() return group and { status = true, job = 'weld', stage = ${STAGES} } end)`;

async function withPhone(app: keyof typeof APPS, options?: ServerOptions) {
  const server = await startServer(options);
  server.sim.start(app, { serverLua: EXPORTS });
  const player = server.join();
  const send = (args: string) => {
    server.run(`TriggerClientEvent(${args})`);
    server.sim.advance(200);
    return titles(player);
  };
  return { ...server, player, send, stage: (name = 'Welding', stages = STAGES) => send(APPS[app](name, stages)) };
}

describe.each(Object.keys(APPS) as (keyof typeof APPS)[])('%s', (app) => {
  test('stages become a list, which follows them and outlives a resync', async () => {
    const { sim, player, stage } = await withPhone(app);
    expect(stage()).toEqual(['Welding']);
    expect(statuses(player)).toEqual(['complete', 'active', 'pending']);
    expect(player.sees()[0].tasks[1].counter).toEqual({ current: 1, total: 4, style: 'fraction' });
    stage('Welding', `{ { name = 'Sign in', isDone = false } }`);
    player.respawn();
    sim.advance(200);
    expect(statuses(player)).toEqual(['active']);
  });

  test('a status is not a title', async () => {
    const { stage } = await withPhone(app, { convars: { 'taskui:locale': 'de' } });
    const [german] = stage('IN_PROGRESS');
    expect([german, ...stage('DONE'), ...stage('OXY')]).toEqual([expect.stringMatching(/^Aktuell/), german, 'OXY']);
  });

  test('the list goes with the job, the character or the phone', async () => {
    const { sim, player, stage } = await withPhone(app, { framework: 'qbcore' });
    const login = (id: string) => sim.framework?.login(player, id);
    const ends = [() => stage('WAITING'), () => stage('Welding', '{}'), () => stage('Welding', 'nil')];
    login('FIRST');
    for (const end of [...ends, () => login('SECOND'), () => sim.framework?.logout(player), () => sim.stop(app)]) {
      expect(stage()).toEqual(['Welding']);
      end();
      sim.advance(200);
      expect(titles(player)).toEqual([]);
    }
  });

  test('what is malformed is ignored with one line', async () => {
    const { player, stage } = await withPhone(app);
    stage();
    expect([stage('Other', '"soon"'), player.console.length]).toEqual([['Welding'], 1]);
    stage('Other', '{ {}, "Sweep", true }');
    expect(player.sees()[0].tasks.map((task) => task.text)).toEqual(['Sweep']);
    expect(player.console.slice(1)).toEqual([expect.stringContaining('stage 1 has no name')]);
  });
});

test('qb-phone: the list goes once no group has the player, holes or not', async () => {
  const { stage, send } = await withPhone('qb-phone');
  const refresh = (member: number) =>
    send(
      `'qb-phone:client:RefreshGroupsApp', 1, { [2] = {}, [5] = { members = { { Player = 9 }, { Player = ${member} } } } }`,
    );
  expect([stage(), refresh(1), refresh(2)]).toEqual([['Welding'], ['Welding'], []]);
});

test.each(['qb-phone', 'slrn_groups'] as const)('%s: a refresh that has members shows their job', async (app) => {
  const { send } = await withPhone(app);
  const refresh = (status: string) =>
    send(`'${app}:client:RefreshGroupsApp', -1, {
      { status = 'Another', stage = ${STAGES}, members = { { Player = 2 } } },
      { status = '${status}', stage = ${STAGES}, members = { { Player = 1 } } } }`);
  expect(['Welding', 'Sweeping', 'WAITING'].map(refresh)).toEqual([['Welding'], ['Sweeping'], []]);
  expect(send(`'${app}:client:AddGroupStage', 1, 'Welding', ${STAGES}`)).toEqual(['Welding']);
  send(`'QBCore:Client:OnPlayerUnload', 1`);
  expect(['Welding', 'Sweeping'].map(refresh)).toEqual([[], ['Sweeping']]);
});

test('slrn_groups: the server says which job it is, however often other groups change', async () => {
  const { sim, send, player } = await withPhone('slrn_groups');
  const refresh = (group: number | 'nil', ...sizes: number[]) => {
    sim.lua('slrn_groups', `group = ${group}`);
    const groups = sizes.map((size, index) => `{ id = ${index + 1}, memberCount = ${size} }`);
    return send(`'slrn_groups:client:refreshGroups', -1, { ${groups.join(', ')} }`);
  };
  const askedDuring = (group: number | 'nil', ...sizes: number[]) => {
    sim.lua('slrn_groups', 'asked = 0');
    for (let count = 0; count < 40; count++) refresh(group, ...sizes, count + 2);
    return sim.lua<number>('slrn_groups', 'return asked');
  };
  expect(askedDuring('nil', 1, 1, 1)).toBeLessThanOrEqual(10);
  refresh(1, 2, 1, 1);
  sim.advance(1250);
  expect(titles(player)).toEqual(['Welding']);
  expect(askedDuring(1, 2, 1, 1)).toBe(0);
  const moves: Parameters<typeof refresh>[] = [[2, 1, 2, 1], [3, 1, 1, 2], [1, 2, 1, 1], ['nil']];
  const seen = moves.map((move) => {
    sim.advance(1250);
    return refresh(...move);
  });
  expect(seen).toEqual([['Sweeping'], [], ['Welding'], []]);
});

test.each([
  ['qb-phone', 'Welding'],
  ['slrn_groups', 'Welding'],
  ['rep-tablet', 'Current job'],
] as const)('%s: the job is back after taskui restarts', async (app, title) => {
  const { sim, player } = await withPhone(app);
  sim.lua(app, 'group = 1');
  sim.restart('taskui');
  sim.advance(500);
  expect(titles(player)).toEqual([title]);
});

test("rep-tablet: the title is the job's label, and never its key", async () => {
  const { stage, send } = await withPhone('rep-tablet');
  expect(['weld', 'Weld_2'].flatMap((key) => stage(key))).toEqual(['Current job', 'Current job']);
  send(`'rep-tablet:client:updateGroupJob', -1, { weld = { label = 'Shipyard' } }`);
  expect(stage('weld')).toEqual(['Shipyard']);
});

test('slrn_groups: a version without the export is reported, and the list stays', async () => {
  const { sim, stage, send } = await withPhone('slrn_groups');
  sim.start('slrn_groups', { serverLua: '' });
  sim.advance(200);
  stage();
  expect(send(`'slrn_groups:client:refreshGroups', -1, {}`)).toEqual(['Welding']);
  expect(sim.console).toEqual([expect.stringContaining("asking the phone for a player's group failed")]);
});

test('slrn_groups: a fork that only names groups ends the list of a player who left, without a line', async () => {
  const { sim, stage, send } = await withPhone('slrn_groups');
  sim.start('slrn_groups', { serverLua: "group = 1 exports('GetGroupByMembers', function() return group end)" });
  sim.advance(200);
  const refresh = () => send(`'slrn_groups:client:refreshGroups', -1, {}`);
  expect([stage(), refresh()]).toEqual([['Welding'], ['Welding']]);
  sim.lua('slrn_groups', 'group = nil');
  sim.advance(1250);
  expect([refresh(), sim.console]).toEqual([[], []]);
});

test("rep-tablet: the list goes with group 0, and not with another app's news", async () => {
  const { stage, send } = await withPhone('rep-tablet');
  stage();
  expect(send(`'qb-phone:client:RefreshGroupsApp', 1, {}`)).toEqual(['Welding']);
  expect([3, 0].map((id) => send(`'rep-tablet:client:UpdateGroupId', 1, ${id}`))).toEqual([['Welding'], []]);
});

test('taskui:mirrorStages false draws none', async () => {
  const { stage } = await withPhone('qb-phone', { convars: { 'taskui:mirrorStages': false } });
  expect(stage()).toEqual([]);
});
