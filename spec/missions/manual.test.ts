// docs/missions.md, followed as an owner would.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { FrameworkName } from '../../js/sim';
import { folderOf, listOf, missionServer, PAYING_FRAMEWORKS } from '../examples/mission-server';

const NAME = 'taskui_missions';
const page = readFileSync('docs/missions.md', 'utf8');
const blocks = (language: string) =>
  Array.from(page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, 'gms')), ([, code]) => code);
const [withPay, tow] = blocks('lua');
const [work, truck, ending, redLine] = blocks('text');

const withWork = withPay.replace('interact = true', work);
const withTruck = withWork.replace(/.*gives.*/, `$&\n${ending}`).replace(/.*id = 'wreck'/, `${truck}\n$&`);

const YARD = { x: -469, y: -1718, z: 18.7 };
const PARKING = { x: -457, y: -1714, z: 18.7 };
const WRECK = { x: 2352, y: 3133, z: 48.2 };
const METAL = { esx: 'iron', qbcore: 'metalscrap', qbox: 'scrapmetal' };

const withFile = (name: string, code: string, framework: FrameworkName = 'esx') =>
  missionServer(NAME, framework, { source: { folder: folderOf(NAME), files: { [`missions/${name}.lua`]: code } } });

/** Ann has taken the job from the worker. */
async function onTheJob(code: string, framework: FrameworkName = 'esx') {
  const server = await withFile('salvage', code, framework);
  const { sim, core, joinAs, goTo, use } = server;
  if (framework !== 'esx') core.startVehicleKeys();
  const ann = joinAs('ann');
  goTo(YARD, ann);
  expect(ann.prompt).toBe('Salvage');
  use(ann);
  sim.advance(2000);
  function strip(times: number): void {
    goTo(WRECK, ann);
    for (let done = 0; done < times; done++) {
      use(ann);
      sim.advance(6500);
    }
  }
  return { ...server, ann, strip };
}

test('step 1 pays once an hour, and again after the reset command', async () => {
  const { sim, ann, strip, paid, check } = await onTheJob(withPay);
  strip(1);
  expect([paid(), check('salvage', ann)]).toMatchObject([[['ann', 300]], { reason: 'done' }]);
  sim.command(/`(taskui reset .*?)`/.exec(page)?.[1] ?? '');
  expect(check('salvage', ann).ok).toBe(true);
});

test.each(PAYING_FRAMEWORKS)('step 2 gives three of a stock item on %s', async (framework) => {
  const { core, ann, strip, paid } = await onTheJob(withWork, framework);
  strip(3);
  expect([core.items(ann)[METAL[framework]], paid()]).toEqual([3, [['ann', 300]]]);
});

test('in step 2, quitting after an item has used the turn', async () => {
  const { sim, ann, strip, check } = await onTheJob(withWork);
  strip(1);
  ann.command('taskhud quit');
  sim.advance(500);
  expect(check('salvage', ann).reason).toBe('done');
});

test('the tool that step 2 suggests is asked for', async () => {
  const tool = /`(requires = .*?)`/.exec(page)?.[1];
  const { core, ann, strip } = await onTheJob(withWork.replace('gives =', `${tool}, gives =`), 'qbcore');
  strip(1);
  core.giveItem(ann, 'lockpick');
  strip(1);
  expect(core.items(ann)).toMatchObject({ lockpick: 1, metalscrap: 1 });
});

test.each(PAYING_FRAMEWORKS)('step 3 lends a truck, and buys the metal, on %s', async (framework) => {
  const { sim, core, ann, goTo, use, strip, paid } = await onTheJob(withTruck, framework);
  goTo(PARKING, ann);
  ann.enterVehicle();
  goTo(WRECK, ann);
  ann.leaveVehicle();
  strip(3);
  ann.enterVehicle();
  goTo(PARKING, ann);
  ann.leaveVehicle();
  goTo(YARD, ann);
  use(ann);
  sim.advance(10_000);
  const vehicles = sim.entities.filter(({ type }) => type === 'vehicle');
  expect([paid(), core.items(ann)[METAL[framework]] ?? 0, vehicles]).toEqual([[['ann', 300]], 0, []]);
});

test('a wrecked truck fails the job', async () => {
  const { sim, ann, goTo, strip } = await onTheJob(withTruck);
  goTo(PARKING, ann);
  sim.entities.find(({ type }) => type === 'vehicle')?.kill();
  strip(3);
  expect(listOf(ann, 'Salvage')?.outcome?.kind).toBe('failed');
});

test("the other job's event is counted, through a restart of the resource", async () => {
  const { sim, joinAs, paid } = await withFile('daily_tow', tow);
  const ann = joinAs('ann', 'tow');
  for (let car = 0; car < 3; car++) {
    sim.restart(NAME);
    sim.advance(110_000, 1000);
    ann.emitNet('my_towjob:delivered');
    sim.advance(300);
  }
  expect(paid()).toEqual([['ann', 200]]);
});

test('a restart of the resource ends a run that does not persist', async () => {
  const { sim, ann } = await onTheJob(withTruck);
  expect(listOf(ann, 'Salvage')).toBeDefined();
  sim.restart(NAME);
  sim.advance(500);
  expect(listOf(ann, 'Salvage')).toBeUndefined();
});

test('a wrong setting gives the red line that is shown, and a missing comma the other', async () => {
  const wrong = await withFile('salvage', withWork.replace('seconds = 6', "seconds = 'six'"));
  expect(wrong.sim.takeConsole()).toEqual([`^1${redLine}^7`]);

  const { sim } = await withFile('salvage', withPay.replace('3600,', '3600'));
  expect(sim.errors.splice(0)).toEqual([expect.stringMatching(/salvage.lua:5: .*expected.* near/)]);
  sim.takeConsole();
  sim.command('taskui missions');
  expect(sim.takeConsole().join()).toContain('tutorial');
});
