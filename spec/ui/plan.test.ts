import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numbered, running, steps, task } from '../../ui/gallery/samples';
import { byImportance } from '../../ui/model/folding';
import { FORMS, planLane, shapesOf } from '../../ui/model/plan';

describe('folding', () => {
  it('keeps the active objective, the next, the one just done, and then what lies ahead', () => {
    expect(byImportance(steps(numbered(8), 3))).toEqual([3, 4, 2, 5, 6, 7, 1, 0]);
  });

  it('keeps a distant objective whose timer is showing', () => {
    const tasks = [...steps(numbered(30), 0), task('Bonus', 'pending', { optional: true, timer: running(9) })];
    expect(byImportance(tasks).slice(0, 2)).toEqual([0, 30]);
  });

  it('keeps the end of a finished list', () => {
    expect(byImportance(steps(numbered(3), 3))).toEqual([2, 1, 0]);
  });

  it('ranks every task once: the active one first, and any other sub-objective after its parent', () => {
    const anyTask = fc.record({ status: fc.constantFrom('pending', 'complete', 'failed'), nested: fc.boolean() });
    const property = fc.property(fc.array(anyTask, { minLength: 1, maxLength: 40 }), fc.nat(), (specs, pick) => {
      const active = pick % specs.length;
      const tasks = specs.map(({ status, nested }, index) =>
        task('', index === active ? 'active' : status, { nested: nested && index > 0 }),
      );
      const ranked = byImportance(tasks);
      expect([ranked[0], [...ranked].sort((a, b) => a - b)]).toEqual([active, [...tasks.keys()]]);
      for (const index of ranked.slice(1)) {
        const parent = tasks
          .slice(0, index + 1)
          .map(({ nested }) => nested)
          .lastIndexOf(false);
        expect(ranked.indexOf(parent)).toBeLessThanOrEqual(ranked.indexOf(index));
      }
    });
    fc.assert(property, { seed: 4 });
  });
});

describe('a lane', () => {
  const entry = (count: number, stack = 0, row = 30) => {
    const metrics = { slim: 20, header: 60, tight: 90, frame: 70, rows: Array(count).fill(row), footer: 25 };
    return { stack, shapes: shapesOf(metrics, count, false, false) };
  };
  const plan = (height: number, ...counts: number[]) =>
    planLane(
      { height, reserved: 0, overflow: 20 },
      counts.map((count) => entry(count)),
    ).map(({ form, rows }) => (form === 'open' ? rows : form));

  it('gives up rows, then older lists’ rows, then their headers', () => {
    expect(plan(860, 12, 12)).toEqual([12, 12]);
    expect(plan(490, 12, 12)).toEqual([5, 5]);
    expect(plan(305, 12, 12)).toEqual(['header', 5]);
    expect(plan(225, 12, 12, 12)).toEqual(['slim', 'slim', 3]);
    expect(plan(230, 12, 12, 12, 12)).toEqual(['none', 'none', 'slim', 3]);
    expect(plan(120, 12)).toEqual(['tight']);
  });

  it('never overflows, and never draws an older list in a fuller form than a newer one', () => {
    const anyEntry = fc
      .tuple(fc.nat(12), fc.nat(2), fc.integer({ min: 30, max: 200 }))
      .map((values) => entry(...values));
    const entries = fc.array(anyEntry, { maxLength: 32, size: 'max' });
    const property = fc.property(entries, fc.integer({ min: 350, max: 2000 }), fc.nat(300), (all, height, reserved) => {
      const shapes = planLane({ height, reserved, overflow: 20 }, all);
      const [first = 0, second = 0, third = 0] = [0, 1, 2].map((stack) => {
        const own = shapes.filter((_, index) => all[index]?.stack === stack);
        const forms = own.map(({ form }) => FORMS.indexOf(form === 'tight' ? 'open' : form));
        expect(forms).toEqual([...forms].sort());
        return own.reduce((sum, shape) => sum + shape.height, forms.includes(0) ? 20 : 0);
      });
      expect(Math.max(first, reserved) + second + third).toBeLessThanOrEqual(height);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
