// The KVP and the handover that taskui 1.2.0 wrote under missions.lua. expected.json has what its Get gave at that moment.
// Ann is in the shop and half through the daily task. Bob has done both. Dan, who is away, is owed the shop's reward.
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isIntact, withChecksum } from '../../js/engine/storage/checksum';
import { createSim, type Framework, type Sim } from '../../js/sim';

const source = (name: string) => readFileSync(`spec/fixtures/1.2.0/${name}`, 'utf8');
const [kvp, handover, expected] = ['kvp', 'handover', 'expected'].map((name) => JSON.parse(source(`${name}.json`)));

const ALL = 'local all = {} for i, id in ipairs(TaskUI.GetLists()) do all[i] = TaskUI.Get(id) end return all';
const LIVE_REFERENCE = `local ref = Citizen.GetFunctionReference(note(...))
  DuplicateFunctionReference(ref)
  return ref`;

/** The heist has been running since 1.2.0, with that version's include. */
function restartTaskui(sim: Sim): void {
  const library = `local function LoadResourceFile() return [=====[${source('library.lua')}]=====] end`;
  sim.start('heist', { serverLua: `${library} ${source('init.lua')} ${source('callbacks.lua')}` });
  sim.start('clock', { serverJs: '' });
  // Each recorded function reference gets a live one in its place, and the steady clock starts anew.
  const live = (old: string) => sim.lua<string>('heist', LIVE_REFERENCE, handover.callbacks[old]);
  const steadyAt = Math.floor(sim.js('clock', 'const [s, ns] = process.hrtime(); return s * 1000 + ns / 1e6'));
  for (const [name, text] of Object.entries<string>(handover.convars)) {
    const relinked = text.replace(/heist:\d+:\d+/g, live).replace(/"steadyAt":\d+/, `"steadyAt":${steadyAt}`);
    const rest = relinked.replace(/^\{"checksum":-?\d+,/, '');
    expect(isIntact(text)).toBe(rest !== relinked);
    sim.setConvar(name, rest === relinked ? relinked : withChecksum(rest));
  }
  sim.start('taskui');
}

function restartServer(sim: Sim): void {
  sim.start('taskui');
  sim.start('heist', {
    manifest: "server_script '@taskui/lua-shims/init.lua'",
    serverLua: `${source('callbacks.lua')} ${source('missions.lua')} TaskUI.Update('convoy', { onComplete = note 'convoy' })`,
  });
}

describe.each([
  ['a restart of taskui', restartTaskui],
  ['a server restart', restartServer],
])('an upgrade by %s', (_, upgrade) => {
  async function upgraded() {
    const stored = new Map(Object.entries<string>(kvp).map(([key, value]) => [`taskui:${key}`, value]));
    const sim = await createSim({ unixMs: expected.unixMs, framework: 'qbcore', kvp: stored, start: false });
    onTestFinished(() => {
      const problems = [sim.console, sim.errors];
      sim.close();
      expect(problems).toEqual([[], []]);
    });
    const framework = sim.framework as Framework;
    const logIn = (name: string) => {
      const player = sim.join({ license: `license:${name}` });
      framework.login(player, name, { name });
      return player;
    };
    const [ann, bob, cat] = ['ann', 'bob', 'cat'].map(logIn);
    upgrade(sim);
    const run = (lua: string) => {
      const result = sim.lua('heist', lua);
      sim.advance(500);
      return result;
    };
    const gate = (args: string) => run(`return TaskUI.CheckStart(${args}).reason or 'open'`);
    const paid = () => framework.payments().map(({ character, amount }) => `${character} ${amount}`);
    return { sim, ann, bob, cat, logIn, run, gate, paid };
  }

  test('keeps every list and crew whole', async () => {
    const { sim, run } = await upgraded();
    expect(run(ALL)).toMatchObject(expected.lists);
    sim.advance(40_000);
    expect([run("return TaskUI.GetMembers('convoy')"), run('return #TaskUI.GetLists()')]).toEqual([
      expected.members,
      expected.lists.length,
    ]);
  });

  test('keeps claims, cooldowns and completions', async () => {
    const { gate } = await upgraded();
    const asked = ["'shop', 3", "'shop', 3, { key = 'south' }", "'shop', 2", "'daily', 2", "'fence', 2", "'fence', 3"];
    expect(asked.map(gate)).toEqual(['busy', 'cooldown', 'done', 'done', 'open', 'after']);
  });

  test('lets open runs and debts pay, each once', async () => {
    const { sim, ann, bob, logIn, run, paid } = await upgraded();
    const dan = logIn('dan');
    for (const x of [900, 5]) {
      ann.coords = { x, y: 0, z: 0 };
      sim.advance(3000);
      ann.press('E');
      sim.advance(500);
    }
    run("TriggerEvent('convoy:load', 2)");
    bob.emitNet('convoy:escape');
    for (const { id } of [ann, bob, dan, ann, bob, dan]) run(`TriggerEvent('taxi:fare', ${id})`);
    sim.restart('taskui');
    sim.advance(65_000);
    expect(paid().toSorted()).toEqual(['ann 300', 'ann 50', 'ann 70', 'bob 50', 'dan 300', 'dan 70']);
    expect(run('return calls')).toEqual(['shop', 'convoy']);
  });

  test('spares an old login run when its player quits', async () => {
    const { sim, ann, gate } = await upgraded();
    for (const _ of [1, 2]) {
      sim.advance(500);
      ann.command('taskhud quit');
    }
    sim.advance(500);
    expect([gate("'shop', 1"), gate("'daily', 1")]).toEqual(['cooldown', 'running']);
  });

  test('lets no old run hold a mission by idling', async () => {
    const { sim, gate } = await upgraded();
    sim.advance(1_190_000, 5000);
    expect(gate("'shop', 3")).toBe('busy');
    sim.advance(15_000, 5000);
    expect(gate("'shop', 3")).toBe('cooldown');
  });
});
