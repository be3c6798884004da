// Work in the built resource, on the simulator: natives, state bags, and exports of other resources.
import { expect, onTestFinished, test } from 'vitest';
import { ANIM_NAMES } from '../../js/shared/api/work';
import { createSim } from '../../js/sim';

const GAMES = `
  exports('atOnce', function(result) return result end)
  exports('slow', function(result) Wait(1000) return result, 'and a score' end)
  exports('throws', function() error('broken') end)
  exports('throwsLate', function() Wait(100) error('broken') end)`;

async function stage(interact: string, more = '') {
  const sim = await createSim();
  onTestFinished(() => sim.close());
  sim.start('games', { clientLua: GAMES });
  sim.start('mine', { manifest: "server_script '@taskui/lua-shims/init.lua'", serverLua: '', clientLua: '' });
  const player = sim.join();
  player.coords = { x: 9, y: 0, z: 0 };
  sim.advance(500);
  const show = (work: string) => {
    const rock = `{ id = 'a', text = 'Mine', coords = { 9, 0, 0 }, counter = { goal = 9 }, interact = ${work} }`;
    sim.lua('mine', `TaskUI.Show(TaskUI.Create { id = 'L', ${more} objectives = { ${rock} } }, 1)`);
    sim.advance(600);
  };
  show(interact);
  return {
    ...{ sim, player, show },
    press(thenMs = 500) {
      player.press('E');
      sim.advance(thenMs);
    },
    count: () => sim.lua('mine', "return TaskUI.GetTask('L', 'a').counter.current"),
    flags: () =>
      player.lua('mine', "return tostring(LocalPlayer.state.invBusy) .. ' ' .. tostring(LocalPlayer.state.inv_busy)"),
    leftovers: () => [player.animation, ...player.props, ...player.assets].filter(Boolean),
  };
}

test('each named animation is played, with its prop, and nothing of it is left', async () => {
  const { sim, player, show, press, leftovers } = await stage('true');
  const played = ANIM_NAMES.map((name) => {
    show(`{ seconds = 1, anim = '${name}' }`);
    press();
    const seen = [JSON.stringify(player.animation), player.props.length];
    sim.advance(1000);
    expect(leftovers()).toEqual([]);
    return seen;
  });
  expect(new Set(played.map(([animation]) => animation).filter(Boolean)).size).toBe(9);
  expect(played.map(([, props]) => props)).toEqual([1, 0, 1, 0, 0, 0, 0, 0, 0]);
  expect(sim.errors).toEqual([]);
});

test.each([
  ['dance', 'animation "dance" did not load'],
  ['hat', 'prop "hat" did not load'],
])('without %s the work goes on, for one line', async (asset, line) => {
  const { sim, player, press, count, leftovers } = await stage(
    "{ seconds = 6, anim = { dict = 'dance', clip = 'step', prop = 'hat' } }",
  );
  sim.missingAssets.add(asset);
  press(6500);
  press(6500);
  expect([count(), leftovers(), player.console]).toEqual([2, [], [expect.stringContaining(line)]]);
});

test.each(['restart', 'stop'] as const)('a %s of taskui ends it, and frees the player', async (how) => {
  const { sim, press, count, flags, leftovers } = await stage("{ seconds = 3, anim = 'drill' }");
  press();
  expect([flags(), leftovers().length]).toEqual(['true true', 2]);
  sim[how]('taskui');
  sim.advance(5000);
  expect([flags(), leftovers()]).toEqual(['nil nil', []]);
  if (how === 'restart') expect(count()).toBe(0);
});

test("the busy flags are put back, and one that is another script's is left to it", async () => {
  const { sim, player, press, flags } = await stage('{ seconds = 1 }');
  player.lua('mine', "LocalPlayer.state:set('inv_busy', false, true) LocalPlayer.state.invBusy = true");
  press();
  expect(sim.lua('mine', 'return Player(1).state.inv_busy')).toBe(true);
  player.lua('mine', 'LocalPlayer.state.invBusy = false');
  sim.advance(1000);
  expect([flags(), sim.lua('mine', 'return Player(1).state.inv_busy')]).toEqual(['false false', false]);
});

test.each([
  ['atOnce', 'true', 1, 'pending'],
  ['slow', 'true', 1, 'pending'],
  ['atOnce', 'false', 0, 'failed'],
  ['slow', 'false', 0, 'failed'],
  ['throws', 'true', 0, 'pending'],
  ['throwsLate', 'true', 0, 'pending'],
  ['absent', 'true', 0, 'pending'],
])('the minigame %s(%s) gives %i steps', async (name, result, steps, status) => {
  const { sim, press, count, leftovers } = await stage(
    `{ anim = 'hack', minigame = { export = 'games:${name}', args = { ${result} }, tries = 1 } }`,
  );
  press(2000);
  expect([count(), sim.lua('mine', "return TaskUI.GetTask('L', 'a').status"), leftovers()]).toEqual([
    steps,
    status,
    [],
  ]);
});

test('a minigame whose resource stops midway frees the player', async () => {
  const { sim, press, count, leftovers } = await stage(
    "{ anim = 'hack', minigame = { export = 'games:slow', args = { true } } }",
  );
  press();
  sim.stop('games');
  sim.advance(1000);
  expect([count(), leftovers()]).toEqual([0, []]);
});

test('a canStep that waits refuses the step', async () => {
  const { sim, press, count } = await stage('true', 'canStep = function() Wait(0) return true end,');
  press();
  expect([count(), sim.console.at(-1)]).toEqual([
    0,
    expect.stringContaining('canStep of list "L" threw an error or waited'),
  ]);
});
