import { expect, test } from 'vitest';
import { createSim } from '../../js/sim';

test('a lost minigame draws only the takes that have a chance, and gives nothing', async () => {
  const sim = await createSim({ framework: 'qbcore' });
  const [framework, player] = [sim.framework as NonNullable<typeof sim.framework>, sim.join()];
  framework.login(player, 1);
  for (const item of ['lockpick', 'bandage', 'radio']) framework.giveItem(player, item, 2);
  player.coords = { x: 9, y: 0, z: 0 };
  sim.start('job', {
    manifest: "taskui_version '1.3'",
    clientLua: "exports('play', function() return false end)",
    serverLua: `exports.taskui:Show(exports.taskui:Create { objectives = { {
      id = 'lock', text = 'Pick', coords = { 9, 0, 0 }, interact = { minigame = { export = 'job:play' } }, gives = 'phone',
      takes = { items = { lockpick = { chance = 100 }, radio = { chance = 0 }, bandage = 1 } },
    } } }, 1)`,
  });
  sim.advance(3000);
  player.press('E');
  sim.advance(1000);
  expect([framework.items(player), sim.errors]).toEqual([{ lockpick: 1, bandage: 2, radio: 2 }, []]);
  sim.close();
});
