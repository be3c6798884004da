import { toMs } from '../../../core/durations';
import type { Task } from '../../../core/model';
import { Poller } from '../../../core/poller';
import { type Alarm, DeferredJob } from '../../../core/scheduler';
import type { MemberState, MemberView } from '../../../shared/page';
import type { Feature, Host } from '../../feature';
import type { Member, ServerList } from '../../model';
import { Downs } from './downs';

const DRAWN_MEMBERS = 8;
/** The tick in which more join has no time to read names anew. */
const MANY_CHANGES = 500;

interface Crew {
  /** As last seen, by their place in the order of joining. */
  members: Map<number, Member>;
  /** For `onMemberChange`. A queue, because that callback may cause the next change. */
  unannounced: Member[];
  failing: Alarm | undefined;
  downs?: Downs;
  pollMs?: number;
}

const byJoining = (members: Member[]): Crew['members'] => new Map(members.map((member) => [member.joined, member]));

const waitsForAll = (list: ServerList): boolean => list.tasks.some((task) => task.who && task.inPlay);

const readsDown = (list: ServerList): boolean =>
  Boolean(list.callbacks.onMemberChange || list.showCrew || (list.failOnDown && !list.outcome)) || waitsForAll(list);

const hasCrewFeature = (list: ServerList): boolean =>
  list.failWhenEmpty !== undefined || Boolean(list.hasParts || list.run) || readsDown(list);

/** Follows the members of the lists that have a crew feature. Any other list costs it nothing. */
export class Crews implements Feature {
  private readonly crews = new Map<ServerList, Crew>();
  private readonly stale = new Set<ServerList>();
  private readonly poller: Poller<ServerList>;
  private readonly reviewing: DeferredJob;

  constructor(private readonly host: Pick<Host, 'scheduler' | 'members' | 'core' | 'tell' | 'ports' | 'log'>) {
    const { scheduler } = host;
    this.poller = new Poller(scheduler);
    this.reviewing = new DeferredJob(scheduler, () => {
      for (const list of [...this.stale]) this.reviewIfStale(list);
    });
  }

  readonly created = this.track;
  readonly audienceChanged = this.viewersChanged;
  readonly taskChanged = this.playChanged;

  /** Those who went or returned while taskui was stopped are news to scripts. */
  restored(list: ServerList, moved: Member[]): void {
    this.track(list);
    for (const member of moved) this.crews.get(list)?.members.set(member.joined, member);
  }

  updated(list: ServerList): void {
    this.track(list);
    this.viewersChanged(list);
  }

  playChanged(list: ServerList, task: Task, field?: keyof Task): void {
    if (task.who && field !== 'tally' && field !== 'timer') this.track(list);
  }

  /** Scripts hear of the members who came or went before their call returns. */
  viewersSet(list: ServerList): void {
    if (list.hasParts) this.track(list);
    this.reviewIfStale(list);
  }

  /** The list may have gained a crew feature. Those who are members by then are no news. */
  private track(list: ServerList): void {
    if (!list.alive || !hasCrewFeature(list)) return;
    if (!this.crews.has(list)) {
      const crew: Crew = { members: new Map(), unannounced: [], failing: undefined };
      crew.members = byJoining(this.membersOf(list, crew));
      this.crews.set(list, crew);
      // Without parts, whoever has come and gone was a member.
      if (list.joins > 0 && !list.hasParts) list.hadMembers = true;
    }
    this.viewersChanged(list);
  }

  removed(list: ServerList): void {
    const crew = this.crews.get(list);
    if (!crew) return;
    this.host.scheduler.cancel(crew.failing);
    this.poller.stop(list);
    this.crews.delete(list);
    this.stale.delete(list);
  }

  /** The list is reviewed on the next tick, or sooner by `reviewIfStale`. */
  viewersChanged(list: ServerList): void {
    if (!this.crews.has(list)) return;
    this.stale.add(list);
    this.reviewing.request();
  }

  private reviewIfStale(list: ServerList): void {
    if (this.stale.delete(list)) this.review(list, true);
  }

  private review(list: ServerList, isStale: boolean): void {
    const crew = this.crews.get(list);
    if (!crew) return;
    const members = this.membersOf(list, crew);
    const changes = this.compare(crew, members);
    if (!isStale && changes.length === 0) return;

    if (list.failOnDown && members.length > 0) this.checkDown(list);
    this.draw(list, members, changes.length <= MANY_CHANGES);
    this.countEmptyTime(list, crew, members);
    this.poll(list, crew);
    if (list.callbacks.onMemberChange) crew.unannounced.push(...changes);
    this.host.core.callbacks.together(() => this.announce(list, crew));
  }

  private membersOf(list: ServerList, crew: Crew): Member[] {
    const { members } = this.host;
    const all = members.of(list, false);
    crew.downs = readsDown(list) ? (crew.downs ?? new Downs((player) => members.isDown(player))) : undefined;
    crew.downs?.mark(all);
    return all;
  }

  private poll(list: ServerList, crew: Crew): void {
    const wait = (): number | undefined => (list.viewers.size > 0 ? crew.downs?.msToNextTurn : undefined);
    const ms = wait();
    // A crew that has grown must not wait out a small one's pause.
    if (!ms || ms < (crew.pollMs ?? 0)) this.poller.stop(list);
    crew.pollMs = ms;
    if (!ms) return;
    this.poller.start(list, ms, () => {
      if (this.stale.has(list)) this.reviewIfStale(list);
      else if (!readsDown(list) || crew.downs?.takeTurn()) this.review(list, false);
      return wait();
    });
  }

  private checkDown({ owner }: ServerList): void {
    const { ports, log } = this.host;
    if (ports.hasOneSync() || ports.characters().hasCharacters()) return;
    log.warnOnce('failOnDown', `${owner}: failOnDown needs OneSync or a framework: without them, nobody is ever down`);
  }

  private compare(crew: Crew, members: Member[]): Member[] {
    const before = crew.members;
    crew.members = byJoining(members);
    if (before.size === 0) return members;
    const gone = [...before.values()].filter(({ joined }) => !crew.members.has(joined));
    const left = gone.map((member): Member => ({ ...member, player: member.person.connection?.source, state: 'left' }));
    return [...left, ...members.filter(({ joined, state }) => before.get(joined)?.state !== state)];
  }

  private draw(list: ServerList, members: Member[], readsNames: boolean): void {
    const roles = this.host.members.rolesOf(list);
    const drawn = list.showCrew ? members.slice(0, DRAWN_MEMBERS) : [];
    const crew = drawn.map(({ person, state, role }): MemberView => {
      return { name: this.host.members.nameOf(person, readsNames), state: state as MemberState, ...(role && { role }) };
    });
    for (const [name, value] of [
      ['roles', roles],
      ['crew', crew],
    ] as const) {
      if (JSON.stringify(value) === JSON.stringify(list[name] ?? [])) continue;
      Object.assign(list, { [name]: value.length > 0 ? value : undefined });
      this.host.tell.headerChanged(list, name);
    }
  }

  private countEmptyTime(list: ServerList, crew: Crew, members: Member[]): void {
    const { scheduler } = this.host;
    const { emptySince: before, hadMembers } = list;
    if (members.length > 0) list.hadMembers = true;
    const isEmpty = list.hadMembers && members.every(({ state }) => state === 'away');
    list.emptySince = isEmpty ? (before ?? scheduler.now()) : undefined;
    if (list.emptySince !== before || list.hadMembers !== hadMembers) this.host.tell.stateChanged(list);

    scheduler.cancel(crew.failing);
    if (list.emptySince === undefined || list.failWhenEmpty === undefined || list.outcome) return;
    crew.failing = scheduler.after(list.emptySince + toMs(list.failWhenEmpty) - scheduler.now(), () => {
      // Someone may have returned in this very tick.
      if (this.stale.has(list)) this.reviewIfStale(list);
      else this.host.core.outcomes.fail(list, 'empty');
    });
  }

  private announce(list: ServerList, crew: Crew): void {
    const { callbacks, outcomes, conditions } = this.host.core;
    for (let member = crew.unannounced.shift(); member && list.alive; member = crew.unannounced.shift()) {
      if (list.callbacks.onMemberChange)
        callbacks.prepare(list, undefined, 'onMemberChange', this.host.members.describe(member))();
    }
    const states = Array.from(crew.members.values(), ({ state }) => state);
    const isLost =
      states.includes('down') && (list.failOnDown === 'any' || (list.failOnDown && !states.includes('up')));
    if (isLost && list.alive && !list.outcome) {
      // Screens get it only now, for the reason.
      this.host.tell.headerChanged(list, 'failOnDown');
      outcomes.fail(list, 'down');
    }
    for (const task of list.tasks) if (task.who && task.inPlay) conditions.watch(list, task);
  }
}
