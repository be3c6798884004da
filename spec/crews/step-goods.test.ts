import { describe, expect, test } from 'vitest';
import type { Transfer } from '../../js/shared/holdings';
import { heldIn, mine } from './goods-server';
import { crashed, restarted } from './server';

const settled = () => new Promise(setImmediate);

describe('requires', () => {
  test('is kept, and the refusal has the labels of just what is lacking', () => {
    const { dig, told, framework, holds } = mine(
      { requires: { bank: 250, items: { 'axe|PICKAXE': 1, ore: 2, bread: 1 } } },
      { bread: 1 },
    );
    expect([dig(), told()]).toEqual([false, ['You need: $250 (Bank), Pickaxe, 2× Iron ore']]);
    for (const [name, count] of Object.entries({ bank: 250, pickaxe: 1, ore: 2 }))
      framework.held.set(`a ${name}`, count);
    expect([dig(), holds()]).toEqual([true, { bank: 250, pickaxe: 1, ore: 2, bread: 1 }]);
  });

  test('two names for one item add up', () => {
    const { dig, told } = mine({ requires: { items: { 'toast|bread': 1, Bread: 1 } } }, { bread: 1 });
    expect([dig(), told()]).toEqual([false, ['You need: 2× Bread']]);
  });

  test('one tool is enough for a step that may break it', () => {
    const { dig, holds } = mine(
      { requires: 'pickaxe', takes: { items: { pickaxe: { chance: 100 } } } },
      { pickaxe: 1 },
    );
    expect([dig(), holds(), dig()]).toEqual([true, {}, false]);
  });
});

describe('takes', () => {
  test('needs the largest amounts, and draws within them', () => {
    const range = { takes: { items: { ore: { min: 1, max: 2 } } } };
    expect(mine(range, { ore: 1 }).dig()).toBe(false);
    const left = Array.from({ length: 40 }, () => {
      const { dig, holds } = mine(range, { ore: 3 });
      return dig() && holds().ore;
    });
    expect(new Set(left)).toEqual(new Set([1, 2]));
  });

  test('loses nothing if a part is refused', () => {
    const { dig, framework, holds, count, told } = mine(
      { takes: { cash: 5, items: ['ore', 'bread'] }, gives: 'pickaxe' },
      { cash: 5, ore: 1, bread: 1 },
    );
    framework.refuse = ({ account, amount }) => (account === 'bread' && amount < 0 ? 'no' : undefined);
    expect([dig(), count(), holds(), told()]).toEqual([
      false,
      0,
      { cash: 5, ore: 1, bread: 1 },
      ['This cannot be done right now.'],
    ]);
  });

  test('what cannot be given back is owed', () => {
    const old = mine({ takes: { cash: 5, items: 'bread' } }, { cash: 5, bread: 1 });
    old.framework.refuse = ({ account, amount }) => (account === 'cash' && amount < 0 ? undefined : 'no');
    expect([old.dig(), old.holds()]).toEqual([false, { bread: 1 }]);
    const next = crashed(old);
    next.enter('a');
    expect(next.paid()).toEqual(['a 5 cash']);
  });

  test('a removal that waits refuses the step, and is given back', async () => {
    const { dig, framework, holds, advance } = mine({ takes: 'ore', gives: 'bread' }, { ore: 1 });
    framework.intercept = ({ amount }, change) => (amount < 0 ? Promise.resolve().then(change) : change());
    expect(dig()).toBe(false);
    await settled();
    advance(100);
    expect(holds()).toEqual({ ore: 1 });
  });

  test('is given back if a listener of the removal ends the list', () => {
    const { dig, framework, api, holds, advance } = mine({ takes: 'ore', gives: 'bread' }, { ore: 1 });
    framework.refuse = () => void api.Destroy('job');
    expect(dig()).toBe(false);
    advance(100);
    expect(holds()).toEqual({ ore: 1 });
  });
});

describe('gives', () => {
  test('comes after takes and the counter, and before onStep, which has the server’s names', () => {
    const { dig, framework, listeners, count } = mine(
      { takes: 'ore', gives: { cash: 5, items: { 'toast|BREAD': 2 } } },
      { ore: 1 },
    );
    const order: unknown[] = [];
    framework.refuse = ({ account }) => void order.push(`${account} at ${count()}`);
    listeners.set('Step', (...args) => order.push(args[3]));
    listeners.set('Reward', () => order.push('Reward'));
    dig();
    expect(order).toEqual(['ore at 0', 'cash at 1', 'bread at 1', { cash: 5, bank: 0, items: { bread: 2 } }]);
  });

  test('needs room for the largest amounts together, before takes frees any', () => {
    const { dig, framework, told, holds } = mine(
      { takes: 'ore', gives: { items: { bread: { max: 2 }, pickaxe: 1 } } },
      { ore: 1 },
    );
    framework.room.set('a', 3);
    expect([dig(), holds(), told()]).toEqual([false, { ore: 1 }, ['You have no room for: 2× Bread, Pickaxe']]);
    framework.room.set('a', 4);
    expect(dig()).toBe(true);
  });

  test('what is not handed over is one debt however many steps there are, and one console line', () => {
    const { dig, framework, told, disk, printed, advance, holds } = mine({ gives: 'ore' });
    framework.refuse = () => 'no';
    expect([dig(), dig(), told()]).toEqual([
      true,
      true,
      ['Still owed to you: Iron ore', 'Still owed to you: 2× Iron ore'],
    ]);
    advance(70_000, 500);
    expect([disk.size, told(), printed]).toEqual([
      1,
      [],
      [expect.stringMatching(/"Player 1" \(a\) is owed 1 ore: no/)],
    ]);
    framework.refuse = () => undefined;
    advance(30_000, 500);
    expect([holds(), disk.size]).toEqual([{ ore: 2 }, 0]);
  });

  test('an inventory that cannot tell its room is full while it owes that item', () => {
    const { dig, framework, holds, advance } = mine({ gives: 'ore' });
    framework.tellsRoom = false;
    framework.room.set('a', 0);
    expect([dig(), dig()]).toEqual([true, false]);
    framework.room.clear();
    advance(50);
    expect([dig(), holds()]).toEqual([true, { ore: 2 }]);
  });

  test.each<[string, Transfer, object]>([
    ['a refusal is owed', { moved: 1, problem: 'no' }, { ore: 2 }],
    ['an answer that is not certain is not', { moved: 0, problem: 'no', isUncertain: true }, {}],
  ])('after a wait, %s', async (_, answer, expected) => {
    const { dig, framework, advance, holds, printed } = mine({ gives: { items: { ore: 3 } } });
    framework.intercept = () => Promise.resolve(answer);
    dig();
    framework.intercept = (_, change) => change();
    await settled();
    advance(61_000, 500);
    expect([holds(), printed]).toEqual([expected, [expect.stringContaining('was not paid')]]);
  });

  test('a call that hangs is named after 30 s, and is not made again', () => {
    const { dig, framework, advance, printed } = mine({ gives: 'ore' });
    let calls = 0;
    framework.intercept = () => new Promise(() => calls++);
    dig();
    advance(100_000, 500);
    expect([calls, printed]).toEqual([1, [expect.stringMatching(/has waited 30 s .* 1 ore for "Player 1"/)]]);
  });
});

describe('a persist list', () => {
  test('is stored before its goods move', () => {
    const { dig, framework, disk } = mine({ gives: 'ore' }, {}, { persist: true });
    const stored: unknown[] = [];
    framework.refuse = () => void stored.push(JSON.parse(String(disk.get('list:job'))).tasks[0].counter.current);
    dig();
    dig();
    expect(stored).toEqual([1, 2]);
  });

  test('gives nothing while it cannot be stored, and owes it', () => {
    const { dig, failing, advance, holds } = mine({ gives: 'ore' }, {}, { persist: true });
    failing.add('storage');
    expect(dig()).toBe(true);
    advance(2000);
    expect(holds()).toEqual({});
    failing.clear();
    advance(6000);
    expect(holds()).toEqual({ ore: 1 });
  });

  test.each([crashed, restarted])('keeps its goods (%#)', (again) => {
    const old = mine({ takes: { cash: 1 }, gives: 'ore' }, {}, { persist: true });
    old.advance(1000);
    const next = again(old);
    if (again === crashed) next.enter('a');
    next.framework.held.set('a cash', 1);
    expect([next.api.TakeStep('job', 'x', 1), heldIn(next)]).toEqual([true, { ore: 1 }]);
  });
});

describe('every way in', () => {
  const here = { coords: [0, 0, 0] };
  type Mine = ReturnType<typeof mine>;
  const send = (action: unknown) => (server: Mine) => {
    const list = server.parts.core.registry.find('job');
    server.step(1, list?.serial, list?.tasks[0].key, action);
  };

  test.each<[string, object, (server: Mine) => unknown]>([
    ['the key', { ...here, interact: true }, send('use')],
    ['an event', { event: 'dug' }, ({ events }) => events.emit('dug', 1)],
    ['a net event', { netEvent: 'dug' }, ({ events }) => events.fromClient('dug', 1)],
    ['a trusted count', { trustClient: true }, send(1)],
    ['a trusted completion', { trustClient: true, counter: false }, send('complete')],
    ['an arrival', { ...here, arriveWithin: 5 }, send('arrive')],
  ])('%s', (_, fields, act) => {
    const results = [0, 1].map((bread) => {
      const server = mine({ takes: 'bread', gives: 'ore', ...fields }, { bread });
      server.positions.set(1, [0, 0, 0]);
      server.advance(100);
      act(server);
      return server.holds();
    });
    expect(results).toEqual([{}, { ore: 1 }]);
  });

  test.each<[unknown, object]>([
    [-1, { goal: 5 }],
    ['failed', { goal: 5 }],
    ['complete', { goal: 5 }],
    [1, { current: 0, total: 5 }],
    [1, { current: 5, goal: 0 }],
  ])('a trusted %j on the counter %j is refused', (action, counter) => {
    const server = mine({ trustClient: true, gives: 'ore', counter });
    const before = server.api.Get('job').objectives;
    send(action)(server);
    expect([server.holds(), server.api.Get('job').objectives]).toEqual([{}, before]);
  });

  test('a script’s own calls pass them by', () => {
    const { api, holds } = mine({ takes: 'bread', gives: 'ore' });
    expect([api.IncrementCounter('job', 'x'), api.SetStatus('job', 'x', 'complete'), holds()]).toEqual([
      true,
      true,
      {},
    ]);
  });
});

describe('a server that lacks something', () => {
  test('with no inventory nothing is had or given, and the console says so once', () => {
    const { dig, api, framework, printed, disk } = mine({ gives: { cash: 1, items: 'ore' } });
    framework.inventory = 'none';
    expect([dig(), dig(), framework.payments.length, disk.size]).toEqual([true, true, 2, 0]);
    api.UpdateTask('job', 'x', { requires: 'ore' });
    expect([dig(), printed]).toEqual([false, [expect.stringContaining('no inventory was found')]]);
  });

  test('with no framework money, cash comes as the event of a payment', () => {
    const { dig, framework, advance, listeners } = mine({ gives: { cash: 7 } });
    const events: unknown[] = [];
    listeners.set('Reward', (...args) => events.push(args));
    framework.money = 'none';
    dig();
    advance(100);
    expect([events, framework.payments]).toEqual([[['job', 1, { cash: 7, bank: 0 }]], []]);
  });

  test.each<[string, (server: ReturnType<typeof mine>) => unknown]>([
    ['is stopped', ({ framework }) => Object.assign(framework, { inventory: 'stopped' })],
    ['is loading the player', ({ framework }) => framework.loading.add(1) && framework.room.set('a', 0)],
    ['lacks the item', ({ framework }) => delete framework.items.ore],
  ])('while the inventory %s, a step is refused and takes nothing', (_, change) => {
    const server = mine({ takes: { cash: 1 }, gives: 'ore' }, { cash: 1 });
    change(server);
    expect([server.dig(), server.holds(), server.told()]).toEqual([
      false,
      { cash: 1 },
      ['This cannot be done right now.'],
    ]);
  });

  test('an unknown item is named once', () => {
    const { dig, printed } = mine({ requires: 'drill' });
    expect([dig(), dig(), printed]).toEqual([false, false, [expect.stringContaining('has no item "drill"')]]);
  });
});

test('the first goods that move are named once, for a caller that names no version', () => {
  const { apiOf, printed, dig } = mine({ gives: 'ore' });
  const api = apiOf('unversioned');
  api.Create({ id: 'old', objectives: [{ id: 'x', counter: { goal: 5 }, gives: 'ore' }] });
  api.Show('old', 1);
  expect([dig(), printed]).toEqual([true, []]);
  expect([api.TakeStep('old', 'x', 1), api.TakeStep('old', 'x', 1)]).toEqual([true, true]);
  expect(printed).toEqual([
    expect.stringMatching(/unversioned: gives of objective "x" in list "old" .*taskui_version '1.2'/),
  ]);
});

test('a step that moved nothing is not said to have', () => {
  const { apiOf, printed } = mine({});
  const api = apiOf('unversioned');
  api.Create({ id: 'old', objectives: [{ id: 'x', gives: { items: { ore: { chance: 0 } } } }] });
  api.Show('old', 1);
  expect([api.TakeStep('old', 'x', 1), printed]).toEqual([true, []]);
});
