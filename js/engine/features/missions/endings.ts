import type { Feature, Host } from '../../feature';
import type { Connection, Person, Run, ServerList } from '../../model';
import { expectedCallbacks } from '../../owners/orphans';
import { isAway } from '../../viewers/screens';
import { wasTooFast } from '../rewards/min-time';
import { markOf } from './format';
import type { LoginStarts } from './login-starts';
import type { MissionParts } from './parts';

/** What the end of a run leaves behind: a cooldown, its members' completions, and `taskui:completed`. */
export class Endings implements Feature {
  /** The members of runs that have completed, until scripts have been told. */
  private readonly finishers = new WeakMap<ServerList, Person[]>();
  /** Who was in a run, since a list that is destroyed has lost its viewers when features hear of it. */
  private readonly players = new WeakMap<ServerList, Person[]>();

  constructor(
    private readonly host: Pick<Host, 'members' | 'ports' | 'scheduler'>,
    private readonly parts: MissionParts,
    private readonly logins: LoginStarts,
  ) {}

  /** Whether a member is paid for a list. The answer is the same before and after this has heard of its outcome. */
  earns(list: ServerList, person: Person): boolean {
    return !list.run || (!isAway(list, person) && this.parts.completions.hasTurn(list.run, person));
  }

  added(list: ServerList): void {
    if (!list.run) return;
    this.parts.runs.added(list, list.run.mission);
    if (!list.outcome) this.parts.cooldowns.runChanged(list.run);
  }

  audienceChanged(list: ServerList): void {
    if (list.run && list.alive)
      this.players.set(
        list,
        [...list.shownTo].flatMap(([person, { watch }]) => (watch ? [] : person)),
      );
  }

  /** Before the outcome is stored: a crash in between may cost a payment, but cannot allow a second one. */
  decided(list: ServerList): void {
    const { run } = list;
    if (!run) return;
    this.parts.runs.decided(list, run.mission);
    const hasCompleted = list.outcome === 'complete';
    this.parts.cooldowns.runEnded(
      run,
      hasCompleted ? 'completed' : list.failCause === 'script' ? 'failed by a script' : 'other',
    );
    if (hasCompleted) this.recordCompletions(list, run);
    for (const person of this.players.get(list) ?? []) this.logins.left(list, person);
  }

  announced(list: ServerList): void {
    for (const { connection } of this.finishers.get(list) ?? [])
      if (connection) this.raise(list.run?.mission, connection);
  }

  removed(list: ServerList): void {
    if (!list.run) return;
    this.parts.runs.removed(list, list.run.mission);
    if (list.outcome) return;
    this.parts.cooldowns.runEnded(list.run, 'other');
    for (const person of this.players.get(list) ?? []) this.logins.left(list, person);
  }

  personChanged(connection: Connection): void {
    const { catalogue, completions, lateEvents } = this.parts;
    const { person } = connection;
    if (catalogue.size === 0) return;
    this.host.scheduler.after(0, () => {
      if (person.connection !== connection) return;
      if (connection.hasCharacter) completions.catchUp(connection);
      const missions = person.key === undefined ? [] : lateEvents.take(person.key);
      // A login mission may be the one that counts them.
      if (missions.length > 0) this.logins.startFor(connection);
      for (const mission of missions) this.raise(mission, connection);
    });
  }

  listsPassed(person: Person): void {
    if (this.parts.catalogue.size > 0) this.host.scheduler.after(0, () => this.parts.runs.endDoubles(person));
  }

  characterReplaced(key: string): void {
    this.parts.completions.forget(key);
    this.parts.lateEvents.take(key);
  }

  private recordCompletions(list: ServerList, run: Run): void {
    const { completions, lateEvents } = this.parts;
    const people = this.host.members.of(list, false).flatMap(({ person }) => (isAway(list, person) ? [] : person));
    const isVoid = wasTooFast(list, this.host.scheduler.now());
    // Its `onComplete` may give something, whatever the reward does.
    const usesTurn = run.oncePer && (!isVoid || expectedCallbacks(list).includes('onComplete'));
    for (const person of usesTurn ? people : []) {
      const keepsEarlier = isVoid && run.credited?.includes(markOf(person));
      if (!keepsEarlier && completions.hasTurn(run, person)) completions.credit(run, person, isVoid);
    }
    if (isVoid) return;
    this.finishers.set(
      list,
      people.filter(({ connection }) => connection),
    );
    for (const { key, connection } of people) if (key && !connection) lateEvents.add(key, run.mission);
  }

  private raise(mission: string | undefined, connection: Connection): void {
    this.logins.consider(connection);
    this.host.ports.events.emit(`taskui:completed:${mission}`, connection.source);
  }
}
