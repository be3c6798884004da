import { describe, expect, test } from 'vitest';
import { at, SIDES } from '../hud/outdoors';
import { atRock, type Mine, ROCK } from './mine';

const interact = { seconds: 6, anim: 'mine' };

const ENDINGS: Record<string, (mine: Mine) => unknown> = {
  'the key again': ({ use }) => use(),
  'leaving the reach': ({ go }) => go(53, 50),
  'a vehicle': ({ setInVehicle }) => setInVehicle(true),
  'going down': ({ setDead }) => setDead(true),
  handcuffs: ({ setCuffed }) => setCuffed(true),
  'leaving the list': ({ api, source }) => api.Hide('job', source),
  'the objective leaving play': ({ api }) => api.SetStatus('job', 2, 'active'),
  'the objective leaving play for a moment': ({ api }) =>
    ['complete', 'pending'].map((status) => api.SetStatus('job', 1, status)),
  'other work': ({ api }) => api.UpdateTask('job', 1, { interact: { seconds: 60 } }),
  'another place': ({ api }) => api.UpdateTask('job', 1, { coords: at(51) }),
  "the list's failure": ({ api }) => api.Fail('job'),
  'new objectives': ({ api }) => api.SetTasks('job', [{ id: 1, ...ROCK, interact }]),
  'a new list': ({ api, source }) =>
    api.Show(api.Create({ id: 'job', objectives: [{ id: 1, ...ROCK, interact }] }), source),
};

describe.each(SIDES)("on the %s's list", (side) => {
  test('the step counts after the seconds, and until then there is a bar, an animation and a shut inventory', () => {
    const { use, wait, count, prompt, signs, worker } = atRock(side, { interact });
    use();
    wait(5700);
    expect([count(), worker.busy, worker.animations]).toEqual([0, 1, ['mine']]);
    expect(prompt()).toMatchObject({ text: 'Mine', key: 'E', progress: { ms: 6000 } });
    wait(400);
    expect([count(), signs(), prompt()]).toEqual([1, [], { text: 'Mine', key: 'E' }]);
  });

  test('the bar is one message to the page, and the next has another id', () => {
    const { use, wait, messages, prompt } = atRock(side, { interact });
    const before = messages.length;
    use();
    wait(5500);
    const first = prompt()?.progress?.id;
    expect(messages.length - before).toBe(1);
    wait(1000);
    use();
    expect(prompt()?.progress?.id).toBeGreaterThan(first ?? Number.NaN);
  });

  test.each(Object.keys(ENDINGS))('%s ends it with no step', (name) => {
    const mine = atRock(side, { interact });
    mine.use();
    mine.wait(1000);
    expect(mine.signs()).toHaveLength(3);
    ENDINGS[name](mine);
    mine.wait(600);
    expect(mine.signs()).toEqual([]);
    mine.wait(8000);
    expect([mine.count(), mine.maker.printed]).toEqual([0, []]);
  });

  test('a new text, or the same work given again, does not end it', () => {
    const { use, wait, api, count, prompt } = atRock(side, { interact });
    use();
    api.UpdateTask('job', 1, { text: 'Dig', interact, coords: at(50) });
    wait(500);
    expect(prompt()).toMatchObject({ text: 'Dig', progress: { ms: 6000 } });
    wait(6000);
    expect(count()).toBe(1);
  });

  test('the prompt stays on the work while something else is nearer', () => {
    const { use, go, api, count, prompt, statuses } = atRock(side, { interact });
    api.AddTask('job', { id: 3, text: 'Open the box', coords: at(52), interact: true, optional: true });
    use();
    go(51.9, 1000);
    expect(prompt()?.text).toBe('Mine');
    go(51.9, 6000);
    expect([count(), prompt()?.text, statuses()[2]]).toEqual([1, 'Open the box', 'pending']);
  });

  test('while a page has the focus the prompt hides, and the work goes on', () => {
    const { use, wait, state, count, prompt } = atRock(side, { interact });
    use();
    const { progress } = prompt() ?? {};
    state.typing = true;
    wait(600);
    use();
    expect(prompt()).toBeUndefined();
    state.typing = false;
    wait(600);
    expect(prompt()?.progress).toEqual(progress);
    wait(5000);
    expect(count()).toBe(1);
  });

  test('in a vehicle the key is refused, with the reason', () => {
    const { use, wait, setInVehicle, count, prompt } = atRock(side, { interact });
    setInVehicle(true);
    use();
    expect(prompt()).toEqual({ text: 'Get out of the vehicle first.', isRefusal: true });
    wait(7000);
    expect(count()).toBe(0);
  });

  test('with whileDown, one who is down works on', () => {
    const { use, wait, setDead, count } = atRock(side, { interact, whileDown: true });
    use();
    setDead(true);
    wait(6500);
    expect(count()).toBe(1);
  });

  test('TakeStep begins the work, and says that nothing has counted', () => {
    const { api, source, wait, count, signs } = atRock(side, { interact });
    expect([api.TakeStep('job', 1, source), api.TakeStep('job', 1, source)]).toEqual([false, false]);
    wait(5500);
    expect([count(), signs().length]).toEqual([0, 3]);
    wait(15_000);
    expect(count()).toBe(1);
  });

  test('work that TakeStep begins ends beyond the reach, unless it began there', () => {
    const { api, source, go, count } = atRock(side, { interact });
    api.TakeStep('job', 1, source);
    go(56, 7000);
    expect(count()).toBe(0);
    api.TakeStep('job', 1, source);
    go(56, 7000);
    expect(count()).toBe(1);
  });

  test('an arrival begins it once, and leaves time to walk away after the key', () => {
    const { use, wait, signs, statuses } = atRock(side, { interact, arriveWithin: 5, counter: false });
    wait(3000);
    expect([statuses()[0], signs().length]).toEqual(['pending', 3]);
    use();
    wait(4500);
    expect([statuses()[0], signs()]).toEqual(['pending', []]);
    wait(9000);
    expect(statuses()[0]).toBe('complete');
  });

  test('a stay is followed by the work', () => {
    const { wait, signs, statuses } = atRock(side, { interact, arriveWithin: 5, stayFor: 3, counter: false });
    wait(7000);
    expect([statuses()[0], signs().length]).toEqual(['pending', 3]);
    wait(4000);
    expect(statuses()[0]).toBe('complete');
  });

  test.each(['close', 'endOwnLists'] as const)('nothing of it is left after %s', (ending) => {
    const { use, wait, client, worker } = atRock(side, { interact });
    use();
    client[ending]();
    expect([worker.busy, worker.animations]).toEqual([0, []]);
    wait(1000);
    expect([worker.busy, worker.animations]).toEqual([0, []]);
  });

  test('without seconds or a minigame, the step is at once and nothing is played', () => {
    const { use, count, signs } = atRock(side, { interact: { anim: 'mine' } });
    use();
    expect([count(), signs()]).toEqual([1, []]);
  });
});

test('work that a script begins in the tick in which it shows the list is shown', () => {
  const { api, source, wait, signs } = atRock('server', {});
  api.Show(api.Create({ id: 'other', objectives: [{ id: 1, ...ROCK, interact }] }), source);
  api.TakeStep('other', 1, source);
  wait(200);
  expect(signs()).toHaveLength(3);
});

test('a game that misses the end of its work ends it by itself', () => {
  const { use, wait, state, signs } = atRock('server', { interact });
  use();
  state.deaf = true;
  wait(11_500);
  expect(signs()).toEqual([]);
});

test("a player's own list and the server's do not get work at once", () => {
  const { use, wait, client, count, worker } = atRock('server', { interact });
  client.api.Show(client.api.Create({ id: 'own', objectives: [{ id: 1, interact: { seconds: 1, anim: 'weld' } }] }));
  use();
  client.api.TakeStep('own', 1);
  wait(2000);
  expect([worker.animations, client.api.GetTask('own', 1).status]).toEqual([['mine'], 'pending']);
  wait(4500);
  expect(count()).toBe(1);
});

test("a client's script is told that trustClient can only take a step", () => {
  const { client, wait, count } = atRock('server', { interact, trustClient: true });
  const { api, printed, steps } = client;
  const asked = [
    api.IncrementCounter('job', 1, -1),
    ...['failed', 'complete'].map((to) => api.SetStatus('job', 1, to)),
  ];
  expect([asked, steps]).toEqual([[false, false, false], []]);
  expect(printed[0]).toContain('has interact.seconds, so trustClient can only take a step: IncrementCounter by 1');
  api.IncrementCounter('job', 1);
  wait(6500);
  expect(count()).toBe(1);
});
