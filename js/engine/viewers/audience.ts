import { Refusal } from '../../shared/api/arguments';
import { EVERYONE } from '../../shared/api/values';
import { LIMITS } from '../../shared/limits';
import type { Changes } from '../changes';
import type { Connection, GroupRule, List, Person } from '../model';
import { covers } from './group-rules';
import type { People } from './people';
import type { Roster } from './roster';
import type { Screens } from './screens';

export function viewerIds(list: List): number[] {
  return Array.from(list.viewers, (connection) => connection.source).sort((a, b) => a - b);
}

/** `Show`, `Hide` and their group forms. */
export class Audience {
  constructor(
    private readonly roster: Roster,
    private readonly people: People,
    private readonly screens: Screens,
    private readonly changes: Changes,
  ) {}

  /** Whether all of them were connected. */
  show(list: List, sources: number[]): boolean {
    const found = sources.filter((source) => source !== EVERYONE).map((source) => this.roster.find(source));
    const connected = found.filter((connection): connection is Connection => connection !== undefined);
    const full = connected.find(({ screen }) => screen.size >= LIMITS.listsPerPlayer && !screen.has(list));
    if (full) throw new Refusal(`viewer ${full.source} already sees ${LIMITS.listsPerPlayer} lists, the limit`);
    for (const connection of connected) {
      this.people.show(list, connection.person, connection.source);
      this.screens.reconsider(list, connection);
    }
    if (sources.includes(EVERYONE)) {
      for (const person of list.hiddenFrom ?? []) this.people.forget(list, person);
      this.screens.setEveryone(list, true, this.roster.all());
      this.changes.internal(list);
    }
    return connected.length === found.length;
  }

  hide(list: List, sources: number[]): void {
    if (sources.includes(EVERYONE)) this.clear(list);
    else for (const source of sources) this.hideOne(list, source);
  }

  clear(list: List): void {
    for (const person of [...list.shownTo.keys(), ...(list.hiddenFrom ?? [])]) this.people.forget(list, person);
    this.screens.setGroups(list, []);
    this.screens.setEveryone(list, false, list.viewers);
    this.changes.internal(list);
  }

  showToGroups(list: List, rules: GroupRule[]): void {
    const added = rules.filter((rule) => !list.groups.some((known) => covers(known, rule) && covers(rule, known)));
    this.screens.setGroups(list, [...list.groups, ...added]);
    this.changes.internal(list);
  }

  hideFromGroups(list: List, rules: GroupRule[]): void {
    const kept = list.groups.filter((known) => !rules.some((rule) => covers(rule, known)));
    this.screens.setGroups(list, kept);
    this.changes.internal(list);
  }

  private hideOne(list: List, source: number): void {
    const connection = this.roster.find(source);
    if (connection?.hasCharacter || connection?.person.shown.has(list)) {
      this.withdraw(list, connection.person);
      return;
    }
    // Whoever left this server id is still known to scripts by it.
    for (const [person, knownAs] of list.shownTo) if (knownAs === source) this.withdraw(list, person);
    if (connection) this.withdraw(list, connection.person);
  }

  private withdraw(list: List, person: Person): void {
    if (list.everyone || list.groups.length > 0) this.people.keepOut(list, person);
    else this.people.forget(list, person);
    if (person.connection) this.screens.reconsider(list, person.connection);
  }
}
