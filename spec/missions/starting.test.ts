// Steps by other resources' events.
import { describe, expect, test } from 'vitest';
import { missionServer } from './server';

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
