import { describe, expect, test } from 'vitest';
import { type ServerOptions, startServer, statuses, titles } from '../support/server';

async function watching(fields = '{}', options?: ServerOptions) {
  const server = await startServer(options);
  const player = server.join();
  server.run(`open ${fields} api.Show('run', 1)`);
  return { ...server, player };
}

describe('what is drawn', () => {
  test('chips show on the active objective, on open side objectives, and under an active parent', async () => {
    const { run, player } = await watching(`{ objectives = {
      { id = 'side', optional = true, counter = { current = 1 } },
      { id = 'first', counter = { current = 0 }, description = 'Hint' },
      { id = 'second', counter = { current = 2 }, timer = { timeLeft = 60 }, description = 'Later' },
      { id = 'under', parent = 'first', counter = { current = 0, total = 2, style = 'bar' } } } }`);
    const shown = () =>
      player
        .sees()[0]
        .tasks.map(({ id, counter, timer, description }) =>
          [id, counter && 'counter', timer && 'timer', description].filter(Boolean).join(' '),
        );
    expect(shown()).toEqual(['side counter', 'first Hint', 'under counter', 'second']);
    run(`api.SetStatus('run', 'first', 'complete') api.SetStatus('run', 'side', 'failed')`);
    expect(shown()).toEqual(['side', 'first', 'under', 'second counter timer Later']);
    expect(player.sees()[0].progress).toEqual({ done: 1, total: 3 });
  });

  test('a second active objective is drawn as pending', async () => {
    const { run, player } = await watching();
    run(`api.SetStatus('run', 'unload', 'active') api.SetStatus('run', 'drive', 'active')`);
    expect(statuses(player)).toEqual(['pending', 'active', 'pending']);
  });

  test('adding and deducting flash the amount asked for, once', async () => {
    const { run, player } = await watching('{ maxTime = 50 }');
    const bubbles: unknown[] = [];
    player.onPageMessage(({ changed }) => bubbles.push(...changed.map((list) => list.bubble)));
    for (const call of ['AddTime("run", 7)', 'SetTime("run", 5)', 'DeductTime("run", 90)', 'DeductTime("run", 1)'])
      run(`api.${call}`);
    expect(bubbles).toEqual([7, undefined, -90, -1]);
    expect(player.sees()[0].clock).toEqual({ ms: 0, running: false });
  });

  test('a page that reloads is drawn again, with the time that is left', async () => {
    const { sim, player } = await watching('{ maxTime = 50 }');
    sim.advance(20_000);
    player.deaf = true;
    player.reloadPage();
    sim.advance(200);
    expect(player.sees()[0].timeLeft).toBe(30);
  });

  test('a change to something that the client never got makes it ask anew', async () => {
    const { sim, run, player } = await watching();
    player.deaf = true;
    run(`api.AddTask('run', { id = 'missed' })`);
    player.deaf = false;
    run(`api.SetStatus('run', 'missed', 'failed')`);
    sim.advance(200);
    expect(statuses(player)).toEqual(['active', 'pending', 'pending', 'failed']);
  });

  test('the toggle collapses, and its hint follows the binding', async () => {
    const { sim, player } = await watching();
    Object.assign(player.keys.get('+taskui_toggle') as object, { key: 'H' });
    player.press('H');
    sim.advance(50);
    expect([player.hud, player.strayCommands]).toMatchObject([{ collapsed: true, toggleKey: 'H' }, []]);
  });

  test('lists hide in the pause menu', async () => {
    const { sim, player } = await watching();
    for (const paused of [true, false]) {
      player.paused = paused;
      sim.advance(300);
      expect(player.hud?.hidden).toBe(paused);
    }
  });
});

describe('cost', () => {
  test('a running clock sends nothing, and with no list nothing wakes', async () => {
    const { sim, run, player } = await watching('{ maxTime = 600 }');
    const traffic = () => [player.bytes, player.pageMessages];
    const before = traffic();
    sim.advance(120_000);
    expect(traffic()).toEqual(before);
    run('api.Destroy("run")');
    const usage = () => [sim.usage('taskui'), player.usage('taskui')];
    const idle = usage();
    sim.advance(60_000);
    expect([titles(player), usage()]).toEqual([[], idle]);
  });
});

describe('sounds and blips', () => {
  test('a sound marks each outcome and each of the last ten seconds, and none a resync', async () => {
    const { sim, run, player } = await watching('{ maxTime = 20 }');
    run(`api.SetStatus('run', 'load', 'complete')`);
    run(`api.SetStatus('run', 'drive', 'failed')`);
    player.deaf = true;
    run(`api.SetStatus('run', 'unload', 'complete')`);
    player.deaf = false;
    player.respawn();
    sim.advance(9500);
    expect([player.sounds.splice(0), statuses(player)?.[2]]).toEqual([
      ['CHECKPOINT_PERFECT', 'CHECKPOINT_MISSED'],
      'complete',
    ]);
    sim.advance(30_000);
    expect(player.sounds).toEqual(Array(10).fill('3_2_1'));
  });

  test('a paused clock is silent', async () => {
    const { sim, run, player } = await watching('{ maxTime = 8 }');
    run('api.Pause("run")');
    sim.advance(30_000);
    expect([player.sounds, player.sees()[0].timeLeft]).toEqual([[], 8]);
  });

  test('one blip follows the active objective, and is gone when taskui is', async () => {
    const { sim, run, player } = await watching(
      `{ objectives = { { id = 1, text = 'Find the ~r~<b>van</b>', coords = { 1, 2, 3 } }, { id = 2 } } }`,
    );
    const first = [...player.blips];
    expect(first.map(([, blip]) => blip)).toMatchObject([{ x: 1, y: 2, z: 3, route: true, name: 'Find the van' }]);
    run('api.SetCounter("run", 1, 3)');
    expect([...player.blips]).toEqual(first);
    run('api.SetStatus("run", 1, "complete")');
    expect(player.blips.size).toBe(0);
    run('api.UpdateTask("run", 2, { coords = vector4(4, 5, 6, 7) })');
    expect([...player.blips.values()]).toMatchObject([{ x: 4, y: 5, z: 6 }]);
    sim.stop('taskui');
    expect(player.blips.size).toBe(0);
  });
});

describe('/taskhud', () => {
  test("is remembered, outranks the server's settings, and can be reset", async () => {
    const { sim, run, join, player } = await watching('{}', { convars: { 'taskui:scale': 0.8 } });
    for (const line of ['position BOTTOM', 'scale 1,5', 'sounds off']) player.command(`taskhud ${line}`);
    player.drop();
    const back = join({ license: player.license, kvp: player.kvp });
    run('api.SetStatus("run", "load", "complete")');
    expect([back.sees()[0].position, back.hud?.scale, back.sounds]).toEqual(['bottom', 1.5, []]);
    back.command('taskhud reset');
    sim.advance(50);
    expect([back.sees()[0].position, back.hud?.scale]).toEqual(['right', 0.8]);
  });

  test.each(['', 'scale 9', 'scale', 'position middle', 'sounds loud'])(
    '"%s" gives the usage and saves nothing',
    async (args) => {
      const { player } = await watching();
      player.command(`taskhud ${args}`.trim());
      expect([player.chat, player.kvp.size]).toEqual([[expect.stringContaining('bottom-right')], 0]);
    },
  );

  test.each([
    ['{"format":1,"position":"top","scale":2,"sounds":false}', 'top', 2],
    ['{"format":1,"position":"nowhere","scale":0.5}', 'right', 0.5],
    ['{torn', 'right', 1],
  ])('the saved text %s gives %s at scale %d', async (text, position, scale) => {
    const { run, join } = await startServer();
    const player = join({ kvp: new Map([['taskui:preferences', text]]) });
    run('open() api.Show("run", 1)');
    expect([player.sees()[0].position, player.hud?.scale]).toEqual([position, scale]);
  });
});
