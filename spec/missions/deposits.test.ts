// What a mission takes at its start comes back once, and only when it should.
import { expect, test } from 'vitest';
import { heldIn } from '../crews/goods-server';
import { type CrewServer, crashed, crewServer } from '../crews/server';
import { MINUTE, withMissions } from './server';

const PRICE = { takes: { items: { bread: 2 } } };

function withPrice(fields: object, server: CrewServer = crewServer()) {
  const missions = withMissions(server);
  missions.define({ ...PRICE, ...fields });
  for (const name of ['a', 'b']) {
    server.enter(name);
    if (!server.framework.held.has(`${name} bread`)) server.framework.held.set(`${name} bread`, 5);
  }
  return {
    ...missions,
    bread: () => ['a', 'b'].map((name) => heldIn(server, name).bread),
    again: () => withPrice(fields, crashed(server, 1000, { database: { held: server.framework.held } })),
  };
}

test('when it cannot be taken from the second, the first gets it back and no run starts', () => {
  const { api, start, framework, advance, bread, disk } = withPrice({});
  framework.refuse = ({ character }) => (character === 'b' ? 'no' : undefined);
  start([1, 2]);
  advance(100);
  expect([api.GetLists(), bread(), disk.size]).toEqual([[], [5, 5], 0]);
});

test('after a crash, only the member who had left is owed', () => {
  const old = withPrice({});
  old.start([1, 2]);
  old.drop(2);
  expect(old.again().bread()).toEqual([3, 5]);
});

test('a stored run keeps it through a restart, and returns it when it is destroyed', () => {
  const old = withPrice({ persist: true });
  const run = old.start([1, 2]);
  for (const player of [1, 2]) old.drop(player);
  old.advance(2000);
  const { api, advance, bread } = old.again();
  expect(bread()).toEqual([3, 3]);
  api.Destroy(run);
  advance(100);
  expect(bread()).toEqual([5, 5]);
});

test.each([false, true])(
  'a run that is destroyed while storage fails returns it later, once (persist: %s)',
  (persist) => {
    const { api, start, failing, advance, bread, again } = withPrice({ persist });
    const run = start([1, 2]);
    advance(2000);
    failing.add('storage');
    api.Destroy(run);
    advance(1000);
    expect(bread()).toEqual([3, 3]);
    failing.clear();
    advance(2 * MINUTE, 1000);
    expect([bread(), again().bread()]).toEqual([
      [5, 5],
      [5, 5],
    ]);
  },
);
