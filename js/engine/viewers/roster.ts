import type { CharacterSink, CharacterSource, Login, Membership } from '../../shared/characters';
import { Update } from '../../shared/wire';
import type { EngineEvents } from '../events';
import { CHARACTER_PREFIX, type Connection, type NamedViewer, type Person } from '../model';
import type { Ports } from '../ports';
import { Multimap } from './multimap';
import { newPerson, type People } from './people';
import type { Screens } from './screens';

/** Who is connected, and which person each connection stands for. */
export class Roster implements CharacterSink {
  private readonly connections = new Map<number, Connection>();
  private readonly byKey = new Multimap<Connection>();
  /** Dropped players, whom the server still reports as connected while it tells each resource. */
  private readonly leaving = new Set<number>();
  private framework: CharacterSource | undefined;
  /** A mission depends on the login or the job of players who have no list. */
  followsAll = false;

  constructor(
    private readonly ports: Pick<Ports, 'players' | 'transport'>,
    private readonly people: People,
    private readonly screens: Screens,
    private readonly tell: EngineEvents,
  ) {}

  get size(): number {
    return this.connections.size;
  }

  all(): Iterable<Connection> {
    return this.connections.values();
  }

  /** Another resource may hear of a new player, and show them a list, before this one is told. */
  find(source: number): Connection | undefined {
    const known = this.connections.get(source);
    if (known || this.leaving.has(source) || !this.ports.players.isConnected(source)) return known;
    return this.joined(source);
  }

  consult(framework: CharacterSource): void {
    this.framework = framework;
  }

  /** As `find`, for a caller who is about to rely on who the player is. */
  current(source: number, isSure = false): Connection | undefined {
    this.framework?.beforeShowing(source, isSure);
    return this.find(source);
  }

  beforeGrouping(): void {
    if (!this.screens.hasGroups) this.framework?.beforeGrouping();
  }

  setFollowsAll(followsAll: boolean): void {
    this.followsAll = followsAll;
    this.tell.waitingChanged();
  }

  /** For those who came while taskui was stopped. `before` has the keys of that time, by server id. */
  announceNewSince(before: Record<string, string | null>): void {
    for (const connection of this.connections.values()) {
      if (before[connection.source] === (connection.person.key ?? null)) continue;
      this.tell.personChanged(connection);
    }
  }

  isHere(source: number): boolean {
    return this.find(source) !== undefined;
  }

  matters(source: number): boolean {
    const person = this.connections.get(source)?.person;
    if (!person) return false;
    return this.followsAll || this.screens.hasGroups || person.shown.size + person.hidden.size > 0;
  }

  withKey(key: string | undefined): Connection | undefined {
    const [first] = key === undefined ? [] : this.byKey.get(key);
    return first;
  }

  joined(source: number): Connection {
    const known = this.connections.get(source);
    if (known) return known;
    const license = this.ports.players.licenseOf(source);
    const connection: Connection = {
      source,
      license,
      connected: true,
      person: newPerson(license),
      hasCharacter: false,
      isSpawning: false,
      memberships: [],
      screen: new Set(),
      crowded: false,
    };
    this.leaving.delete(source);
    this.connections.set(source, connection);
    this.seat(connection, connection.person);
    this.personChanged(connection);
    return connection;
  }

  dropped(source: number): void {
    for (const earlier of this.leaving) if (!this.ports.players.isConnected(earlier)) this.leaving.delete(earlier);
    this.leaving.add(source);
    const connection = this.connections.get(source);
    if (!connection) return;
    this.connections.delete(source);
    connection.connected = false;
    this.depart(this.unseat(connection));
    this.screens.dropped(connection);
    this.tell.playerDropped(connection);
  }

  loaded(source: number, characterId: string, memberships: Membership[], login: Login = {}): void {
    const connection = this.find(source);
    if (!connection) return;
    const key = CHARACTER_PREFIX + characterId;
    let onCharacterScreen: Person | undefined;
    if (connection.person.key !== key) {
      this.unloaded(source);
      onCharacterScreen = this.unseat(connection);
      this.seat(connection, newPerson(key));
      connection.hasCharacter = true;
    }
    const { person } = connection;
    person.name = login.name ?? person.name;
    if (login.isNew) {
      this.people.disinherit(person);
      this.tell.characterReplaced(key);
    }
    if (onCharacterScreen) this.pass(onCharacterScreen, person);
    this.screens.setMemberships(connection, memberships);
    this.personChanged(connection);
  }

  unloaded(source: number, late = false): void {
    const connection = this.connections.get(source);
    if (!connection?.hasCharacter) return;
    connection.hasCharacter = false;
    this.depart(this.unseat(connection));
    this.seat(connection, newPerson(connection.license));
    this.screens.characterLeft(connection);
    this.screens.setMemberships(connection, []);
    this.personChanged(connection);
    if (!late) this.ports.transport.send([Update.characterLeft], [connection]);
  }

  regrouped(source: number, change: (memberships: readonly Membership[]) => Membership[]): void {
    const connection = this.connections.get(source);
    if (!connection?.hasCharacter) return;
    this.screens.setMemberships(connection, change(connection.memberships));
    this.tell.regrouped(connection);
  }

  private personChanged(connection: Connection): void {
    this.screens.refresh(connection);
    this.tell.personChanged(connection);
  }

  private pass(from: Person, to: Person): void {
    const hasLists = from.shown.size > 0;
    this.people.pass(from, to);
    if (hasLists) this.tell.listsPassed(to);
  }

  private seat(connection: Connection, person: Person): void {
    connection.person = person;
    person.connection = connection;
    // Now, because it is also needed after they have gone.
    person.name ??= this.ports.players.nameOf(connection.source);
    if (person.key !== undefined) this.byKey.add(person.key, connection);
    this.people.welcome(person);
  }

  private unseat(connection: Connection): Person {
    const { person } = connection;
    person.connection = undefined;
    if (person.key !== undefined) this.byKey.delete(person.key, connection);
    person.inherited = undefined;
    for (const list of person.shown) (list.shownTo.get(person) as NamedViewer).knownAs = connection.source;
    return person;
  }

  /** A player who crashed is often back before the server notices that they had gone. */
  private depart(person: Person): void {
    const other = this.withKey(person.key);
    if (other) {
      this.pass(person, other.person);
      this.screens.refresh(other);
    } else this.people.wait(person);
  }
}
