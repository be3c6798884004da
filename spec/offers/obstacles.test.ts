// The prompt hides, and the journal closes, for reasons that only the server knows.
import { expect, test } from 'vitest';
import { qbCore, renamed } from '../bridge/old-cores';
import { startServer } from '../support/server';

const STEP = "objectives = { { id = 'bin', text = 'Search', coords = { 0, 0, 0 }, interact = true } }";
const LIST = `api.Show(open { ${STEP} }, 1)`;
const PLACE = `api.Define('shop', { title = 'Search', startOn = { 0, 0, 0 }, ${STEP} })`;

/** The server finds this core by a convar, and no game finds it. */
async function renamedCore(lua: string) {
  const { folder, serverLua } = renamed(qbCore(202506));
  const convars = { 'taskui:frameworkResource': folder };
  const { sim, run, join } = await startServer({ convars, before: (sim) => sim.start(folder, { serverLua }) });
  const player = join();
  sim.lua(folder, 'Login(1, "A")');
  run(lua);
  sim.advance(2000);
  const setMetadata = (key: string, value: boolean) => {
    sim.lua(folder, "SetData(1, 'metadata', ...)", { [key]: value });
    sim.advance(2000);
  };
  return { sim, run, player, setMetadata };
}

test.each([
  ['isdead', LIST],
  ['ishandcuffed', LIST],
  ['inlaststand', PLACE],
])('the prompt hides while the framework has %s', async (key, lua) => {
  const { player, setMetadata } = await renamedCore(lua);
  const prompts = [false, true, false].map((value) => {
    setMetadata(key, value);
    return player.prompt;
  });
  expect(prompts).toEqual(['Search', undefined, 'Search']);
});

test('the journal closes when its player goes down, and opens again once they are up', async () => {
  const { sim, player, setMetadata } = await renamedCore(PLACE.replace('0, 0, 0', '900, 0, 0'));
  const hasFocusAfter = (isDown: boolean) => {
    player.command('taskhud missions');
    setMetadata('isdead', isDown);
    return player.focus.keyboard;
  };
  expect(hasFocusAfter(true)).toBe(false);
  setMetadata('isdead', false);
  sim.advance(1000);
  expect(hasFocusAfter(false)).toBe(true);
});

test("the prompt hides outside the list's routing bucket, also after a restart", async () => {
  const { sim, run, join } = await startServer();
  const player = join();
  const promptAfter = (action: () => unknown) => {
    action();
    sim.advance(2000);
    return player.prompt;
  };
  expect([
    promptAfter(() => run(LIST)),
    promptAfter(() => run("api.Update('run', { bucket = 7 })")),
    promptAfter(() => sim.restart('taskui')),
    promptAfter(() => run('SetPlayerRoutingBucket(1, 7)')),
    promptAfter(() => run('SetPlayerRoutingBucket(1, 0)')),
    promptAfter(() => run("api.Update('run', { bucket = false })")),
  ]).toEqual(['Search', undefined, undefined, 'Search', undefined, 'Search']);
});

test('nobody is looked at once no prompt is left', async () => {
  const { sim, run } = await renamedCore(LIST);
  run("api.SetStatus('run', 'bin', 'complete')");
  sim.advance(20_000);
  const before = sim.usage('taskui');
  sim.advance(60_000);
  expect(sim.usage('taskui')).toEqual(before);
});
