// Starting and leaving without a script, and steps by other resources' events.
import { describe, expect, test } from 'vitest';
import { Update } from '../../js/shared/wire';
import { job } from '../engine/happenings';
import { steps } from '../engine/harness';
import { createHud } from '../hud/harness';
import { missionServer } from './server';

describe('at login', () => {
  test('it starts within a tick, alone, for each character that is loaded or loads', () => {
    const { api, define, login, join, roster, advance, parties } = missionServer();
    const [ann, bob, choosing] = [login('ann'), login('bob'), join()];
    parties.push([ann, bob]);
    define({ startOn: 'login' });
    advance(50);
    expect(api.GetLists().map((id) => api.GetViewers(id))).toEqual([[ann], [bob]]);
    roster.loaded(choosing, 'cat', []);
    advance(50);
    expect(api.GetViewers(api.GetRun('shop', choosing))).toEqual([choosing]);
  });

  test('with no framework it starts for each player, also on a crowded server', () => {
    const { api, define, join, advance } = missionServer();
    for (let count = 0; count < 100; count++) join();
    define({ startOn: 'login' });
    advance(50);
    expect(api.GetLists()).toHaveLength(100);
  });

  test('a closed gate is silent, and one who returns gets their old run', () => {
    const { api, define, login, drop, advance, told, printed } = missionServer();
    define({ startOn: 'login', only: { job: 'taxi' } });
    const [ann, bob] = [login('ann', job('taxi')), login('bob')];
    advance(50);
    const run = api.GetRun('shop', ann);
    drop(ann);
    login('ann', job('taxi'));
    drop(login('gone', job('taxi')));
    advance(50);
    expect([api.GetLists(), told(bob, Update.notice), printed]).toEqual([[run], [], []]);
  });

  test('a player who is back before their crash is noticed ends up with their first run alone', () => {
    const { api, define, join, drop, advance } = missionServer();
    define({ startOn: 'login' });
    const crashed = join('license:ann');
    advance(1000);
    const run = api.GetRun('shop', crashed);
    const back = join('license:ann');
    advance(1000);
    drop(crashed);
    advance(50);
    expect([api.GetLists(), api.GetViewers(run)]).toEqual([[run], [back]]);
  });

  test('it follows its after within a tick, and does not follow itself', () => {
    const { api, define, login, advance } = missionServer();
    const ann = login('ann');
    define({ startOn: 'login', after: 'course' });
    define({ startOn: 'login', oncePer: 'character' }, 'course');
    advance(50);
    expect(api.GetRun('shop', ann)).toBeUndefined();
    api.Complete(api.GetRun('course', ann));
    advance(50);
    expect(api.Complete(api.GetRun('shop', ann))).toBe(true);
    advance(9000);
    expect(api.GetLists()).toEqual([]);
  });
});

describe('/taskhud quit', () => {
  test('leaves the newest run that startOn began, and no other', () => {
    const { api, source, advance, taskhud, hud, lists } = createHud();
    for (const title of ['Older', 'Newer']) api.Define(title, { title, startOn: 'login', objectives: steps('a') });
    api.Define('script', { title: 'Scripted', objectives: steps('a') });
    advance(100);
    api.Start('script', source);
    const quit = () => {
      taskhud('quit');
      advance(100);
      return [hud()?.prompt?.text, lists().length];
    };
    expect([quit(), quit(), quit()]).toEqual([
      ['You left Newer.', 2],
      ['You left Older.', 1],
      ['You have no mission to leave.', 1],
    ]);
  });

  test('a run fails as soon as all have quit, also after a crash', () => {
    const before = missionServer();
    before.define({ startOn: 'login', persist: true });
    const ann = before.login('ann');
    before.advance(50);
    const run = before.api.GetRun('shop', ann);
    before.define({ persist: true });
    before.api.Show(run, before.login('bob'));
    before.advance(1000);

    const { api, login, sendStep } = before.crash();
    sendStep(login('ann'), 'quit', 'shop');
    expect(api.Get(run).outcome).toBeUndefined();
    sendStep(login('bob'), 'quit', 'shop');
    expect(api.Get(run).failCause).toBe('empty');
  });
});

describe('event and netEvent', () => {
  function counting(fields: object) {
    const server = missionServer();
    const { api, join } = server;
    const ann = join();
    api.Show(api.Create({ id: 'job', objectives: [{ id: 'a', counter: { goal: 100 }, ...fields }] }), ann);
    return { ...server, ann, count: () => api.Get('job').objectives[0].counter?.current };
  }

  test('each takes a step for a member, and only from its own side', () => {
    const { events, ann, join, api, count } = counting({ event: 'local', netEvent: ['one', 'two', 'two'] });
    const [watcher, stranger] = [join(), join()];
    api.Show('job', watcher, { watch: true });
    for (const player of [watcher, stranger, 99]) events.emit('local', player);
    events.fromClient('local', ann);
    events.emit('one', ann);
    expect(count()).toBe(0);
    events.emit('local', ann);
    for (const name of ['one', 'two']) events.fromClient(name, ann);
    expect(count()).toBe(3);
  });

  test('one event takes one step of each list', () => {
    const { api, join, events } = missionServer();
    const ann = join();
    const objectives = [{ id: 'a' }, { id: 'b' }, { id: 'c', optional: true }].map((task) => ({
      ...task,
      event: 'done',
    }));
    for (const id of [1, 2]) api.Show(api.Create({ id, objectives }), ann);
    events.emit('done', ann);
    const statuses = [1, 2].map((id) => api.Get(id).objectives.map(({ status }) => status));
    expect(statuses).toEqual(Array(2).fill(['complete', 'pending', 'pending']));
  });

  test('within holds for them, and UpdateTask changes the event', () => {
    const { api, events, ann, positions, count } = counting({ event: 'old', coords: [0, 0, 0], within: 5 });
    positions.set(ann, [9, 0, 0]);
    events.emit('old', ann);
    positions.set(ann, [1, 0, 0]);
    api.UpdateTask('job', 'a', { event: 'new' });
    events.emit('old', ann);
    expect(count()).toBe(0);
    events.emit('new', ann);
    api.UpdateTask('job', 'a', { event: false });
    events.emit('new', ann);
    expect(count()).toBe(1);
  });

  test('only netEvent has the rate limit of trustClient', () => {
    const { events, ann, count } = counting({ event: 'done', netEvent: 'done' });
    for (let sent = 0; sent < 50; sent++) events.fromClient('done', ann);
    expect(count()).toBe(20);
    for (let sent = 0; sent < 50; sent++) events.emit('done', ann);
    expect(count()).toBe(70);
  });
});
