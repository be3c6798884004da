// Whatever happens to players, their inventories and the server, goods are neither made nor lost.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDebt } from '../../js/engine/features/goods/debt-record';
import type { DrawnGoods } from '../../js/shared/goods';
import { type CrewServer, crashed, crewServer } from './server';

const CHARACTERS = ['a', 'b'];
const AT_FIRST = { ore: 6, bank: 20 };
const TAKES = { ore: 1, bank: 3 };
/** The most that a step gives. Its bread is drawn. */
const GIVES = { bread: 3, cash: 5 };
const GOODS = ['ore', 'bank', 'bread', 'cash'] as const;
type Good = (typeof GOODS)[number];

const who = fc.constantFrom(...CHARACTERS);
const happening = fc.oneof(
  { weight: 8, arbitrary: fc.record({ digs: who }) },
  { weight: 2, arbitrary: fc.record({ fills: who, room: fc.integer({ min: 0, max: 12 }) }) },
  { weight: 2, arbitrary: fc.record({ refuses: fc.subarray([...GOODS]), when: fc.constantFrom(1, -1) }) },
  fc.record({ drops: who }),
  { weight: 2, arbitrary: fc.record({ enters: who }) },
  fc.record({ inventory: fc.constantFrom('ready' as const, 'ready' as const, 'stopped' as const) }),
  fc.record({ waits: fc.constantFrom(100, 31_000) }),
  fc.record({ restarts: fc.constantFrom('taskui', 'server') }),
);
type Happening = typeof happening extends fc.Arbitrary<infer T> ? T : never;

/** The server dies just before write or move number `diesAt`, and nothing that it does after that counts. */
function play(story: Happening[], tellsRoom: boolean, diesAt: number) {
  const held = new Map(
    CHARACTERS.flatMap((one) => Object.entries(AT_FIRST).map(([good, count]) => [`${one} ${good}`, count])),
  );
  const [sources, room] = [new Map<string, number>(), new Map<string, number>()];
  const bread = new Map<string, number>();
  const state = {
    effects: 0,
    starts: 0,
    isDead: false,
    inventory: 'ready' as 'ready' | 'stopped',
    refuses: [] as string[],
    when: 1,
  };
  const survives = () => {
    if (state.effects++ === diesAt) state.isDead = true;
    return !state.isDead;
  };

  function connect(server: CrewServer) {
    const { disk, framework, listeners } = server;
    const [set, remove] = [disk.set.bind(disk), disk.delete.bind(disk)];
    disk.set = (key, text) => (survives() ? set(key, text) : disk);
    disk.delete = (key) => survives() && remove(key);
    Object.assign(framework, { hasCharacters: true, room, tellsRoom, inventory: state.inventory });
    framework.intercept = ({ amount }, change) => (survives() ? change() : { moved: Math.abs(amount) });
    framework.refuse = ({ account, amount }) =>
      state.refuses.includes(account) && amount * state.when > 0 ? 'no' : undefined;
    listeners.set('Step', (id, _task, _player, goods) => {
      bread.set(String(id), (bread.get(String(id)) ?? 0) + ((goods as DrawnGoods).items?.bread ?? 0));
    });
    return server;
  }

  let server = crewServer({ database: { held } });
  for (const id of CHARACTERS) {
    const gives = { cash: GIVES.cash, items: { bread: { min: 1, max: GIVES.bread } } };
    const takes = { bank: TAKES.bank, items: { ore: TAKES.ore } };
    server.api.Create({ id, persist: true, objectives: [{ id: 'x', counter: { goal: 100 }, takes, gives }] });
    sources.set(id, server.enter(id));
    server.api.Show(id, sources.get(id));
  }
  server.advance(1000);
  connect(server);

  function restart(what: string) {
    const piece = what === 'taskui' && server.handOver();
    const pieces = piece && !state.isDead ? [piece] : [];
    if (pieces.length === 0) sources.clear();
    const connected = Array.from(sources, ([character, source]) => ({
      source,
      character,
      license: `license:${character}`,
    }));
    state.isDead = false;
    server = connect(crashed(server, 0, { pieces, connected, idPrefix: `run${state.starts++}` }));
  }

  function step(event: Happening) {
    if ('digs' in event) server.api.TakeStep(event.digs, 'x', sources.get(event.digs) ?? 99);
    else if ('fills' in event) room.set(event.fills, event.room);
    else if ('refuses' in event) Object.assign(state, event);
    else if ('inventory' in event) server.framework.inventory = state.inventory = event.inventory;
    else if ('waits' in event) server.advance(event.waits, 1000);
    else if ('restarts' in event) restart(event.restarts);
    else if ('enters' in event) sources.has(event.enters) || sources.set(event.enters, server.enter(event.enters));
    else if (sources.has(event.drops)) {
      server.drop(sources.get(event.drops) as number);
      sources.delete(event.drops);
    }
    if (state.isDead) restart('server');
    expect(server.printed.filter((line) => line.includes('internal error'))).toEqual([]);
    for (const character of CHARACTERS) check(character);
  }

  function check(character: string) {
    const steps = server.api.Get(character).objectives[0].counter?.current ?? 0;
    const debts = [...server.disk].flatMap(([key, text]) => (key.startsWith('debt:') ? readDebt(text).payees : []));
    const theirs = debts.filter(({ key }) => key === `character:${character}`);
    const owed = (good: Good) =>
      theirs.reduce(
        (sum, { rest }) => sum + (rest?.get(good === 'cash' || good === 'bank' ? good : `item:${good}`) ?? 0),
        0,
      );
    const hasDied = diesAt >= 0 && state.effects > diesAt;
    const due = {
      ore: AT_FIRST.ore - steps * TAKES.ore,
      bank: AT_FIRST.bank - steps * TAKES.bank,
      cash: steps * GIVES.cash,
      bread: bread.get(character) ?? 0,
    };
    for (const good of GOODS) {
      const has = (held.get(`${character} ${good}`) ?? 0) + owed(good);
      if (!hasDied) expect(has, `${good} of ${character}`).toBe(due[good]);
      else
        expect(has, `${good} of ${character}`).toBeLessThanOrEqual(good === 'bread' ? steps * GIVES.bread : due[good]);
    }
  }

  for (const event of story) step(event);
  const effects = state.effects;
  room.clear();
  const end: Happening[] = [
    { refuses: [], when: 1 },
    { inventory: 'ready' },
    { enters: 'a' },
    { enters: 'b' },
    { waits: 31_000 },
  ];
  for (const event of end) step(event);
  if (diesAt < 0) expect([...server.disk.keys()].filter((key) => key.startsWith('debt:'))).toEqual([]);
  return effects;
}

test('players hold and are owed what the counted steps gave, less what they took, and after a crash never more', () => {
  const story = fc.array(happening, { minLength: 10, maxLength: 30 });
  fc.assert(
    fc.property(
      story,
      fc.boolean(),
      fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
      (events, tellsRoom, deaths) => {
        const effects = play(events, tellsRoom, -1);
        if (effects > 0) for (const death of deaths) play(events, tellsRoom, death % effects);
      },
    ),
    { seed: 32, numRuns: 30 },
  );
});

test('a crash at any moment of a step, a debt and its payment leaves nobody with more', () => {
  const story: Happening[] = [
    { digs: 'a' },
    { refuses: ['bread', 'cash'], when: 1 },
    { digs: 'a' },
    { digs: 'a' },
    { refuses: ['bread'], when: 1 },
    { waits: 31_000 },
    { refuses: [], when: 1 },
    { waits: 31_000 },
  ];
  const effects = play(story, true, -1);
  expect(effects).toBeGreaterThan(20);
  for (let diesAt = 0; diesAt < effects; diesAt++) play(story, true, diesAt);
});
