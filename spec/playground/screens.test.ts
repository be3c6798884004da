import { expect, test } from 'vitest';
import { SAMPLES } from '../../js/playground/page/samples';
import { SCENES } from '../../js/playground/protocol';
import { openSession } from './session';

const TRIP = `TaskUI.Show(TaskUI.Create({ id = 'trip', objectives = {
  { id = 'go', text = 'Go', coords = vec3(2000, 0, 0), arriveWithin = 5 } } }), 1)`;

test('an empty screen says why it is empty', async () => {
  const { session, first, act, wait } = await openSession({ serverLua: "print('no list here')" }, 'esx');
  expect(first().whyEmpty).toContain('heist does not call taskui yet');
  session.runLua(TRIP);
  wait(200);
  expect(session.state.seats.map(({ whyEmpty }) => whyEmpty)).toEqual([
    undefined,
    expect.stringContaining('shows none'),
  ]);
  act({ type: 'command', name: 'taskhud', args: 'hide' });
  expect(first().whyEmpty).toContain('/taskhud hide');
  act({ type: 'logout' });
  expect(first().whyEmpty).toContain('logged out');
  session.runCommand('stop heist');
  expect(session.state.seats[1].whyEmpty).toContain('heist is not running');
  session.runCommand('stop taskui');
  expect(first().whyEmpty).toContain('taskui is stopped');
  session.runLua("DropPlayer(1, 'Exploiting')");
  expect(first().whyEmpty).toContain('dropped');
  expect(() => act({ type: 'press', key: 'E' })).toThrow('Reconnect first');
  act({ type: 'reconnect' });
  expect(first()).toMatchObject({ serverId: 3, loggedIn: true });
});

test('every scene but play hides the lists', async () => {
  const { session, act, wait } = await openSession({});
  session.runLua(TRIP);
  const hiding = [...SCENES].reverse().filter((scene) => {
    act({ type: 'scene', scene });
    wait(2000);
    return session.seats[0].player.hud?.hidden;
  });
  expect(hiding).toEqual(['loading', 'switching', 'cutscene', 'faded', 'paused']);
});

test("following the route counts the distance down in the game's units, and arrives", async () => {
  const { session, act, wait } = await openSession({});
  const { player } = session.seats[0];
  const distance = () => player.sees()[0].tasks[0].distance;
  expect(() => act({ type: 'drive' })).toThrow('no route');
  session.runLua(TRIP);
  act({ type: 'safeZone', size: 0.9 });
  act({ type: 'units' });
  wait(5000);
  expect([distance(), player.hud?.safeZone]).toEqual(['1.2 mi', 0.9]);
  act({ type: 'drive' });
  wait(2000);
  expect(distance()).toBe('0.6 mi');
  wait(5000);
  expect(player.sees()[0].outcome).toEqual({ kind: 'complete' });
});

test("Lua runs in one player's game", async () => {
  const { session, wait, lines } = await openSession({});
  session.runLua("return TaskUI.Show(TaskUI.Create({ title = 'Mine' }))", 1);
  wait(200);
  expect([session.seats.map(({ player }) => player.sees().length), lines]).toEqual([[0, 1], ['Lua returned true']]);
});

test('each sample that can end does', async () => {
  const { session, act, wait } = await openSession({});
  // Those with an entity or a mission have tests of their own.
  const plain = Object.values(SAMPLES).filter(({ code }) => !/entity|Define|gives/.test(code));
  for (const { code, inGame } of plain) session.runLua(code, inGame && 0);
  wait(200);
  act({ type: 'press', key: 'E' });
  const outcomes = () => session.seats[0].player.sees().map(({ id, outcome }) => `${id} ${outcome?.kind ?? 'open'}`);
  expect(outcomes()).toContain('own complete');
  wait(8000);
  expect(outcomes()).toEqual(['car open', 'won complete', 'lost failed', 'trip open', 'legacy complete']);
  act({ type: 'drive' });
  wait(10_000);
  expect(outcomes()).toContain('trip complete');
  expect(session.sim.errors).toEqual([]);
});

test.each([
  ['', 'missing'],
  ["server_script '@taskui/init.lua'", 'a wrong path'],
  ["server_script '@tskui/lua-shims/init.lua'", 'a wrong name'],
])('the include %j (%s) gets the line that the manifest needs', async (manifest) => {
  const { first, lines } = await openSession({ manifest, serverLua: 'TaskUI.Create({})' });
  const advice = expect.stringContaining("shared_script '@taskui/lua-shims/init.lua'");
  expect([first().whyEmpty, lines]).toEqual([advice, expect.arrayContaining([advice])]);
});

test('a change to a list that never existed is on the screens, and calls are logged only on request', async () => {
  const { session, first, lines, wait } = await openSession({ serverLua: "exports.taskui:Show('hiest', 1)" });
  const problem = expect.stringContaining('no list has had the id "hiest"');
  expect([first().whyEmpty, lines]).toEqual([problem, [problem]]);
  session.runCommand('set taskui:debug true');
  session.runLua("TaskUI.Exists('a')");
  wait(50);
  expect(lines.filter((line) => /debug: \w+: \w+\(/.test(line))).toEqual([expect.stringContaining('lua_box: Exists')]);
});

test("a stopped taskui's page is replaced", async () => {
  const { session, first } = await openSession({});
  const { pageLoad } = first();
  session.runCommand('stop taskui');
  expect(first().pageLoad).not.toBe(pageLoad);
});

test('Magnify doubles whatever size the player has chosen', async () => {
  const { settings, act, messages } = await openSession({});
  settings.magnified = true;
  const scales = ['scale 1.5', 'reset'].map((args) => {
    act({ type: 'command', name: 'taskhud', args });
    return messages.at(-1)?.hud.scale;
  });
  expect(scales).toEqual([3, 2]);
});
