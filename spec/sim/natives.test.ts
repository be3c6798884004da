import { expect, test } from 'vitest';
import { createSim } from '../../js/sim/index';

test("taskui's own natives all have a behaviour, so that an author is shown only theirs", async () => {
  const sim = await createSim({ framework: 'qbox' });
  const player = sim.join();
  sim.start('heist', {
    serverLua: `local objectives = { { id = 'a', coords = vec3(1, 2, 3) }, { id = 'b', coords = vec3(4, 5, 6) } }
      exports.taskui:Create({ id = 'L', maxTime = 5, persist = true, publish = true, objectives = objectives })
      exports.taskui:Show('L', 1)
      SetTimeout(1000, function() exports.taskui:SetStatus('L', 'a', 'complete') end)`,
  });
  sim.advance(2000);
  player.command('taskhud scale 2');
  player.press('K');
  sim.restart('taskui');
  sim.advance(5000);
  expect([...player.blips.values()]).toMatchObject([{ x: 4, route: true }]);
  expect([sim.unknownNatives, sim.errors]).toEqual([[], []]);
  sim.close();
});
