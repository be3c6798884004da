import type { Scheduler } from '../../core/scheduler';
import type { ListEvents } from '../events';
import type { NamedViewer, Person, ServerList } from '../model';

export function newPerson(key: string | undefined): Person {
  return {
    key,
    name: undefined,
    connection: undefined,
    shown: new Set(),
    hidden: new Set(),
    inherited: undefined,
    grace: undefined,
  };
}

/** What `Show` and `Hide` said of each person, kept for those who have left until they return. */
export class People {
  private readonly absent = new Map<string, Person>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly tell: ListEvents,
    readonly graceMs: number,
  ) {}

  show(list: ServerList, person: Person, viewer: NamedViewer): void {
    this.showQuietly(list, person, viewer);
    this.tell.audienceChanged(list);
  }

  /** For one of several. The caller tells `audienceChanged` after the last. */
  showQuietly(list: ServerList, person: Person, viewer: NamedViewer): void {
    if (list.hiddenFrom?.delete(person)) person.hidden.delete(list);
    list.shownTo.set(person, viewer);
    person.shown.add(list);
  }

  keepOut(list: ServerList, person: Person): void {
    list.shownTo.delete(person);
    person.shown.delete(list);
    list.hiddenFrom = (list.hiddenFrom ?? new Set<Person>()).add(person);
    person.hidden.add(list);
    this.tell.audienceChanged(list);
  }

  /** Undoes both `show` and `keepOut`. */
  forget(list: ServerList, person: Person): void {
    list.shownTo.delete(person);
    person.shown.delete(list);
    if (list.hiddenFrom?.delete(person)) person.hidden.delete(list);
    this.tell.audienceChanged(list);
    if (person.connection || person.shown.size > 0) return;
    this.scheduler.cancel(person.grace);
    person.grace = undefined;
    if (person.hidden.size === 0 && person.key !== undefined && this.absent.get(person.key) === person) {
      this.absent.delete(person.key);
    }
  }

  /** Gives all that was said of one person to another. Being shown a list outranks being kept out of it. */
  pass(from: Person, to: Person): void {
    for (const list of from.hidden) if (!to.shown.has(list)) this.keepOut(list, to);
    for (const list of from.shown) if (!to.shown.has(list)) this.show(list, to, list.shownTo.get(from) as NamedViewer);
    this.forgetAll(from);
  }

  /** Hands over whatever waited for this person's key. */
  welcome(person: Person): void {
    const waiting = person.key === undefined ? undefined : this.absent.get(person.key);
    if (!waiting) return;
    person.inherited = [...waiting.shown, ...waiting.hidden];
    this.pass(waiting, person);
  }

  /** For a new character who has the key of a deleted one. */
  disinherit(person: Person): void {
    for (const list of person.inherited ?? []) this.forget(list, person);
    person.inherited = undefined;
  }

  /** Keeps the lists of someone who has left: for the grace period, or without limit where they persist. */
  wait(person: Person, graceMs = this.graceMs): void {
    if (person.key === undefined) this.forgetAll(person);
    else if (person.shown.size + person.hidden.size > 0) {
      this.absent.set(person.key, person);
      if (graceMs <= 0) this.giveUpOn(person);
      else if (!person.grace && [...person.shown].some((list) => !list.persist)) {
        person.grace = this.scheduler.after(graceMs, () => this.giveUpOn(person));
      }
    }
  }

  absentPerson(key: string): Person {
    return this.absent.get(key) ?? newPerson(key);
  }

  private giveUpOn(person: Person): void {
    person.grace = undefined;
    for (const list of person.shown) if (!list.persist) this.forget(list, person);
  }

  private forgetAll(person: Person): void {
    for (const list of [...person.shown, ...person.hidden]) this.forget(list, person);
  }
}
