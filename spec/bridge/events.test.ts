import { describe, expect, test } from 'vitest';
import { startServer } from '../support/server';

test.each(['taskui:on', 'esx_taskui:on', 'qb-taskui:server:On'])(
  '%s... is raised before each callback',
  async (prefix) => {
    const { sim, run, ask } = await startServer();
    run(`for _, event in ipairs { 'StatusChange', 'Complete', 'TimerEnd', 'TaskTimerEnd', 'Destroy' } do
      AddEventHandler('${prefix}' .. event, function(...) table.insert(calls, event .. ' ' .. table.concat({ ... }, ' ')) end)
    end
    open { maxTime = 1, autoClose = 3, objectives = { { id = 5, status = 'active', timer = { timeLeft = 2 } } } }
    api.SetStatus('run', 5, 'complete')`);
    sim.advance(3000);
    expect(ask('calls')).toEqual([
      ...['StatusChange run 5 complete active', 'Complete run', 'onComplete run', 'TimerEnd run', 'onTimerEnd run'],
      ...['TaskTimerEnd run 5', 'onTaskTimerEnd run 5', 'Destroy run'],
    ]);
  },
);

test('an alias works from JavaScript, with or without its callback', async () => {
  const { sim } = await startServer();
  sim.start('modern', { serverJs: 'globalThis.answers = [];' });
  const code = `emit('qb-taskui:server:Create', { id: 'js' });
    emit('esx_taskui:get', 'js', (list) => answers.push(list.owner));
    emit('esx_taskui:getLists', (ids) => answers.push(ids));
    return answers;`;
  expect(sim.js('modern', code)).toEqual(['modern', ['js']]);
});

describe('a real cc_lib', () => {
  const real = { serverLua: "exports('GetLib', function() return { Inventory = true } end)" };

  test('that runs keeps its exports and its key, until it stops', async () => {
    const { sim, ask, join } = await startServer({ before: (sim) => sim.start('cc_lib', real) });
    expect(ask('{ exports.cc_lib:GetLib().Inventory, open() }')).toEqual([true, 'run']);
    expect([...join().keys.keys()]).toEqual(['+taskui_bridge_toggle', '+taskui_use', '~!+taskui_use']);
    expect(sim.console).toEqual([expect.stringContaining('a real cc_lib is running')]);
    sim.stop('cc_lib');
    sim.advance(100);
    expect(ask('exports.cc_lib:GetLib().TaskUI.Exists("run")')).toBe(true);
  });

  test('that is stopped is warned about, and answered for', async () => {
    const { sim, ask } = await startServer({ way: 'GetLib', before: (sim) => sim.add('cc_lib', real) });
    expect([sim.console, ask('open()')]).toEqual([
      [expect.stringContaining('start it before taskui, or remove it')],
      'run',
    ]);
  });
});
