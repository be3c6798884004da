// The most that taskui takes of one tick, when everything of one kind happens at once on a full server.
import assert from 'node:assert/strict';
import { CREW_RUSHES } from './crew-rushes';
import { LIST_RUSHES } from './list-rushes';
import { jsHeap, luaHeap } from './measure';
import { ownTime } from './probes';
import { figure, type Table, type Target, targetTable } from './report';
import type { Rush } from './rush';
import { makeBusy } from './scene';
import { type Design, FULL_SERVER, finish, stage, TICK, untilQuiet } from './stage';
import { bestOfTries, mostMs, slowestOf, type Tick, tickOf } from './ticks';

/** A design's own time in each tick. The first has the rush's cause in it. */
async function play({ prepare, isBusy, seconds = 3 }: Rush, design: Design): Promise<Tick[]> {
  const isOurs = design === 'taskui';
  const framework = isOurs && isBusy ? 'qbox' : undefined;
  const sim = await stage({ design, include: isOurs ? 'init' : undefined, crowd: FULL_SERVER, framework });
  if (framework) {
    makeBusy(sim);
    untilQuiet(sim);
  }
  const { cause, check } = prepare(sim, design);
  // The plain design is never quiet: it sends each clock every second.
  if (isOurs) untilQuiet(sim);
  // Collected now, so that the set-up's garbage is not billed to the rush.
  await jsHeap();
  luaHeap(sim, design);
  const stopwatch = ownTime(sim, design);
  const ticks = Array.from({ length: (seconds * 1000) / TICK }, (_, index) =>
    tickOf(stopwatch, () => {
      if (index === 0) cause?.();
      sim.advance(TICK);
    }),
  );
  check();
  finish(sim);
  assert.ok(mostMs(ticks) > 0);
  return ticks;
}

function targetsOf({ name, inOneTick, knownMiss }: Rush, ticks: Tick[], plainMs: number | undefined): Target[] {
  const plain = plainMs === undefined ? undefined : `plain Lua ${figure(plainMs, 'ms')}`;
  if (inOneTick) {
    const { why, item, count, limit } = inOneTick;
    const ms = mostMs(ticks);
    const detail = [`${figure(ms, 'ms')} in one tick, since ${why}`, plain].filter(Boolean).join('; ');
    return [{ measure: `${name}: for each ${item}`, value: (ms * 1000) / count, limit, unit: 'µs', detail }];
  }
  if (!knownMiss) return [{ ...slowestOf(name, ticks), detail: plain }];
  return [
    { ...slowestOf(`${name}: that tick`, ticks.slice(0, 1)), knownMiss, detail: plain },
    slowestOf(`${name}: the ticks after it`, ticks.slice(1)),
  ];
}

export async function slowestTick(): Promise<Table[]> {
  const only = new RegExp(process.env.BENCH_ONLY ?? '', 'i');
  const targets: Target[] = [];
  for (const rush of [...LIST_RUSHES, ...CREW_RUSHES].filter(({ name }) => only.test(name))) {
    const plainMs = rush.hasBaseline ? mostMs(await play(rush, 'baseline')) : undefined;
    targets.push(...(await bestOfTries(async () => targetsOf(rush, await play(rush, 'taskui'), plainMs))));
  }
  return [targetTable("taskui's own time in the slowest tick, with 2,048 players", targets)];
}
