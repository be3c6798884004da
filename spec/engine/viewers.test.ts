import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Screens } from '../../js/engine/viewers/screens';
import type { Membership } from '../../js/shared/characters';
import { Update } from '../../js/shared/wire';
import { createHarness } from './harness';

const job = (name: string, grade = 0, onDuty = true): Membership => ({ kind: 'job', name, grade, onDuty });
const gang = (name: string, grade = 0): Membership => ({ kind: 'gang', name, grade, onDuty: true });

function withList(options = {}) {
  const harness = createHarness(options);
  harness.create();
  const login = (id: string, ...memberships: Membership[]) => {
    const source = harness.join();
    harness.parts.roster.loaded(source, id, memberships);
    return source;
  };
  return { ...harness, roster: harness.parts.roster, login, viewers: () => harness.api.GetViewers('job') };
}

describe('Show and Hide', () => {
  test('take ids, their text and arrays, and say whether all were connected', () => {
    const { api, join, viewers } = withList();
    for (let count = 0; count < 11; count++) join();
    expect([api.Show('job', '11'), api.Show('job', [2, 2]), api.Show('job', [50, 1]), api.Show('job', 0)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(viewers()).toEqual([1, 2, 11]);
    expect([api.Hide('job', [1, 50]), api.Hide('job', 1), viewers()]).toEqual([true, true, [2, 11]]);
  });

  test('-1 is everyone, less those hidden, until it is shown to everyone again', () => {
    const { api, join, viewers } = withList();
    api.Show('job', -1);
    api.Hide('job', [join(), join()]);
    join();
    api.Show('job', 1);
    expect(viewers()).toEqual([1, 3]);
    api.Show('job', -1);
    expect(viewers()).toEqual([1, 2, 3]);
    api.Hide('job', -1);
    join();
    expect(viewers()).toEqual([]);
  });

  test('a full screen refuses Show, and takes a waiting list once there is room', () => {
    const { api, join, advance, printed, viewers } = withList();
    const [full, other] = [join(), join()];
    for (let id = 0; id < 32; id++) api.Show(api.Create({ id }), full);
    expect([api.Show(0, full), api.Show('job', [other, full]), viewers()]).toEqual([true, false, []]);
    expect(printed).toEqual(['[taskui] job: Show: viewer 1 already sees 32 lists, the limit']);
    api.Show('job', -1);
    expect(viewers()).toEqual([other]);
    api.Destroy(7);
    advance(50);
    expect([viewers(), api.GetLists(full)[0]]).toEqual([[full, other], 'job']);
  });
});

describe('someone who leaves', () => {
  test.each([
    [600, 599_950, true],
    [600, 600_000, false],
    [0, 0, false],
  ])('with rejoinSeconds %i, back after %i ms, has the list: %s', (rejoinSeconds, awayMs, kept) => {
    const { api, join, drop, advance, viewers } = withList({ rejoinSeconds });
    api.Show('job', join('license:a'));
    drop(1);
    advance(awayMs);
    join('license:other');
    expect(viewers()).toEqual([]);
    const back = join('license:a');
    expect(viewers()).toEqual(kept ? [back] : []);
  });

  test('is not taken for connected while the server is still announcing the drop', () => {
    const { api, join, roster } = withList();
    roster.dropped(join());
    expect(api.Show('job', 1)).toBe(false);
  });

  test('leaves nothing armed once the list has gone', () => {
    const { api, join, drop, advance, clock } = withList();
    api.Show('job', join());
    drop(1);
    api.Destroy('job');
    advance(50);
    expect(clock.sleepers.size).toBe(0);
  });

  test('without a licence is never mistaken for another', () => {
    const { api, join, drop, viewers } = withList();
    api.Show('job', join(null));
    join(null);
    drop(1);
    join(null);
    expect(viewers()).toEqual([]);
  });

  test.each([false, true])('loses the list to Hide by the old id (twin connected: %s)', (twin) => {
    const { api, join, drop, viewers } = withList();
    api.Show('job', join('license:a'));
    if (twin) join('license:a');
    drop(1);
    expect(viewers()).toEqual(twin ? [2] : []);
    api.Hide('job', 1);
    join('license:a');
    expect(viewers()).toEqual([]);
  });
});

describe('characters', () => {
  test('keep their lists apart, also when one loads over another', () => {
    const { api, login, roster, viewers } = withList();
    const source = login('first');
    api.Show('job', source);
    roster.loaded(source, 'first', []);
    expect(viewers()).toEqual([source]);
    roster.loaded(source, 'second', []);
    expect(viewers()).toEqual([]);
    const elsewhere = login('first');
    expect(viewers()).toEqual([elsewhere]);
  });

  test.each(['second', undefined])('are taken off a list by a Hide after they gave way to %s', (next) => {
    const { api, login, roster, viewers } = withList();
    const source = login('first');
    api.Show('job', source);
    if (next) roster.loaded(source, next, []);
    else roster.unloaded(source);
    api.Hide('job', source);
    login('first');
    expect([api.GetMembers('job'), viewers()]).toEqual([[], []]);
  });

  test("keep a group's watching through a Show without options, until one says otherwise", () => {
    const { api, login, viewers } = withList();
    const [thief, officer] = [login('thief'), login('officer', job('police'))];
    api.Show('job', thief);
    api.ShowToGroup('job', { job: 'police' }, { watch: true });
    api.Show('job', viewers());
    expect(api.GetMembers('job').map(({ player }) => player)).toEqual([thief]);
    api.Show('job', officer, { watch: false });
    expect(api.GetMembers('job')).toHaveLength(2);
  });

  test('lose a list that is hidden from them on the character screen', () => {
    const { api, login, roster, viewers } = withList();
    api.Show('job', login('first'));
    roster.unloaded(1);
    api.Hide('job', 1);
    roster.loaded(1, 'first', []);
    expect(viewers()).toEqual([]);
  });
});

describe('groups', () => {
  test.each([
    [{ job: 'police' }, [1, 2, 3]],
    [{ job: 'police', onDuty: true }, [1, 3]],
    [{ job: 'police', onDuty: false }, [1, 2, 3]],
    [{ job: ['police', 'medic'], minGrade: '2' }, [3, 4]],
    [{ gang: 'lost' }, [3, 4]],
    [{ gang: 'lost', minGrade: 1 }, [4]],
    [{ job: 'police', gang: 'lost' }, [3]],
    [{ gang: 'police' }, []],
  ])('%j admits %j, whether they log in before or after', (group, expected) => {
    for (const before of [true, false]) {
      const { api, login, viewers } = withList();
      if (before) api.ShowToGroup('job', group);
      login('a', job('police'));
      login('b', job('police', 1, false));
      login('c', job('police', 2), gang('lost'));
      login('d', job('medic', 3), gang('lost', 1));
      if (!before) api.ShowToGroup('job', group);
      expect(viewers()).toEqual(expected);
    }
  });

  test('Hide keeps a member out through job changes and logins, until Show', () => {
    const { api, login, roster, drop, advance, viewers } = withList();
    api.ShowToGroup('job', { job: 'police' });
    api.Hide('job', login('a', job('police')));
    roster.regrouped(1, () => [job('police', 4)]);
    drop(1);
    advance(3_600_000, 60_000);
    const back = login('a', job('police'));
    expect(viewers()).toEqual([]);
    api.Show('job', back);
    roster.regrouped(back, () => []);
    expect(viewers()).toEqual([back]);
  });

  test('HideFromGroup undoes what falls within it, and leaves those shown by name', () => {
    const { api, login, viewers } = withList();
    for (const [id, name] of ['police', 'police', 'medic'].entries()) login(String(id), job(name));
    api.ShowToGroup('job', { job: ['medic', 'police'], onDuty: true });
    api.Show('job', 1);
    api.HideFromGroup('job', { job: 'police', minGrade: 3 });
    expect(viewers()).toEqual([1, 2, 3]);
    api.HideFromGroup('job', { job: 'police' });
    expect(viewers()).toEqual([1, 3]);
  });

  test('a job change looks only at the lists of the groups that it touches', () => {
    const { api, login, roster } = withList();
    for (let id = 0; id < 200; id++) api.ShowToGroup(api.Create({ id }), { job: `job${id}` });
    const source = login('a', job('job3'));
    const reconsider = vi.spyOn(Screens.prototype, 'reconsider');
    onTestFinished(() => reconsider.mockRestore());
    roster.regrouped(source, () => [job('job9')]);
    const looked = reconsider.mock.calls.map(([list]) => list.id);
    expect([looked, api.GetLists(source)]).toEqual([[3, 9], [9]]);
  });
});

describe('the network', () => {
  test("carries a tick's changes as one message of latest values, to viewers only", () => {
    const { api, join, advance, sent } = withList();
    api.Show('job', [join(), join()]);
    join();
    advance(50);
    sent.length = 0;
    for (let count = 1; count <= 100; count++) api.SetCounter('job', 'y', count, 100);
    api.Hide('job', 2);
    api.Show('job', 3);
    api.Hide('job', 3);
    advance(60_000);
    expect(sent).toEqual([
      { to: 2, message: [Update.remove, 0] },
      { to: 1, message: [Update.patch, 0, [1, 4, [100, 100]]] },
    ]);
  });

  test('answers a flood at most 10 times in any 10 seconds, and answers its last request', () => {
    const { join, advance, sent, parts, clock } = withList();
    const connection = parts.roster.joined(join());
    const answeredAt: number[] = [];
    for (let tick = 0; tick < 900; tick++) {
      if (tick < 500) parts.requests.receive(connection, { junk: tick });
      advance(50);
      if (sent.splice(0).length > 0) answeredAt.push(clock.now());
    }
    for (const [index, at] of answeredAt.slice(10).entries()) expect(at - answeredAt[index]).toBeGreaterThan(10_000);
    expect(answeredAt.at(-1)).toBeGreaterThanOrEqual(25_000);
    expect(clock.sleepers.size).toBe(0);
  });
});
