// Plays a story of jobs, players and mishaps, and keeps books of its own against which every payment is checked.
import { expect } from 'vitest';
import { characterOf } from '../../js/engine/viewers/members';
import type { Paid } from '../engine/world';
import { answersIn, refuses, Site, type Start } from '../storage/site';

export const CALLBACKS = ['returns', 'throws', 'waits', 'destroys', 'recreates', 'doubles', 'cancels'] as const;
/** Which writes throw. A `landing` one has taken effect by then. */
export const FAULTS = ['none', 'all', 'lists', 'debts', 'landing'] as const;
/** The last seat shares a licence with the first. */
export const SEATS = [0, 1, 2] as const;

export type Event =
  | { job: string; persist: boolean; callback: (typeof CALLBACKS)[number]; crew: number[] }
  | { show: string; seat: number }
  | { complete: string }
  | { destroy: string }
  | { load: number; slot: 'a' | 'b' }
  | { logout: number }
  | { drop: number }
  | { wait: number }
  | { storage: (typeof FAULTS)[number] }
  | { store: 'up' | 'down' }
  | { owner: 'stops' | 'starts' }
  | { restart: 'server' | 'taskui' | 'machine' };

export interface Story {
  hasSecondStore: boolean;
  events: Event[];
}

interface Job {
  id: string;
  title: string;
  persist: boolean;
  callback: (typeof CALLBACKS)[number];
  /** The characters who may be paid, and the licences whose next character may. */
  named: Set<string>;
  /** The members as of its completion. */
  owed: string[];
  /** The last is what is owed. An earlier one may be paid if storage could not take the change. */
  amounts: number[];
  /** Each is a character and an account. */
  paid: string[];
  excused: Set<string>;
  /** A new machine got it from a second store that was behind, as from a backup. */
  isRolledBack?: boolean;
  /** How often it has been completed since. A window: each time is paid. */
  replays?: number;
}

const AMOUNT = 100;
const ACCOUNTS = ['cash', 'bank'];
const ALL = 'all';

const licenseOf = (seat: number) => `license:${seat % 2}`;
const isOf = (member: string, character: string) => member === character || member === licenseOf(Number(character[1]));

class Audit {
  /** Writes and payments so far. The server dies just before number `diesAt`. */
  effects = 0;
  private isDead = false;
  /** The machine runs on in memory after its death, and nothing that it does then counts. */
  private lateWrites = 0;
  private readonly site: Site;
  private readonly key: string;
  private readonly jobs = new Map<string, Job>();
  private readonly seats = new Map<number, { source: number; license: string; character?: string }>();
  private fault: (typeof FAULTS)[number] = 'none';
  private isStorageBehind = false;
  private isOwnerUp = true;
  /** It has no `persist`, and has completed since the last write. */
  private unwritten: Job | undefined;
  readonly faults: string[] = [];

  constructor(
    private readonly story: Story,
    private readonly diesAt: number,
  ) {
    this.key = story.hasSecondStore ? 'default' : 'kvp';
    this.site = new Site({ key: this.key });
    this.connect();
    this.play({ store: 'up' });
  }

  private get machine() {
    return this.site.machine;
  }

  run() {
    const opening = SEATS.slice(0, 2).map((seat): Event => ({ load: seat, slot: 'a' }));
    for (const event of [...opening, ...this.story.events]) this.step(event);
    for (const event of [{ storage: 'none' }, { store: 'up' }, { owner: 'starts' }] as const) this.step(event);
    const everyone = (['a', 'b'] as const).flatMap((slot) => [0, 1].map((load) => ({ load, slot })));
    // Whoever is still owed comes for it, and comes again after a crash.
    for (const event of [{ drop: 2 }, { wait: 100_000 }, ...everyone]) this.step(event);
    for (const event of [{ restart: 'server' } as const, { wait: 100_000 }, ...everyone]) this.step(event);
    for (const job of this.jobs.values()) this.checkPaid(job);
  }

  private step(event: Event) {
    this.play(event);
    if (!('complete' in event || 'restart' in event)) this.site.advance(100);
    if (this.isDead) this.play({ restart: 'server' });
    this.faults.push(...this.machine.printed.splice(0).filter((line) => line.includes('internal error')));
  }

  private play(event: Event) {
    const { site, machine, seats } = this;
    const { api, parts } = machine;
    if ('job' in event) {
      if (!this.isOwnerUp) return;
      this.create(event.job, event);
      for (const seat of event.crew) this.play({ show: event.job, seat });
    } else if ('show' in event) {
      const seat = seats.get(event.seat);
      if (!seat || !api.Show(event.show, seat.source)) return;
      // Until the second store has been read, an earlier list of this id may come back and take over the viewers.
      const isUnread = this.story.hasSecondStore && site.status.includes('not read yet');
      for (const job of this.jobs.values()) {
        if (job === this.jobAt(event.show) || (isUnread && job.id === event.show))
          job.named.add(seat.character ?? seat.license);
      }
    } else if ('complete' in event) {
      const job = this.jobAt(event.complete);
      const runsNow = api.Complete(event.complete) && this.isOwnerUp;
      if (runsNow && job?.callback === 'waits' && !parts.core.registry.find(event.complete)?.claim)
        this.reward(event.complete, 7);
    } else if ('destroy' in event) api.Destroy(event.destroy);
    else if ('load' in event) this.load(event.load, `${event.slot}${event.load % 2}`);
    else if ('logout' in event) {
      const seat = this.seat(event.logout);
      seat.character = undefined;
      parts.roster.unloaded(seat.source);
    } else if ('drop' in event) {
      machine.drop(this.seat(event.drop).source);
      seats.delete(event.drop);
    } else if ('wait' in event) site.advance(event.wait, Math.max(event.wait / 20, 50));
    else if ('storage' in event) {
      this.fault = event.storage;
      this.isStorageBehind ||= this.fault !== 'none';
      if (this.fault !== 'none') return;
      machine.command('enable storage');
      site.advance(6000, 500);
      this.isStorageBehind &&= this.isDead;
    } else if ('store' in event) {
      const manner = event.store === 'up' ? answersIn(200) : refuses;
      site.manner = (asked, later) => this.isDead || manner(asked, later);
    } else if ('owner' in event) {
      this.isOwnerUp = event.owner === 'starts';
      if (this.isOwnerUp) this.attach();
      else parts.bus.tell.resourceStopped('job');
    } else this.restart(event.restart);
  }

  private restart(what: 'server' | 'taskui' | 'machine') {
    const { site, key } = this;
    const start: Start = { key, running: this.isOwnerUp ? ['job'] : [] };
    if (what === 'taskui') {
      const piece = this.machine.parts.handover.give('taskui');
      if (!this.isDead) Object.assign(start, { pieces: [piece], downMs: 0, connected: [...this.seats.values()] });
    }
    if (!start.pieces) this.seats.clear();
    const moves = what === 'machine' && this.story.hasSecondStore;
    for (const job of this.jobs.values()) {
      // Two windows: what is owed lives in KVP alone, and only while that can be written.
      if ((moves || this.isStorageBehind) && job.owed.length > 0) job.excused.add(ALL);
      job.isRolledBack ||= moves && !site.status.endsWith(', read, 0 changes waiting');
    }
    this.isDead = false;
    if (moves) site.move(start);
    else site.start(start);
    this.connect();
    if (this.isOwnerUp) this.attach();
  }

  /** Puts the books between the new machine and its disk and framework. */
  private connect() {
    const { disk, framework, listeners } = this.machine;
    const writing =
      <T extends unknown[]>(work: (key: string, ...rest: T) => unknown) =>
      (key: string, ...rest: T) => {
        const kind = key.startsWith('debt:') ? 'debts' : 'lists';
        if (!this.survives()) return void this.lateWrites++;
        if (this.fault === 'all' || this.fault === kind) throw new Error('out of order');
        work(key, ...rest);
        if (this.fault === 'landing') throw new Error('out of order');
      };
    Object.assign(disk, { set: writing(disk.set.bind(disk)), delete: writing(disk.delete.bind(disk)) });
    framework.hasCharacters = true;
    framework.refuse = (payment) => void this.book(payment);
    listeners.set('Complete', (id) => this.completed(String(id)));
  }

  private survives() {
    if (this.effects++ === this.diesAt) {
      this.isDead = true;
      // A window: without `persist`, nothing is stored until onComplete has returned.
      this.unwritten?.excused.add(ALL);
    }
    this.unwritten = undefined;
    return !this.isDead;
  }

  private book({ character, account, amount, reason }: Paid) {
    const job = this.jobs.get(/job \d+/.exec(reason)?.[0] ?? '') as Job;
    const share = `${character} ${account}`;
    // A window: the server dies between erasing one member's debt and paying it.
    if (!this.survives()) return this.lateWrites === 0 && job.excused.add(share);
    const times = job.paid.filter((one) => one === share).length;
    if (times > (job.replays ?? 0)) this.faults.push(`${job.title} paid ${share} twice`);
    if (!job.named.has(character)) this.faults.push(`${job.title} paid ${character}, who was not named`);
    if (!job.amounts.includes(amount)) this.faults.push(`${job.title} paid ${amount}, not ${job.amounts}`);
    return job.paid.push(share);
  }

  private completed(id: string) {
    const job = this.jobAt(id) as Job;
    // The server may die with the outcome stored and its event not raised.
    const stored = JSON.parse(this.machine.disk.get(`list:${id}`) ?? '{}');
    if (this.isDead && !(stored.claim && stored.title === job.title)) return;
    // A crash may have undone a Show, so only the list knows who is still named.
    const named = this.machine.parts.core.registry.find(id)?.shownTo.keys() ?? [];
    job.owed = Array.from(named, ({ key }) => String(characterOf(key)));
    job.amounts = [AMOUNT];
    if (job.isRolledBack) job.replays = (job.replays ?? 0) + 1;
    if (!job.persist) this.unwritten = job;
  }

  private checkPaid({ title, owed, amounts, paid, excused }: Job) {
    if (excused.has(ALL) || amounts.includes(0)) return;
    for (const member of owed) {
      const isPaid = (account: string) =>
        [...paid, ...excused].some((one) => one.endsWith(account) && isOf(member, one.slice(0, 2)));
      if (!ACCOUNTS.every(isPaid)) this.faults.push(`${title} never paid ${member}`);
    }
  }

  private seat(number: number) {
    const license = licenseOf(number);
    const seat = this.seats.get(number) ?? { source: this.machine.join(license), license };
    this.seats.set(number, seat);
    return seat;
  }

  private load(number: number, character: string) {
    const seat = this.seat(number);
    if ([...this.seats.values()].some((other) => other.character === character)) return;
    seat.character = character;
    for (const { named } of this.jobs.values()) if (named.has(seat.license)) named.add(character);
    this.machine.parts.roster.loaded(seat.source, character, []);
  }

  private jobAt(id: string) {
    return this.jobs.get(this.machine.parts.core.registry.find(id)?.title ?? '');
  }

  private create(id: string, { persist, callback }: Pick<Job, 'persist' | 'callback'>) {
    const { api } = this.machine;
    const title = `job ${this.jobs.size}`;
    const job: Job = {
      id,
      title,
      persist,
      callback,
      named: new Set(),
      owed: [],
      amounts: [],
      paid: [],
      excused: new Set(),
    };
    this.jobs.set(title, job);
    api.Create({ id, title, persist, objectives: [{ id: 'x' }], onComplete: this.onComplete(job) });
    this.reward(id, AMOUNT);
    // Everyone sees it, so that a viewer who was not named is always at hand.
    api.Show(id, -1);
  }

  private reward(id: string, amount: number) {
    return this.machine.api.SetReward(id, amount > 0 && { cash: amount, bank: amount });
  }

  private attach() {
    const { api, parts } = this.machine;
    parts.bus.tell.resourceStarted('job');
    for (const id of api.GetLists()) api.Update(id, { onComplete: this.onComplete(this.jobAt(String(id)) as Job) });
  }

  private onComplete(job: Job) {
    return this.machine.callback((id) => {
      if (this.isDead) return;
      if (job.callback === 'throws') throw new Error('broken');
      if (job.callback === 'destroys') this.machine.api.Destroy(id);
      if (job.callback === 'recreates') this.create(String(id), { ...job, callback: 'returns' });
      if (job.callback !== 'doubles' && job.callback !== 'cancels') return;
      const amount = job.callback === 'doubles' ? 2 * AMOUNT : 0;
      if (!this.reward(String(id), amount)) return;
      // A list from the second store takes over the callbacks of the one that gives way to it.
      const changed = this.jobAt(String(id)) as Job;
      changed.amounts = this.isDead || this.isStorageBehind ? [...changed.amounts, amount] : [amount];
    });
  }
}

/** Plays the story whole, and then again with a crash before each of its writes and payments. */
export function audit(story: Story) {
  const play = (diesAt: number) => {
    const run = new Audit(story, diesAt);
    run.run();
    expect(run.faults, `with a crash before effect ${diesAt}`).toEqual([]);
    return run.effects;
  };
  const effects = play(-1);
  for (let diesAt = 0; diesAt < effects; diesAt++) play(diesAt);
}
