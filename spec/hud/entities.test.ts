import { describe, expect, test } from 'vitest';
import { at, outdoors, SIDES } from './outdoors';

describe.each(SIDES)("on the %s's list", (side) => {
  test.each(['entity', 'netId'])('the blip and the distance follow what %s names', (field) => {
    const { show, wait, spawn, handleOf, map, distance } = outdoors(side);
    const van = spawn(100);
    show([field === 'entity' ? { entity: handleOf(van) } : { netId: van.netId }]);
    van.at = at(250);
    wait(1000);
    expect([map(), distance()]).toEqual([['250 attached route'], '250 m']);
  });

  test('a network id that names nothing is refused', () => {
    const { api, maker } = outdoors(side);
    expect(api.Create({ objectives: [{ id: 1, netId: 7 }] })).toBeFalsy();
    expect(maker.printed).toEqual([expect.stringContaining('objectives[1].netId must be the network id of an entity')]);
  });

  test('kill has a red blip, and completes within 2 s of a death or a deletion', () => {
    const { show, wait, spawn, remove, handleOf, statuses, looksOfBlips } = outdoors(side);
    const guards = [spawn(10), spawn(20), spawn(30)];
    show(guards.map((guard) => ({ entity: handleOf(guard), kill: true, optional: true })));
    expect(looksOfBlips().map((look) => look?.colour)).toEqual([1, 1, 1]);
    guards[0].health = 0;
    remove(guards[1]);
    wait(2000);
    expect(statuses()).toEqual(['complete', 'complete', 'pending']);
  });

  test('a deleted entity fails its objective once that is in play, whatever has its network id', () => {
    const { show, wait, spawn, remove, api, statuses } = outdoors(side);
    const van = spawn(100, { model: 1 });
    show([{}, { netId: van.netId, coords: at(300), arriveWithin: 5 }]);
    remove(van);
    expect(spawn(300, { model: 2 }).netId).toBe(van.netId);
    wait(3000);
    expect(statuses()).toEqual(['pending', 'pending']);
    api.SetStatus('job', 1, 'complete');
    expect(api.TakeStep('job', 2, 1)).toBe(false);
    wait(2000);
    expect(statuses()).toEqual(['complete', 'failed']);
  });

  test('the same holds where the game names no model', () => {
    const { show, wait, spawn, remove, api, statuses } = outdoors(side);
    const van = spawn(100, { model: 0 });
    show([{}, { netId: van.netId, arriveWithin: 5 }]);
    remove(van);
    spawn(0, { model: 0 });
    wait(3000);
    api.SetStatus('job', 1, 'complete');
    wait(2000);
    expect(statuses()).toEqual(['complete', 'failed']);
  });

  test('entity = true takes no arrival or step until UpdateTask gives one', () => {
    const { show, wait, spawn, handleOf, api, statuses, prompt, source } = outdoors(side);
    show([{ entity: true, coords: at(0), arriveWithin: 5, interact: true }]);
    wait(15_000);
    expect([api.TakeStep('job', 1, source), prompt(), statuses()]).toEqual([false, undefined, ['pending']]);
    api.UpdateTask('job', 1, { entity: handleOf(spawn(1)) });
    wait(2000);
    expect(statuses()).toEqual(['complete']);
  });

  test.each([true, false])('leaving the scope and returning is no deletion (in play: %s)', (isInPlay) => {
    const { show, go, wait, spawn, handleOf, api, statuses, map } = outdoors(side);
    const guard = spawn(10);
    show([{ status: isInPlay ? 'complete' : 'pending' }, { entity: handleOf(guard), kill: true }]);
    go(2000, 5000);
    go(0);
    api.SetStatus('job', 1, 'complete');
    wait(3000);
    expect([statuses()[1], map()]).toEqual(['pending', ['10 attached route']]);
    guard.health = 0;
    wait(2000);
    expect(statuses()[1]).toBe('complete');
  });
});

test("beyond the scope, the blip is at the server's position of at most 3 s ago", () => {
  const { show, wait, spawn, blips, map, go } = outdoors();
  const van = spawn(2000);
  show([{ entity: van.handle }]);
  expect(map()).toEqual(['2000 route']);
  let oldestS = 0;
  wait(20_000, (seconds) => {
    van.at = at(van.at[0] + 20 * seconds);
    oldestS = Math.max(oldestS, (van.at[0] - [...blips][0].at[0]) / 20);
  });
  expect(oldestS).toBeLessThanOrEqual(3);
  go(2300, 3000);
  expect(map()).toEqual(['2400 attached route']);
  go(0, 500);
  expect(map()).toEqual(['2400 route']);
});

test('a client keeps the network id that it was given, whatever the game says of the entity', () => {
  const { show, go, spawn, statuses, entities } = outdoors('client');
  entities.port.netIdOf = () => undefined;
  show([{ netId: spawn(10).netId, kill: true }]);
  go(2000, 5000);
  expect(statuses()).toEqual(['pending']);
});

describe("a client's owned entity", () => {
  test('is deleted under the handle with which it came back, and a later one with its network id is not', () => {
    const { show, go, spawn, remove, handleOf, api, entities } = outdoors('client');
    const [van, gone] = [spawn(10, { model: 1 }), spawn(20, { model: 1 })];
    show([{}]);
    for (const entity of [van, gone]) api.OwnEntity('job', handleOf(entity));
    go(2000);
    remove(gone);
    spawn(30, { model: 2 });
    go(0);
    api.Destroy('job');
    expect([...entities.all.values()].map(({ at }) => at[0])).toEqual([30]);
  });

  test('is deleted when the game has got control of it', () => {
    const { show, advance, spawn, handleOf, api, entities, armed } = outdoors('client');
    show([{}]);
    api.OwnEntity('job', handleOf(spawn(10)));
    const { remove } = entities.port;
    entities.port.remove = () => Object.assign(entities.port, { remove });
    api.Destroy('job');
    expect(entities.all.size).toBe(1);
    advance(1500);
    expect([entities.all.size, armed()]).toEqual([0, 0]);
  });
});

describe('a van that the only viewer is beside', () => {
  function driving() {
    const world = outdoors();
    const van = world.spawn(0);
    world.show([{ entity: van.handle }]);
    const sent: unknown[] = [];
    const push = world.server.sent.push.bind(world.server.sent);
    world.server.sent.push = (...messages) => sent.push(...messages) && push(...messages);
    world.wait(30_000, (seconds) => {
      van.at = at(van.at[0] + 20 * seconds);
      world.state.position = van.at;
    });
    return { ...world, van, sent };
  }

  test('costs no traffic while it drives, and one message when it has stopped', () => {
    const { wait, sent } = driving();
    expect(sent).toEqual([]);
    wait(30_000);
    expect(sent).toHaveLength(1);
  });

  test('keeps its blip where it was last seen when the player is taken away, and is then followed again', () => {
    const { go, wait, map, van } = driving();
    go(5000, 600);
    // The game last looked at most two polls before the van got to 600.
    expect(map()).toEqual([expect.stringMatching(/^(589|59\d|600) route$/)]);
    van.at = at(700);
    wait(3000);
    expect(map()).toEqual(['700 route']);
  });
});
