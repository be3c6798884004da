import { describe, expect, test } from 'vitest';
import { bare } from './bare';

const CLOCKS = 'return [GetGameTimer(), Citizen.getTickCount(), Date.now()]';
const since = (before: number[], after: number[]) => after.map((value, index) => value - (before[index] ?? 0));

describe("the server's system clock", () => {
  test('moves every clock but hrtime and performance.now', async () => {
    const sim = await bare({ a: {} });
    const read = () => [
      ...sim.js<number[]>('a', CLOCKS),
      sim.lua<number>('a', 'return os.time() * 1000'),
      ...sim.js<number[]>('a', 'return [Number(process.hrtime.bigint()) / 1e6, performance.now()]'),
    ];
    const [before, mark] = [read(), sim.js('a', 'return process.hrtime()')];
    sim.stepClock(-60_000);
    sim.advance(1000);
    expect(since(before, read())).toEqual([-59_000, -59_000, -59_000, -59_000, 1000, 1000]);
    sim.advance(250);
    expect(sim.js('a', 'return process.hrtime(args[0])', mark)).toEqual([1, 250e6]);
  });

  test.each([
    [9000, 1050],
    [-5000, 15_050],
  ])('a step of %i ms makes timers of 10 s fire after %i ms', async (step, after) => {
    const sim = await bare({
      a: {
        serverJs: "setTimeout(() => console.log('js'), 10000)",
        serverLua: "SetTimeout(10001, function() print('lua') end)",
      },
    });
    sim.stepClock(step);
    sim.advance(after - 50);
    expect(sim.console).toEqual([]);
    sim.advance(50);
    expect(sim.console).toEqual(['js', 'lua']);
  });
});

test("a player's system clock moves only their Date.now", async () => {
  const player = (await bare({ a: {} })).join();
  const before = player.js<number[]>('a', CLOCKS);
  player.stepClock(5000);
  expect(since(before, player.js('a', CLOCKS))).toEqual([0, 0, 5000]);
  expect(player.js('a', 'return Date.now()')).toBe(player.unixMs);
});

test('in slow motion only the game timer lags', async () => {
  const sim = await bare({ a: { clientJs: "setTimeout(() => console.log('due'), 900)" } });
  const player = sim.join();
  const before = player.js<number[]>('a', CLOCKS);
  player.gameSpeed = 0.25;
  sim.advance(1000);
  expect([since(before, player.js('a', CLOCKS)), player.console]).toEqual([[250, 1000, 1000], ['due']]);
});

const RELAY = {
  serverJs: "onNet('up', (n) => { console.log(n); emitNet('down', source, n); });",
  clientJs: `onNet('down', (n) => { console.log(n); SendNUIMessage({ hud: { scale: n }, order: [], changed: [] }); });
    RegisterNuiCallback('poke', (_, cb) => { console.log('poked'); cb(1); });`,
};

test('events and NUI callbacks wait for a stalled game', async () => {
  const sim = await bare({ taskui: RELAY });
  const player = sim.join();
  player.stalled = true;
  player.emitNet('up', 1);
  player.nuiCallback('poke');
  sim.advance(5000);
  expect([sim.console, player.console]).toEqual([['1'], []]);
  player.stalled = false;
  sim.advance(50);
  expect(player.console).toEqual(['1', 'poked']);
});

test('messages wait for a stalled page, and keep their order', async () => {
  const sim = await bare({ taskui: RELAY });
  const player = sim.join();
  const scales: number[] = [];
  player.onPageMessage(({ hud }) => scales.push(hud.scale));
  sim.advance(50);
  player.pageStalled = true;
  player.emitNet('up', 1);
  sim.advance(5000);
  expect([player.console, scales]).toEqual([['1'], []]);
  player.pageStalled = false;
  player.emitNet('up', 2);
  sim.advance(50);
  expect(scales).toEqual([1, 2]);
});

test('latency delays each way, and a later event never overtakes', async () => {
  const sim = await bare({ taskui: RELAY });
  const player = sim.join();
  player.latencyMs = 300;
  player.emitNet('up', 1);
  player.latencyMs = 0;
  player.emitNet('up', 2);
  player.latencyMs = 200;
  const heard = [250, 50, 150, 50].map((ms) => {
    sim.advance(ms);
    return [sim.console.join(), player.console.join()];
  });
  expect(heard).toEqual([
    ['', ''],
    ['1,2', ''],
    ['1,2', ''],
    ['1,2', '1,2'],
  ]);
});

test('a ticker never looks at the time', async () => {
  const sim = await bare({ a: { serverJs: "setTick(() => console.log('tick'))" } });
  sim.stepClock(-5000);
  sim.advance(100);
  expect(sim.console).toEqual(['tick', 'tick']);
});
