// Scripts change lists while the store misbehaves, the server crashes and the owner moves it between machines.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answersIn, type Manner, refuses, Site, silent } from './site';

const IDS = ['a', 'A', 'a ', '__proto__', '7'];

const MANNERS: Record<string, Manner> = {
  prompt: (asked) => asked.done(undefined, asked.land()),
  steady: answersIn(300),
  slow: answersIn(25_000),
  refuses,
  silent,
  throws() {
    throw new Error('broken');
  },
  landsUnanswered: (asked, later) => later(400, asked.land),
  failsAndLandsMuchLater(asked, later) {
    asked.done('timed out');
    later(40_000 + ((asked.at * 7919) % 400_000), asked.land);
  },
  answersTwice: (asked, later) =>
    later(100, () => {
      asked.done(null, asked.land());
      asked.done('and again');
    }),
  junk: (asked) => asked.done(asked.kind === 'load' ? null : { code: 5 }, 'nonsense'),
};

const id = fc.constantFrom(...IDS);
const act = <Kind extends string, Fields>(weight: number, kind: Kind, fields: fc.Arbitrary<Fields>) => ({
  weight,
  arbitrary: fields.map((value) => ({ kind, value })),
});
const none = fc.constant(null);
const move = fc.record({
  /** Which of the KVPs that were left behind or backed up it starts on. Beyond them, an empty one. */
  disk: fc.nat(4),
  clockOffMs: fc.constantFrom(0, 3_600_000, -3_600_000),
  manner: fc.constantFrom(...Object.keys(MANNERS)),
  recreatesLists: fc.boolean(),
  crashesFirst: fc.boolean(),
});
const action = fc.oneof(
  act(5, 'create', id),
  act(8, 'count', id),
  act(3, 'complete', id),
  act(4, 'destroy', id),
  act(10, 'wait', fc.constantFrom(50, 1000, 1000, 2500, 15_000)),
  act(5, 'manner', fc.constantFrom(...Object.keys(MANNERS))),
  act(2, 'crash', none),
  act(1, 'restartTaskui', none),
  act(1, 'restartStore', none),
  act(1, 'landAll', none),
  act(2, 'backUp', none),
  act(2, 'move', move),
  act(1, 'loseMachine', none),
);
type Action = typeof action extends fc.Arbitrary<infer T> ? T : never;
type Move = typeof move extends fc.Arbitrary<infer T> ? T : never;

/** `title` tells apart the lists that had one id. */
type State = { title: string; count: number; isComplete: boolean } | undefined;

class Run {
  readonly site = new Site();
  readonly model = new Map<string, State>();
  /** Every state of each id since the store last caught up. */
  private sinceCaughtUp = new Map<string, State[]>();
  private readonly paid = new Set<string>();
  private disks: Map<string, string>[] = [];
  private made = 0;

  stateOf(id: string): State {
    const list = this.site.api.Get(id);
    const count = list?.objectives[0].counter?.current ?? 0;
    return list ? { title: list.title, count, isComplete: list.outcome === 'complete' } : undefined;
  }

  check() {
    expect(IDS.map((id) => this.stateOf(id))).toEqual(IDS.map((id) => this.model.get(id)));
    const serials = this.site.machine.parts.core.registry.all().map((list) => list.serial);
    expect(serials).toEqual([...new Set(serials)].sort((a, b) => a - b));
    expect(this.site.machine.printed.filter((line) => !line.includes('vault is failing'))).toEqual([]);
  }

  set(id: string, state: State) {
    this.sinceCaughtUp.set(id, [...(this.sinceCaughtUp.get(id) ?? [this.model.get(id)]), state]);
    this.model.set(id, state);
  }

  create(id: string) {
    const title = `life ${++this.made}`;
    this.site.api.Create({ id, persist: true, title, objectives: [{ id: 'x', counter: { current: 0 } }] });
    return title;
  }

  complete(id: string, state: NonNullable<State>) {
    const { api, machine } = this.site;
    machine.heard.length = 0;
    for (const status of ['pending', 'complete']) api.SetStatus(id, 'x', status);
    expect(machine.heard.includes(`Complete(${id})`)).toBe(!this.paid.has(state.title));
    this.paid.add(state.title);
    this.set(id, { ...state, isComplete: true });
  }

  catchUp() {
    this.site.manner = MANNERS.steady;
    this.site.catchUp();
    this.sinceCaughtUp = new Map();
  }

  backUp() {
    this.disks = [new Map(this.site.machine.disk), ...this.disks.slice(0, 3)];
  }

  move({ disk, clockOffMs, manner, recreatesLists, crashesFirst }: Move) {
    const { site } = this;
    this.catchUp();
    const next = this.disks[disk] ?? new Map();
    this.backUp();
    site.manner = MANNERS[manner];
    site.start({ disk: next, downMs: 60_000 + clockOffMs });
    for (const [id, state] of this.model) if (recreatesLists && state && !site.api.Exists(id)) this.create(id);
    if (crashesFirst) {
      site.advance(1000, 250);
      site.start();
    }
    site.advance(5000, 250);
    this.catchUp();
  }

  /** It may cost what the store had not caught up with, and nothing else. */
  loseMachine() {
    const { site, model } = this;
    const possible = this.sinceCaughtUp;
    this.disks = [];
    site.landAll();
    site.move();
    this.catchUp();
    for (const id of IDS) {
      const state = this.stateOf(id);
      expect(possible.get(id) ?? [model.get(id)]).toContainEqual(state);
      model.set(id, state);
      if (state && !state.isComplete) this.paid.delete(state.title);
    }
  }

  take({ kind, value }: Action) {
    const { site } = this;
    const state = typeof value === 'string' ? this.model.get(value) : undefined;
    if (kind === 'create') this.set(value, { title: this.create(value), count: 0, isComplete: false });
    else if (kind === 'count' && state && site.api.IncrementCounter(value, 'x')) {
      this.set(value, { ...state, count: state.count + 1 });
    } else if (kind === 'complete' && state) this.complete(value, state);
    else if (kind === 'destroy' && site.api.Destroy(value)) this.set(value, undefined);
    else if (kind === 'wait') site.advance(value, Math.min(value, 250));
    else if (kind === 'manner') site.manner = MANNERS[value];
    else if (kind === 'restartTaskui') site.restartTaskui();
    else if (kind === 'restartStore') site.machine.parts.secondCopy?.resourceStarted('vault');
    else if (kind === 'landAll') site.landAll();
    else if (kind === 'backUp') this.backUp();
    else if (kind === 'move') this.move(value);
    else if (kind === 'loseMachine') this.loseMachine();
    else if (kind === 'crash') {
      site.advance(1000, 250);
      site.start({ downMs: 0 });
    }
    this.check();
  }
}

test('no list is lost, goes back in time, returns after its end or pays twice', () => {
  fc.assert(
    fc.property(fc.array(action, { minLength: 10, maxLength: 80, size: 'max' }), (actions) => {
      const run = new Run();
      for (const one of actions) run.take(one);
      run.catchUp();
      run.site.landAll();
      run.site.move();
      run.catchUp();
      run.check();
      // Whatever late writes left behind has been cleared away, and nothing is armed.
      run.site.advance(35_000, 1000);
      expect(run.site.namesWith('"list"')).toHaveLength(run.site.api.GetLists().length);
      expect(run.site.machine.clock.sleepers.size).toBe(0);
    }),
    { seed: 16, numRuns: 40 },
  );
});
