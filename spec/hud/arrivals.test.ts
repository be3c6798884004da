import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { at, outdoors, SIDES } from './outdoors';

const place = { coords: at(300), arriveWithin: 5 };

describe.each(SIDES)("on the %s's list", (side) => {
  const drives = fc.record({
    speed: fc.integer({ min: 8, max: 60 }),
    latencyMs: fc.integer({ min: 0, max: 150 }),
    radius: fc.integer({ min: 1, max: 8 }),
    aside: fc.integer({ min: -95, max: 95 }),
    pauseMs: fc.integer({ min: 0, max: 520 }),
    isDelivery: fc.boolean(),
  });

  test('driving through at up to 60 m/s arrives and delivers, and driving by does not', () => {
    const property = fc.property(drives, fc.boolean(), (drive, misses) => {
      const { speed, latencyMs, radius, aside, pauseMs, isDelivery } = drive;
      const { show, wait, state, spawn, handleOf, statuses } = outdoors(side, { latencyMs });
      const y = misses ? radius + 0.5 : (radius * aside) / 100;
      const van = spawn(0);
      van.at = state.position = at(0, y);
      show([{ coords: at(20), arriveWithin: radius, entity: isDelivery && handleOf(van) }]);
      wait(pauseMs);
      van.speed = state.speed = speed;
      wait(20_000 / speed + 1500, (seconds) => {
        van.at = state.position = at(state.position[0] + speed * seconds, y);
      });
      expect(statuses()).toEqual([misses ? 'pending' : 'complete']);
    });
    fc.assert(property, { seed: 23, numRuns: 120 });
  });

  test('32 objectives in a row at one place take 2 s together, and one a little further is left', () => {
    const { show, go, statuses } = outdoors(side);
    show([...Array(32).fill(place), { ...place, coords: at(306) }]);
    go(300, 2000);
    expect(statuses()).toEqual([...Array(32).fill('complete'), 'pending']);
  });

  test('a place that is passed before the first look at it counts', () => {
    const { show, wait, state, statuses } = outdoors(side);
    state.speed = 60;
    show([{ coords: at(5), arriveWithin: 1 }]);
    wait(1000, (seconds) => {
      state.position = at(state.position[0] + 60 * seconds);
    });
    expect(statuses()).toEqual(['complete']);
  });

  test.each([0, 60])('a teleport past it at %i m/s does not arrive, and one into it does', (speed) => {
    const { show, go, state, statuses } = outdoors(side);
    state.speed = speed;
    show([place]);
    go(280);
    go(320);
    expect(statuses()).toEqual(['pending']);
    go(300);
    expect(statuses()).toEqual(['complete']);
  });

  test('a dead player arrives only with whileDown, or within 2 s of getting up', () => {
    const { show, go, wait, setDead, statuses } = outdoors(side);
    show([place, { ...place, optional: true, whileDown: true }]);
    setDead(true);
    go(300, 10_000);
    expect(statuses()).toEqual(['pending', 'complete']);
    setDead(false);
    wait(2000);
    expect(statuses()).toEqual(['complete', 'complete']);
  });

  test('32 objectives at one place complete within 2 s', () => {
    const { show, go, statuses } = outdoors(side, { latencyMs: 150 });
    show(Array(32).fill({ ...place, optional: true }));
    go(300);
    expect(statuses()).toEqual(Array(32).fill('complete'));
  });

  test('an objective that is not in play takes no arrival', () => {
    const { show, go, statuses, client } = outdoors(side);
    show([{}, place]);
    go(300);
    expect([statuses(), client.steps]).toEqual([['pending', 'pending'], []]);
  });

  test('a member arrives at an entity where it is now', () => {
    const { show, go, spawn, handleOf, statuses } = outdoors(side);
    const van = spawn(100);
    show([{ entity: handleOf(van), arriveWithin: 5 }]);
    van.at = at(200);
    go(100);
    expect(statuses()).toEqual(['pending']);
    go(196);
    expect(statuses()).toEqual(['complete']);
  });

  test('a delivery leads to the entity, then to the place, and needs the entity there', () => {
    const { show, go, wait, spawn, handleOf, statuses, map, distance } = outdoors(side);
    const van = spawn(100);
    show([{ ...place, entity: handleOf(van) }]);
    expect([map(), distance()]).toEqual([['100 attached route', '300'], '100 m']);
    go(300);
    expect([statuses(), distance()]).toEqual([['pending'], '200 m']);
    go(86);
    expect([map(), distance()]).toEqual([['100 attached', '300 route'], '214 m']);
    van.at = at(296);
    wait(2000);
    expect([statuses(), map()]).toEqual([['complete'], []]);
  });

  test('a stay counts on the timer chip, starts again when nobody is there, and fires no onTaskTimerEnd', () => {
    const { show, go, wait, statuses, list, api, maker, source } = outdoors(side);
    show([{ ...place, stayFor: 10 }], { onTaskTimerEnd: maker.noted('onTaskTimerEnd') });
    expect(list().tasks[0].timer).toEqual({ ms: 10_000, running: false });
    go(300, 8300);
    expect([api.GetTaskTime('job', 1), list().tasks[0].timer?.running]).toEqual([2, true]);
    go(310, 1200);
    expect(list().tasks[0].timer).toEqual({ ms: 10_000, running: false });
    go(300, 9900);
    expect(statuses()).toEqual(['pending']);
    wait(600);
    expect(maker.heard.filter((line) => /Timer|Status/.test(line))).toEqual([
      `StatusChange(job,1,complete,pending,${source})`,
    ]);
  });

  test('dying ends a stay', () => {
    const { show, go, wait, setDead, statuses } = outdoors(side);
    show([{ ...place, stayFor: 5 }]);
    go(300);
    setDead(true);
    wait(10_000);
    expect(statuses()).toEqual(['pending']);
  });

  test('stayFor is refused beside timeLimit', () => {
    const { api, maker, show } = outdoors(side);
    show([{ ...place, stayFor: 5 }]);
    expect(api.UpdateTask('job', 1, { timeLimit: 9 })).toBe(false);
    expect(api.AddTask('job', { id: 2, stayFor: 5, timeLimit: 9 })).toBe(false);
    expect(maker.printed).toEqual(Array(2).fill(expect.stringContaining('stayFor cannot be used with timeLimit')));
  });

  test("stayFor is warned about beside a counter's goal", () => {
    const { api, maker, show } = outdoors(side);
    show([
      { ...place, counter: { goal: 3 } },
      { stayFor: 5, counter: { current: 3 } },
    ]);
    expect(maker.printed).toEqual([]);
    expect(api.UpdateTask('job', 1, { stayFor: 5 })).toBe(true);
    expect(api.AddTask('job', { id: 3, stayFor: 5, counter: { goal: 3 } })).toBe(true);
    expect(maker.printed).toEqual(
      Array(2).fill(expect.stringContaining('stayFor completes the objective after one stay')),
    );
  });
});

test('under a framework, a connection arrives only with a character that is up', () => {
  const { show, go, wait, server, source, statuses } = outdoors();
  server.framework.hasCharacters = true;
  show([place]);
  go(300, 5000);
  server.framework.down.add(source);
  server.roster.loaded(source, 'ann', []);
  wait(5000);
  expect(statuses()).toEqual(['pending']);
  server.framework.down.clear();
  wait(2000);
  expect(statuses()).toEqual(['complete']);
});
