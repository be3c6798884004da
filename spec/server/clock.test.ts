// Stalls, a slow line, slow motion and steps of either machine's system clock, against what the player reads.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSim } from '../../js/sim';
import { callerOf } from '../support/server';

const CHANGES = [
  "api.SetStatus('run', 'load', 'failed')",
  "api.SetStatus('run', 'load', 'pending')",
  "api.DeductTime('run', 7)",
  "api.Pause('run')",
  "api.Resume('run')",
  "api.Hide('run', 1)",
  "api.Show('run', 1)",
  "api.Show('run', 1)",
];
const change = fc.constantFrom(...CHANGES);
const duration = fc.integer({ min: 1, max: 16 }).map((halves) => halves * 500);
const stepMs = fc.constantFrom(-3_600_000, -2000, -1, 1000, 3_600_000);

const happening = fc.oneof(
  fc.record({ kind: fc.constantFrom('stalled', 'pageStalled'), ms: duration, change }),
  fc.record({ kind: fc.constant('server clock'), ms: stepMs, change }),
  fc.record({ kind: fc.constant('player clock'), ms: stepMs, change }),
  fc.record({ kind: fc.constant('slow motion'), ms: duration, change }),
  fc.record({ kind: fc.constantFrom('respawn', 'restart'), ms: duration, change }),
);
const session = fc.record({
  latencyMs: fc.constantFrom(0, 50, 200),
  loadingMs: fc.constantFrom(0, 0, 6000),
  happenings: fc.array(happening, { minLength: 6, maxLength: 12 }),
});

test('the screen stays within a second of the server, whose clock no step disturbs, and never jumps back', async () => {
  let readings = 0;
  const property = fc.asyncProperty(session, async ({ latencyMs, loadingMs, happenings }) => {
    const sim = await createSim();
    try {
      sim.start('depot', callerOf('include'));
      const lua = <T>(code: string) => sim.lua<T>('depot', code);
      const player = sim.join();
      Object.assign(player, { latencyMs, stalled: loadingMs > 0 });
      lua("open { maxTime = 900 } api.Show('run', 1) open { id = 'witness', maxTime = 900 }");
      const startedAt = sim.now;
      sim.advance(loadingMs);
      player.stalled = false;
      let lastShown = Number.POSITIVE_INFINITY;

      for (const { kind, ms, change } of happenings) {
        if (kind === 'stalled' || kind === 'pageStalled') player[kind] = true;
        if (kind === 'slow motion') player.gameSpeed = 0.2;
        if (kind === 'player clock') player.stepClock(ms);
        if (kind === 'respawn') player.emit('playerSpawned');
        if (kind === 'restart') sim.restart('taskui');
        lua(change);
        // After the change, so that its message is waiting to be sent.
        if (kind === 'server clock') sim.stepClock(ms);
        if (!kind.endsWith('clock')) sim.advance(ms);
        Object.assign(player, { stalled: false, pageStalled: false, gameSpeed: 1 });
        sim.advance(2000);

        expect(lua("return api.GetTime('witness')")).toBe(Math.ceil(900 - (sim.now - startedAt) / 1000));
        const shown = player.sees()[0]?.timeLeft;
        expect(shown !== undefined).toBe(lua("return #api.GetViewers('run') > 0"));
        if (shown === undefined) continue;
        expect(Math.abs(shown - lua<number>("return api.GetTime('run')"))).toBeLessThanOrEqual(1);
        // A restart learns the server's clock anew, which may round the other way.
        if (kind !== 'restart') expect(shown).toBeLessThanOrEqual(lastShown);
        lastShown = shown;
        readings++;
      }
      expect(sim.errors).toEqual([]);
    } finally {
      sim.close();
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 25 });
  expect(readings).toBeGreaterThan(100);
});
