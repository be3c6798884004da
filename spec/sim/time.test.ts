import { expect, test } from 'vitest';
import { bare } from './bare';

test('an interval of 1000 ms fires 9 times in 10 s', async () => {
  const sim = await bare({ a: { serverJs: "setInterval(() => console.log('tick'), 1000);" } });
  sim.advance(10_000);
  expect(sim.console).toHaveLength(9);
});

test('a timeout counts from the last tick, so after a hitch it fires early', async () => {
  const script =
    "onNet('arm', () => { const at = GetGameTimer(); setTimeout(() => console.log(GetGameTimer() - at), 1000); });";
  const sim = await bare({ a: { serverJs: script } });
  sim.join({ client: false }).emitNet('arm');
  sim.advance(400, 400);
  sim.advance(2000);
  expect(sim.console).toEqual(['650']);
});

test('only an armed timer costs a tick', async () => {
  const sim = await bare({ a: { serverJs: 'var timer = setTimeout(() => {}, 5000);' } });
  sim.advance(500);
  sim.js('a', 'clearTimeout(timer)');
  sim.advance(10_000);
  expect(sim.usage('a')).toEqual({ wakeUps: 0, armedTicks: 10 });
});

test('a resolved promise waits for the next tick', async () => {
  const sim = await bare({ a: { serverJs: "on('go', () => Promise.resolve().then(() => console.log('then')));" } });
  sim.emit('go');
  expect(sim.console).toEqual([]);
  sim.advance(50);
  expect(sim.console).toEqual(['then']);
});

test('Lua threads wake in order of their time, Wait(0) once a tick', async () => {
  const serverLua = `SetTimeout(90, function() print('late') end)
    SetTimeout(60, function() print('early') end)
    ClearTimeout(SetTimeout(70, function() print('cleared') end))
    CreateThread(function() frames = 0 while true do frames = frames + 1 Wait(0) end end)`;
  const sim = await bare({ a: { serverLua } });
  sim.advance(500);
  expect(sim.console).toEqual(['early', 'late']);
  expect(sim.lua('a', 'return frames')).toBe(10);
});

test('Citizen.Await returns a value or raises a rejection', async () => {
  const serverLua = `local good, bad = promise.new(), promise.new()
    SetTimeout(100, function() good:resolve(2) end)
    SetTimeout(200, function() bad:reject('no') end)
    print(Citizen.Await(promise.all({ good:next(function(n) return n * 2 end) }))[1])
    print(pcall(Citizen.Await, bad))`;
  const sim = await bare({ a: { serverLua } });
  sim.advance(200);
  expect(sim.console).toEqual(['4', 'false\tno']);
});

test("wall clocks are virtual, and a game's clocks are not the server's", async () => {
  const sim = await bare({ a: {} }, { unixMs: 1_900_000_000_000 });
  const player = sim.join();
  sim.advance(2000);
  expect(sim.js('a', 'return [Date.now(), +new Date(), +new Date(5)]')).toEqual([sim.unixMs, 1_900_000_002_000, 5]);
  expect(sim.lua('a', 'return { os.time(), GetGameTimer() }')).toEqual([1_900_000_002, sim.now]);
  expect(player.js('a', 'return GetGameTimer()')).not.toBe(sim.now);
  expect(player.js('a', 'return Date.now()')).not.toBe(sim.unixMs);
});

test('an error in a timer, an async handler or a thread is reported and stops nothing else', async () => {
  const sim = await bare({
    a: {
      serverJs: "setTimeout(() => missing(), 1);\non('go', async () => { throw new Error('async'); });",
      serverLua:
        "local function inner()\n local x = nil + 1\nend\nCreateThread(function()\n inner()\nend)\nSetTimeout(60, function() print('on') end)",
    },
  });
  sim.emit('go');
  sim.advance(100);
  expect(sim.errors).toEqual([
    '[a] ReferenceError: missing is not defined\n  at @a/server.js:1',
    '[a] Error: async\n  at @a/server.js:2',
    '[a] @a/server.lua:2: attempt to perform arithmetic on a nil value\n  at @a/server.lua:5',
  ]);
  expect(sim.console.at(-1)).toBe('on');
});
