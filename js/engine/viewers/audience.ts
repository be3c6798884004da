import { Refusal } from '../../shared/api/reading';
import { EVERYONE } from '../../shared/api/values';
import { LIMITS } from '../../shared/limits';
import type { ListEvents } from '../events';
import type { Connection, GroupRule, Part, Person, ServerList } from '../model';
import { covers } from './group-rules';
import type { People } from './people';
import { hasFullScreen } from './player-state';
import type { Roster } from './roster';
import type { Screens } from './screens';

/** Refuses if a player's screen is full, unless `list` is on it already. */
export function checkRoom(players: Connection[], list?: ServerList): void {
  const full = players.find((player) => hasFullScreen(player) && !(list && player.screen.has(list)));
  if (full) throw new Refusal(`viewer ${full.source} already sees ${LIMITS.listsPerPlayer} lists, the limit`);
}

export function viewerIds(list: ServerList): number[] {
  const ids: number[] = [];
  for (const { source } of list.viewers.keys()) ids.push(source);
  return ids.sort((a, b) => a - b);
}

/** `Show`, `Hide` and their group forms. */
export class Audience {
  constructor(
    private readonly roster: Roster,
    private readonly people: People,
    private readonly screens: Screens,
    private readonly tell: ListEvents,
  ) {}

  /** Whether all of them were connected. Without a `part`, each keeps the one that they have, by name or by a group. */
  show(list: ServerList, sources: number[], part?: Part): boolean {
    const found = sources.filter((source) => source !== EVERYONE).map((source) => this.roster.current(source));
    const connected = found.filter((connection): connection is Connection => connection !== undefined);
    checkRoom(connected, list);
    if (part) list.hasParts = true;
    for (const connection of connected) {
      const named = list.shownTo.get(connection.person);
      const joined = (named ?? list.viewers.get(connection))?.joined ?? list.joins++;
      const kept = part ?? named ?? list.viewers.get(connection);
      this.people.show(list, connection.person, {
        joined,
        knownAs: connection.source,
        role: kept?.role,
        watch: kept?.watch,
        isPaid: named?.isPaid,
      });
      this.screens.reconsider(list, connection);
    }
    if (sources.includes(EVERYONE)) {
      for (const person of list.hiddenFrom ?? []) this.people.forget(list, person);
      if (part) list.everyonePart = part;
      this.screens.setEveryone(list, true, this.roster.all());
      this.tell.audienceChanged(list);
    }
    return connected.length === found.length;
  }

  hide(list: ServerList, sources: number[]): void {
    if (sources.includes(EVERYONE)) this.clear(list);
    else for (const source of sources) this.hideOne(list, source);
  }

  readonly removed = this.clear;

  private clear(list: ServerList): void {
    for (const person of [...list.shownTo.keys(), ...(list.hiddenFrom ?? [])]) this.people.forget(list, person);
    this.screens.setGroups(list, []);
    this.screens.setEveryone(list, false, list.viewers.keys());
    if (list.everyonePart) list.everyonePart = undefined;
    this.tell.audienceChanged(list);
  }

  showToGroups(list: ServerList, rules: GroupRule[], part?: Part): void {
    this.roster.beforeGrouping();
    const without = (all: GroupRule[], others: GroupRule[]): GroupRule[] =>
      all.filter((rule) => !others.some((other) => covers(other, rule) && covers(rule, other)));
    const { groups } = list;
    if (part) list.hasParts = true;
    const withPart = part && rules.map((rule) => ({ ...rule, ...part }));
    this.screens.setGroups(
      list,
      withPart ? [...without(groups, rules), ...withPart] : [...groups, ...without(rules, groups)],
    );
    this.tell.audienceChanged(list);
  }

  hideFromGroups(list: ServerList, rules: GroupRule[]): void {
    const kept = list.groups.filter((known) => !rules.some((rule) => covers(rule, known)));
    this.screens.setGroups(list, kept);
    this.tell.audienceChanged(list);
  }

  private hideOne(list: ServerList, source: number): void {
    const connection = this.roster.current(source);
    // Whoever left this server id, by a drop or for another character, is still known to scripts by it.
    for (const [person, { knownAs }] of list.shownTo) {
      if (knownAs === source && !(connection && person.connection)) this.withdraw(list, person);
    }
    if (connection) this.withdraw(list, connection.person);
  }

  private withdraw(list: ServerList, person: Person): void {
    if (list.everyone || list.groups.length > 0) this.people.keepOut(list, person);
    else this.people.forget(list, person);
    if (person.connection) this.screens.reconsider(list, person.connection);
  }
}
