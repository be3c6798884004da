import { expect, onTestFinished, test } from 'vitest';
import { createSim } from '../../js/sim';

async function stage(fields = '') {
  const sim = await createSim();
  onTestFinished(() => sim.close());
  const [qbox, one, two] = [sim.startFramework('qbox'), sim.join(), sim.join()];
  sim.start('jobs', {
    serverLua: `exports.taskui:Define('run', { title = 'Run', reward = 500, startOn = vec3(0, 1, 0), ${fields}
      objectives = { { id = 'go', text = 'Go', coords = vec3(900, 0, 0), arriveWithin = 5 } } })`,
  });
  for (const player of [one, two]) qbox.login(player, player.id);
  sim.advance(4000);
  return { sim, one, two };
}

test('the offer shows the reward, and then the crew that gathers', async () => {
  const { sim, one, two } = await stage('crew = { min = 2, max = 3 },');
  expect(one.offer).toMatchObject({ title: 'Run', reward: [{ kind: 'cash', min: 500 }] });
  for (const player of [one, two]) {
    player.press('E');
    sim.advance(1000);
  }
  expect(two.offer?.members?.map(({ name }) => name)).toEqual(['Player 1', 'Player 2']);
});

test('a party starts together', async () => {
  const { sim, one, two } = await stage();
  sim.formParty(one, two);
  one.press('E');
  sim.advance(1000);
  expect(two.sees()).toMatchObject([{ id: one.sees()[0].id }]);
});

test('the journal stays open while its page lives, sets a waypoint and quits a run', async () => {
  const { sim, one } = await stage();
  const open = (): void => {
    one.command('taskhud missions');
    sim.advance(20_000);
  };
  expect(() => one.useJournal('close')).toThrow('no journal open');
  open();
  expect([one.journal?.missions, one.focus.cursor]).toMatchObject([[{ name: 'run', state: 'open' }], true]);
  expect(() => one.useJournal('quit', 'run')).toThrow('no quit button for run');
  one.useJournal('route', 'run');
  expect(one.map.waypoint).toEqual({ x: 0, y: 1, z: 0 });
  one.useJournal('close');
  sim.advance(2000);
  one.press('E');
  sim.advance(1000);
  open();
  one.useJournal('quit', 'run');
  sim.advance(1000);
  expect(sim.lua('jobs', "return exports.taskui:GetRun('run', 1)")).toBeNull();
  one.pageStalled = true;
  sim.advance(20_000);
  expect([one.focus.cursor, sim.errors, sim.unknownNatives]).toEqual([false, [], []]);
});
