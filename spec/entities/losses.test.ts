// Wrecks, deletions, occupied vehicles, and objectives with nothing to apply to.
import { describe, expect, test } from 'vitest';
import type { FakeEntity } from '../engine/world';
import { outdoors, SIDES } from '../hud/outdoors';
import { at, restarted, stage } from './stage';

function delivering(state: Partial<FakeEntity> = {}, more: object = {}, before: object[] = []) {
  const s = stage([]);
  const van = s.entities.spawn(at(300), { isVehicle: true, ...state });
  const drop = { id: 'drop', text: 'Bring it', coords: at(900), arriveWithin: 10, critical: true, ...more };
  s.api.SetTasks(
    'job',
    [...before, drop].map((objective) => ({ ...objective, entity: van.handle })),
  );
  return { ...s, van };
}

describe('a wreck', () => {
  test('fails its delivery, also when the driver reports it at the place before the server has looked', () => {
    const s = delivering();
    Object.assign(s.van, { health: 0, at: at(900) });
    s.positions.set(s.player, at(900));
    s.step(s.player, s.parts.core.registry.find('job')?.serial, 0, 'arrive');
    expect(s.ending()).toEqual(['failed', 'The vehicle was wrecked']);
  });

  test('counts from when the vehicle was given, although its health came later', () => {
    const s = delivering({ health: 0 }, {}, [{ id: 'find' }]);
    for (const health of [0, 1000, 0]) {
      s.van.health = health;
      s.advance(1100);
    }
    s.complete('find');
    s.advance(1100);
    expect(s.ending()).toEqual(['failed', 'The vehicle was wrecked']);
  });

  test.each([
    ['one that was a wreck when it was given', { health: 0 }, []],
    ['a dead ped', { isVehicle: false }, []],
    ['one that an objective wants wrecked', {}, [{ id: 'burn', kill: true }]],
  ])('%s can be delivered', (_name, state, before) => {
    const s = delivering(state, {}, before);
    Object.assign(s.van, { health: 0, at: at(900) });
    s.advance(2200);
    expect(s.ending()).toEqual(['complete', undefined]);
  });
});

describe('the reason', () => {
  test.each([
    [{}, true, 'The vehicle is gone'],
    [{ isVehicle: false }, true, 'The target is gone'],
    [{}, 'You lost the van', 'You lost the van'],
  ])('of a deleted %j with critical = %j is %j', (state, critical, reason) => {
    const s = delivering(state, { critical });
    s.deleteAll();
    expect(s.ending()).toEqual(['failed', reason]);
  });

  test('passes through a parent with need, and tells of a handle that never appeared', () => {
    const s = stage([
      { id: 'all', text: 'All', need: 'all', critical: true },
      { id: 'one', parent: 'all', entity: 77 },
    ]);
    s.advance(11_000);
    expect(s.ending()).toEqual(['failed', 'The target did not appear']);
  });

  test.each(SIDES)('is in a list of the %s', (side) => {
    const hud = outdoors(side);
    const van = hud.spawn(50, { isVehicle: true });
    const entity = [...(side === 'server' ? hud.server : hud).entities.all.keys()][0];
    hud.api.Create({ id: 'job', objectives: [{ id: 1, entity, coords: at(900), arriveWithin: 5, critical: true }] });
    van.health = 0;
    hud.wait(1100);
    expect(hud.api.Get('job').failReason).toBe('The vehicle was wrecked');
  });
});

describe('an owned vehicle with a player in it', () => {
  function driven() {
    const s = stage([]);
    const car = s.entities.spawn(at(1), { isVehicle: true, hasPlayer: true });
    for (const { handle } of [car, s.entities.spawn(at(2))]) s.api.OwnEntity('job', handle);
    s.api.Destroy('job');
    return { ...s, car };
  }

  test('goes once it is empty, and nothing runs after that', () => {
    const s = driven();
    s.advance(60_000);
    expect(s.standing()).toEqual([1]);
    s.car.hasPlayer = false;
    s.advance(1100);
    expect([s.standing(), s.clock.sleepers.size]).toEqual([[], 0]);
  });

  test('goes after five minutes when it next stands still, which a restart does not put off', () => {
    const s = driven();
    s.advance(200_000, 500);
    const next = restarted(s, 5000);
    next.advance(90_000, 500);
    s.car.speed = 35;
    next.advance(60_000, 500);
    expect(next.standing()).toEqual([1]);
    s.car.speed = 0;
    next.advance(1100);
    expect(next.standing()).toEqual([]);
  });
});

describe('a field with nothing to apply to', () => {
  test.each([
    [{ arriveWithin: 5 }, 'arriveWithin'],
    [{ interact: true }, 'interact'],
    [{ kill: true, coords: at(1) }, 'kill'],
    [{ entity: true, arriveWithin: 5 }, 'entity = true'],
  ])('%j is warned about once, after 10 s in play', (fields, name) => {
    const s = stage([{ id: 'first' }, { id: 'a', ...fields }]);
    s.advance(20_000);
    s.complete('first');
    s.advance(9900);
    expect(s.printed).toEqual([]);
    s.advance(200);
    expect(s.printed).toEqual([expect.stringContaining(`job: list "job": objective "a" has ${name},`)]);
    s.advance(60_000);
    expect([s.printed.length, s.clock.sleepers.size]).toEqual([1, 0]);
  });

  test('is not, if a script gives it its place in time', () => {
    const s = stage([{ id: 'a', arriveWithin: 5 }]);
    s.advance(8000);
    s.api.UpdateTask('job', 'a', { coords: at(900) });
    s.advance(20_000);
    expect([s.printed, s.clock.sleepers.size]).toEqual([[], 0]);
  });
});
