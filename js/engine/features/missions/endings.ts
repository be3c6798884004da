import type { Feature, Host } from '../../feature';
import type { Connection, Person, Run, ServerList } from '../../model';
import { expectedCallbacks } from '../../owners/orphans';
import { isAway } from '../../viewers/screens';
import { wasTooFast } from '../rewards/min-time';
import { markOf } from './format';
import type { LoginStarts } from './login-starts';
import type { MissionParts } from './parts';

/** A run that has completed, until scripts have been told. */
interface Finish {
  people: Person[];
  /** Those whose turn it used up. */
  credited: Person[];
  /** It was under its `minTime`. */
  isVoid: boolean;
}

/** What the end of a run leaves behind: a cooldown, its members' completions, and `taskui:completed`. */
export class Endings implements Feature {
  private readonly finishes = new WeakMap<ServerList, Finish>();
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
    const { completions, lateEvents } = this.parts;
    const { run } = list;
    const finish = this.finishes.get(list);
    if (!run || !finish) return;
    // `onComplete` may have set another reward, with another `minTime`. A step that gave counts in any case.
    const isVoid = wasTooFast(list, this.host.scheduler.now());
    if (isVoid !== finish.isVoid && !(isVoid && run.hasGiven))
      for (const person of finish.credited) completions.credit(run, person, isVoid);
    for (const { key, connection } of isVoid ? [] : finish.people) {
      if (connection) this.raise(run.mission, connection);
      else if (key) lateEvents.add(key, run.mission);
    }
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
    const { completions } = this.parts;
    const people = this.host.members.of(list, false).flatMap(({ person }) => (isAway(list, person) ? [] : person));
    const isVoid = wasTooFast(list, this.host.scheduler.now());
    // Its `onComplete` may give something, whatever the reward does.
    const usesTurn = run.oncePer && (!isVoid || expectedCallbacks(list).includes('onComplete'));
    const keepsEarlier = (person: Person): unknown => isVoid && run.credited?.includes(markOf(person));
    const credited = usesTurn
      ? people.filter((person) => !keepsEarlier(person) && completions.hasTurn(run, person))
      : [];
    for (const person of credited) completions.credit(run, person, isVoid);
    this.finishes.set(list, { people, credited, isVoid });
  }

  private raise(mission: string, connection: Connection): void {
    this.logins.consider(connection);
    this.host.ports.events.emit(`taskui:completed:${mission}`, connection.source);
  }
}
