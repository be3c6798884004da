import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Point } from '../../js/shared/distance';
import { TRUSTED_ACTIONS } from '../../js/shared/wire';
import { afterCrash, createServer } from './happenings';

const at = (x: number): Point => [x, 0, 0];
const place = { coords: at(300), arriveWithin: 5 };

function start(options: Parameters<typeof createServer>[0] = {}) {
  const server = createServer(options);
  const player = server.join();
  server.positions.set(player, at(0));
  const serial = () => server.parts.core.registry.find('job')?.serial;
  return {
    ...server,
    ...{ player, serial, spawn: server.entities.spawn },
    show(objectives: object[], fields: object = {}) {
      server.create({ objectives: objectives.map((objective, index) => ({ id: index + 1, ...objective })), ...fields });
      server.api.Show('job', player);
      server.advance(50);
    },
    /** The game of a player who is at `x` sends this for the first objective. */
    send(action: string, x: number, from = player) {
      server.positions.set(from, at(x));
      server.step(from, serial(), 0, action);
    },
    statuses: () => server.api.Get('job').objectives.map(({ status }) => status),
  };
}

describe('a modified game', () => {
  test('gains nothing from afar, whatever it sends', () => {
    const address = fc.tuple(fc.integer({ min: 0, max: 2 }), fc.integer({ min: -1, max: 10 }));
    const message = fc.oneof(
      fc.tuple(fc.constantFrom(...TRUSTED_ACTIONS, 'use', 'start'), address),
      fc.tuple(fc.constant('arrive'), fc.array(address)),
      fc.array(fc.anything(), { maxLength: 3 }),
    );
    const property = fc.property(fc.array(message, { minLength: 20, maxLength: 40 }), (messages) => {
      const { show, spawn, sendStep, player, advance, api, printed, speeds } = start();
      const entity = spawn(at(100)).handle;
      const kinds = [
        ...[place, { ...place, stayFor: 0.1 }, { ...place, who: 'all' }, { ...place, entity }],
        ...[{ entity, arriveWithin: 5 }, { entity, kill: true }, { entity, interact: true }, { interact: true }],
        { coords: at(300), within: 5, trustClient: true, counter: { goal: 2 } },
      ];
      show(kinds.map((kind) => ({ ...kind, optional: true })));
      speeds.set(player, 1e9);
      const before = api.Get('job');
      for (const message of messages) {
        sendStep(player, ...message);
        advance(50);
      }
      expect([api.Get('job'), printed]).toEqual([before, []]);
    });
    fc.assert(property, { seed: 23, numRuns: 40 });
  });

  test.each([
    [0, 305],
    [20, 317],
    [1e6, 335],
  ])('at %i m/s arrives from %i and no further', (speed, x) => {
    const { show, send, speeds, player, statuses } = start();
    show([place]);
    speeds.set(player, speed);
    send('arrive', x + 0.1);
    expect(statuses()).toEqual(['pending']);
    send('arrive', x);
    expect(statuses()).toEqual(['complete']);
  });

  test('cannot use the key or trustClient beyond within, nor the key without interact', () => {
    const { show, send, statuses, api } = start();
    show([{ coords: at(300), within: 4, trustClient: true }]);
    send('use', 300);
    api.UpdateTask('job', 1, { interact: true });
    for (const action of ['use', 'complete']) send(action, 304.1);
    expect(statuses()).toEqual(['pending']);
    send('complete', 304);
    expect(statuses()).toEqual(['complete']);
  });

  test("is not taken for the bringer of somebody else's delivery", () => {
    const { show, send, spawn, join, api, positions, advance, heard } = start();
    const [van, driver] = [spawn(at(0)), join()];
    show([{ ...place, entity: van.handle }]);
    api.Show('job', driver);
    van.at = at(300);
    positions.set(driver, van.at);
    send('arrive', 0);
    advance(1000);
    expect(heard).toContain(`StatusChange(job,1,complete,pending,${driver})`);
  });
});

describe('routing buckets', () => {
  test("a member must be in the list's to arrive or take a step", () => {
    const { show, send, buckets, player, api, statuses } = start();
    show([place, { optional: true }], { bucket: 7 });
    send('arrive', 300);
    expect([api.TakeStep('job', 2, player), statuses()[0]]).toEqual([false, 'pending']);
    buckets.set(player, 7);
    expect(api.TakeStep('job', 2, player)).toBe(true);
    send('arrive', 300);
    expect(statuses()).toEqual(['complete', 'complete']);
  });

  test('nearness to an entity needs its bucket', () => {
    const { show, send, spawn, buckets, player, api, statuses } = start();
    show([{ entity: spawn(at(300), { bucket: 7 }).handle, arriveWithin: 5, within: 5 }]);
    send('arrive', 300);
    expect([api.TakeStep('job', 1, player), statuses()]).toEqual([false, ['pending']]);
    buckets.set(player, 7);
    send('arrive', 300);
    expect(statuses()).toEqual(['complete']);
  });
});

describe('an entity', () => {
  test('that is still spawning has 10 s to appear, and takes no step meanwhile', () => {
    const { show, spawn, advance, statuses, api, player } = start();
    show([71, 72].map((entity) => ({ entity, kill: true, optional: true })));
    advance(9800);
    expect([api.TakeStep('job', 1, player), statuses()]).toEqual([false, ['pending', 'pending']]);
    spawn(at(0), { handle: 71 });
    advance(300);
    expect(statuses()).toEqual(['pending', 'failed']);
  });

  test('with health 0 is dead only if it has been alive', () => {
    const { show, spawn, advance, statuses } = start();
    const [unsynced, corpse] = [spawn(at(0), { health: 0 }), spawn(at(0), { health: 0, hasHealth: true })];
    show([unsynced, corpse].map(({ handle }) => ({ entity: handle, kill: true, optional: true })));
    advance(30_000);
    expect(statuses()).toEqual(['pending', 'pending']);
    for (const health of [200, 0]) {
      unsynced.health = health;
      advance(2000);
    }
    expect(statuses()).toEqual(['complete', 'pending']);
  });

  test.each([200, 0])('given with health %i, and killed before its objective begins, counts', (health) => {
    const { show, spawn, advance, api, statuses } = start();
    const guard = spawn(at(0), { health });
    show([{}, { entity: guard.handle, kill: true }]);
    Object.assign(guard, { health: 0, hasHealth: true });
    api.SetStatus('job', 1, 'complete');
    advance(2000);
    expect(statuses()).toEqual(['complete', 'complete']);
  });

  test('is kept through a restart of taskui', () => {
    const old = start();
    const guard = old.spawn(at(0));
    old.show([{ netId: guard.netId, kill: true }]);
    old.api.OwnEntity('job', guard.handle);
    const { takeOver, advance, api, entities } = createServer({ entities: old.entities });
    takeOver([old.handOver()]);
    guard.health = 0;
    advance(2000);
    expect([api.Get('job').outcome, entities.all.size]).toEqual(['complete', 1]);
    api.Destroy('job');
    expect(entities.all.size).toBe(0);
  });

  test('is forgotten by a server restart, and onTaskStart asks for a new one', () => {
    const old = start();
    const { handle } = old.spawn(at(0));
    old.show([{ entity: handle, kill: true }], { persist: true, onTaskStart: old.noted('onTaskStart') });
    old.api.OwnEntity('job', handle);
    old.advance(1000);
    const { advance, api, entities, called, noted } = afterCrash(old);
    const stranger = entities.spawn(at(0), { handle });
    advance(2000);
    stranger.health = 0;
    advance(15_000);
    expect(api.Get('job').objectives[0]).toMatchObject({ status: 'pending', entity: true });
    api.Update('job', { onTaskStart: noted('onTaskStart') });
    expect(called()).toEqual(['onTaskStart(job,1)']);
    api.Destroy('job');
    expect(entities.all.size).toBe(1);
  });
});

describe('an owned entity', () => {
  type Server = ReturnType<typeof start>;

  test.each<[string, (server: Server) => unknown]>([
    ['Destroy', ({ api }) => api.Destroy('job')],
    ['a new Create', ({ create }) => create()],
    ["its owner's stop", ({ stopResource }) => stopResource('job')],
    ['autoClose', ({ api }) => api.Fail('job')],
    ["the admin's command", ({ command }) => command('destroy job')],
  ])('is deleted by %s', (_, end) => {
    const server = start();
    const { show, spawn, api, entities, advance, printed } = server;
    const [gone, van, other] = [spawn(at(0)), spawn(at(1)), spawn(at(2))];
    show([{}], { autoClose: 1 });
    for (const { handle } of [gone, van]) api.OwnEntity('job', handle);
    entities.remove(gone);
    end(server);
    advance(1100);
    expect([[...entities.all.values()], printed]).toEqual([[other], []]);
  });

  test('is deleted if its owner stopped while taskui was restarting', () => {
    const old = start();
    old.show([{}]);
    old.api.OwnEntity('job', old.spawn(at(0)).handle);
    createServer({ entities: old.entities }).takeOver([old.handOver()], []);
    expect(old.entities.all.size).toBe(0);
  });

  test('that is still spawning is deleted when it appears, and one that never does is given up', () => {
    const { show, spawn, api, entities, advance, clock } = start();
    show([{}]);
    for (const handle of [71, 72]) api.OwnEntity('job', handle);
    api.Destroy('job');
    advance(4000);
    spawn(at(0), { handle: 71 });
    advance(1100);
    expect(entities.all.size).toBe(0);
    advance(7000);
    expect(clock.sleepers.size).toBe(0);
  });

  test('that cannot be deleted stops neither the others nor onDestroy, and is tried again', () => {
    const { show, spawn, api, entities, advance, heard, printed } = start();
    const [stuck, other] = [spawn(at(0)), spawn(at(1))];
    const { remove } = entities.port;
    entities.port.remove = (handle) => remove(handle === stuck.handle ? 0 : handle);
    show([{}]);
    for (const { handle } of [stuck, other]) api.OwnEntity('job', handle);
    expect([api.Destroy('job'), [...entities.all.values()], heard]).toEqual([true, [stuck], ['Destroy(job)']]);
    advance(1100);
    entities.port.remove = remove;
    advance(1100);
    expect([entities.all.size, printed]).toEqual([0, [expect.stringContaining('entity 0 does not exist')]]);
  });

  test('is one of at most 256', () => {
    const { show, spawn, api, printed } = start();
    show([{}]);
    const results = Array.from({ length: 257 }, () => api.OwnEntity('job', spawn(at(0)).handle));
    expect([results.indexOf(false), printed]).toEqual([256, [expect.stringContaining('limit of 256')]]);
  });
});

describe('the cost', () => {
  test('of a parked van is no traffic and no write, although it rocks', () => {
    const { show, spawn, advance, sent, disk } = start();
    const van = spawn(at(2000));
    show([{ ...place, entity: van.handle }], { persist: true });
    advance(2000);
    const [count, stored] = [sent.length, new Map(disk)];
    for (let second = 0; second < 60; second++) {
      van.at = at(2000 + (second % 2) * 0.6);
      advance(1000);
    }
    expect([sent.length, disk]).toEqual([count, stored]);
  });

  test('of an objective that is not in play, and of a place where nobody is, is no poll', () => {
    const { show, spawn, advance, clock, entities } = start();
    const waiting = [place, { ...place, stayFor: 5, optional: true }];
    show([...waiting, { entity: spawn(at(9)).handle, kill: true }]);
    advance(2000);
    const { calls } = entities.counts;
    expect(clock.sleepers.size).toBe(0);
    advance(60_000);
    expect(entities.counts.calls).toBe(calls);
  });

  test('of 120 guards and 120 deliveries is one look a second at each, spread over the ticks', () => {
    const { show, spawn, advance, entities } = start();
    const kinds = [...Array(120).fill({ kill: true }), ...Array(120).fill(place)];
    show(kinds.map((kind) => ({ ...kind, entity: spawn(at(9)).handle, optional: true })));
    advance(2000);
    const { exists } = entities.port;
    const looked = new Set<number>();
    entities.port.exists = (handle) => {
      looked.add(handle);
      return exists(handle);
    };
    const ticks = Array.from({ length: 20 }, () => {
      looked.clear();
      advance(50);
      return looked.size;
    });
    expect(ticks).toEqual(Array(20).fill(12));
  });
});
