import { present } from '../../core/describe';
import type { Task } from '../../core/model';
import { isTimedOut } from '../../core/outcomes';
import type { Action, Participants } from '../../core/world';
import { quoted } from '../../shared/console-text';
import { LIMITS } from '../../shared/limits';
import { fitsRole, roleOf } from '../../shared/rules';
import { CHARACTER_PREFIX, type Member, type Payee, type Person, type ServerList } from '../model';
import type { Ports } from '../ports';
import { viewerIds } from './audience';
import { isUp, lacksCharacter } from './player-state';
import type { Roster } from './roster';
import { isAway } from './screens';

/** The id that the framework has for a character, or else the licence. */
export const characterOf = (key: string | undefined): string | undefined =>
  key?.startsWith(CHARACTER_PREFIX) ? key.slice(CHARACTER_PREFIX.length) : key;

export const namesInConsole = (people: Payee[]): string =>
  people.map(({ key, name }) => `${quoted(name ?? '')} (${characterOf(key) ?? 'no licence'})`).join(', ');

/** Who a list's members are, and what each may do now. */
export class Members implements Participants<ServerList> {
  readonly viewersOf = viewerIds;
  private readonly roles = new WeakMap<ServerList, string[]>();

  constructor(
    private readonly roster: Roster,
    private readonly ports: Pick<Ports, 'players' | 'characters'>,
  ) {}

  /** In the order of joining. Without `readsDown`, all who are connected count as up. */
  of(list: ServerList, readsDown: boolean): Member[] {
    const members: Member[] = [];
    const add = (person: Person, { joined, role, watch }: { joined: number; role?: string; watch?: boolean }): void => {
      const player = isAway(list, person) ? undefined : person.connection?.source;
      if (watch) return;
      const state = player === undefined ? 'away' : readsDown && this.isDown(player) ? 'down' : 'up';
      members.push({ joined, person, player, role, state });
    };
    for (const [person, viewer] of list.shownTo) add(person, viewer);
    for (const [{ person }, viewer] of list.viewers) if (!list.shownTo.has(person)) add(person, viewer);
    return members.sort((a, b) => a.joined - b.joined);
  }

  readonly audienceChanged = this.viewersChanged;

  viewersChanged(list: ServerList): void {
    if (list.hasParts) this.roles.delete(list);
  }

  /** Those of the connected members. `list.roles` is what viewers were told, and may be a tick behind. */
  rolesOf(list: ServerList): string[] {
    if (!list.hasParts) return [];
    const roles =
      this.roles.get(list) ??
      [...new Set([...list.viewers.values()].flatMap(({ role, watch }) => (role && !watch ? role : [])))].sort();
    this.roles.set(list, roles);
    return roles;
  }

  /** As scripts get it. */
  describe({ person, player, role, state }: Member): object {
    return present({ player, character: characterOf(person.key), name: this.nameOf(person), role, state });
  }

  /** Reads it anew, because a character is often given its name after it has loaded. */
  nameOf(person: Person, isAnew = true): string {
    const { connection } = person;
    if (isAnew && connection?.hasCharacter)
      person.name = this.ports.characters().nameOf(connection.source) ?? person.name;
    return [...(person.name ?? '')].slice(0, LIMITS.idLength).join('');
  }

  may(list: ServerList, task: Task, player: number, action: Action): boolean {
    const connection = this.roster.find(player);
    const viewer = connection && list.viewers.get(connection);
    if (!viewer || viewer.watch || !fitsRole(roleOf(list.tasks, task), viewer.role, this.rolesOf(list))) return false;
    // Time that ran out while the owner was away has run out, although the owner has not heard of it.
    if (isTimedOut(list) || (task.timeLimit && list.overdue.includes(task.key))) return false;
    if (action === 'arrive' && (connection.isSpawning || lacksCharacter(connection, this.ports))) return false;
    if (action === 'use' && this.ports.characters().isCuffed(player)) return false;
    // A player's game may fail an objective because they went down.
    if (action === 'fail' || task.whileDown) return true;
    return isUp(player, this.ports);
  }

  isDown(player: number): boolean {
    const characters = this.ports.characters();
    return characters.hasCharacters() ? characters.isDown(player) : this.ports.players.hasDeadPed(player);
  }
}
