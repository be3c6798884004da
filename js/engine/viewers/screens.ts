import { DeferredJob, type Scheduler } from '../../core/scheduler';
import type { Membership } from '../../shared/characters';
import type { ListEvents } from '../events';
import type { Connection, GroupRule, Part, Person, ServerList, Viewer } from '../model';
import { admits, nameOfRule, namesOfMemberships } from './group-rules';
import { Multimap } from './multimap';
import { hasFullScreen } from './player-state';

const NO_PART: Part = {};

/** Of the groups that admit a player, the one that was shown last counts. Undefined if none does. */
function groupPartOf(list: ServerList, { memberships }: Connection): Part | undefined {
  for (let index = list.groups.length - 1; index >= 0; index--) {
    const rule = list.groups[index] as GroupRule;
    if (admits(rule, memberships)) return rule;
  }
  return list.everyone ? (list.everyonePart ?? NO_PART) : undefined;
}

const isSamePart = (a: Part, b: Part): boolean => a.role === b.role && !a.watch === !b.watch;

/** A member who is connected, and counts as away all the same. */
export const isAway = ({ barred, isSuspended }: ServerList, { key }: Person): boolean =>
  Boolean(isSuspended || (key && barred?.includes(key)));

/** Undefined when the list is not meant for this player. */
function viewerOf(list: ServerList, connection: Connection, known: Viewer | undefined): Viewer | undefined {
  const { person } = connection;
  if (!connection.connected || list.hiddenFrom?.has(person) || isAway(list, person)) return undefined;
  const named = list.shownTo.get(person);
  const part = named ? undefined : groupPartOf(list, connection);
  if (!part) return named;
  return known && isSamePart(known, part)
    ? known
    : { joined: known?.joined ?? list.joins++, role: part.role, watch: part.watch };
}

/** Works out who has which list on screen. Its indexes keep each change to the lists and players that it touches. */
export class Screens {
  private readonly forEveryone = new Set<ServerList>();
  private readonly listsByGroup = new Multimap<ServerList>();
  private readonly playersByGroup = new Multimap<Connection>();
  private readonly withRoomAgain = new Set<Connection>();
  private readonly refilling: DeferredJob;

  constructor(
    scheduler: Scheduler,
    private readonly tell: ListEvents,
  ) {
    this.refilling = new DeferredJob(scheduler, () => {
      const connections = [...this.withRoomAgain];
      this.withRoomAgain.clear();
      for (const connection of connections) this.fill(connection);
    });
  }

  get hasGroups(): boolean {
    return !this.listsByGroup.isEmpty;
  }

  playersIn(rules: GroupRule[]): Set<Connection> {
    const admitted = (rule: GroupRule): Connection[] =>
      [...this.playersByGroup.get(nameOfRule(rule))].filter(({ memberships }) => admits(rule, memberships));
    return new Set(rules.flatMap(admitted));
  }

  reconsider(list: ServerList, connection: Connection): void {
    if (this.reconsiderQuietly(list, connection)) this.tell.viewersChanged(list);
  }

  /** For one of several. The caller tells `viewersChanged` after the last, if any gave true. */
  reconsiderQuietly(list: ServerList, connection: Connection): boolean {
    const known = list.viewers.get(connection);
    const viewer = viewerOf(list, connection, known);
    if (viewer === known) return false;
    if (!viewer) {
      list.viewers.delete(connection);
      connection.screen.delete(list);
      if (connection.crowded) {
        this.withRoomAgain.add(connection);
        this.refilling.request();
      }
    } else if (known || !hasFullScreen(connection)) {
      list.viewers.set(connection, viewer);
      connection.screen.add(list);
    } else {
      connection.crowded = true;
      return false;
    }
    const seesTheSame = known && viewer && isSamePart(known, viewer) && !list.payment;
    if (!seesTheSame) this.tell.viewerMoved(list, connection, Boolean(known));
    return true;
  }

  /** For everyone whom the list is meant for. */
  reconsiderAll(list: ServerList, everyone: Iterable<Connection>): void {
    for (const { connection } of list.shownTo.keys()) if (connection) this.reconsider(list, connection);
    for (const connection of list.everyone ? everyone : this.playersIn(list.groups)) this.reconsider(list, connection);
  }

  /** A list for everyone stays on screen through a logout, but its viewer is then another member. */
  characterLeft(connection: Connection): void {
    for (const list of connection.screen) {
      if (!list.everyone) continue;
      const { role, watch } = list.viewers.get(connection) as Viewer;
      list.viewers.set(connection, { joined: list.joins++, role, watch });
      if (list.payment) this.tell.viewerMoved(list, connection, true);
      this.tell.viewersChanged(list);
    }
  }

  /** Nothing is sent, since nobody is there to get it. */
  dropped(connection: Connection): void {
    for (const list of connection.screen) {
      list.viewers.delete(connection);
      this.tell.viewersChanged(list);
    }
    connection.screen.clear();
    for (const name of namesOfMemberships(connection.memberships)) this.playersByGroup.delete(name, connection);
    connection.memberships = [];
  }

  /** Reconsiders every list for someone whose identity has changed. */
  refresh(connection: Connection): void {
    connection.crowded = false;
    for (const list of connection.screen) this.reconsider(list, connection);
    this.fill(connection);
  }

  setMemberships(connection: Connection, memberships: readonly Membership[]): void {
    const [before, after] = [namesOfMemberships(connection.memberships), namesOfMemberships(memberships)];
    for (const name of before) this.playersByGroup.delete(name, connection);
    for (const name of after) this.playersByGroup.add(name, connection);
    connection.memberships = memberships;
    for (const name of [...before, ...after]) {
      for (const list of this.listsByGroup.get(name)) this.reconsider(list, connection);
    }
  }

  setGroups(list: ServerList, rules: GroupRule[]): void {
    const names = new Set([...list.groups, ...rules].map(nameOfRule));
    for (const rule of list.groups) this.listsByGroup.delete(nameOfRule(rule), list);
    for (const rule of rules) this.listsByGroup.add(nameOfRule(rule), list);
    list.groups = rules;
    for (const name of names) for (const player of this.playersByGroup.get(name)) this.reconsider(list, player);
  }

  setEveryone(list: ServerList, everyone: boolean, affected: Iterable<Connection>): void {
    list.everyone = everyone;
    if (everyone) this.forEveryone.add(list);
    else this.forEveryone.delete(list);
    let hasChanged = false;
    for (const connection of affected) if (this.reconsiderQuietly(list, connection)) hasChanged = true;
    if (hasChanged) this.tell.viewersChanged(list);
  }

  /** Stops at the first list that does not fit, so that its cost does not grow with the lists that wait. */
  private fill(connection: Connection): void {
    const { screen, person, memberships } = connection;
    const ofGroups = namesOfMemberships(memberships).map((name) => this.listsByGroup.get(name));
    connection.crowded = false;
    for (const lists of [person.shown, ...ofGroups, this.forEveryone]) {
      for (const list of lists) {
        if (!screen.has(list)) this.reconsider(list, connection);
        if (connection.crowded || !connection.connected) return;
      }
    }
  }
}
