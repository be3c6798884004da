import type { PlaceAddress } from '../../../shared/offers';
import type { Connection } from '../../model';
import type { Ports } from '../../ports';
import { Multimap } from '../../viewers/multimap';
import { lacksCharacter } from '../../viewers/player-state';
import type { Mission } from '../missions/definition';
import { passesOnly } from '../missions/gates';
import { StartSet } from './start-sets';
import { looksSame, newStart, type Place, type Start, spotOf } from './starts';

/** The start places that there are, and who may see which. */
export class StartPlaces {
  readonly none = new StartSet();
  private readonly byName = new Map<string, Start>();
  private readonly byNumber = new Map<number, Start>();
  private readonly bySpot = new Multimap<Place>();
  private lastNumber = 0;
  /** These three are worked out when needed, and dropped at each change. One start stands for each audience. */
  private audiences: Start[] | undefined;
  private readonly setsByGroups = new Map<string, StartSet>();
  private readonly setsByAudiences = new Map<string, StartSet>();
  /** How many starts have been gone through, for those who spread work over ticks. */
  work = 0;

  constructor(private readonly ports: Pick<Ports, 'characters'>) {}

  get size(): number {
    return this.byName.size;
  }

  /** Without `mission`, none of that name is offered. Gives whether any game must hear of it. */
  put(name: string, mission: Mission | undefined): boolean {
    const old = this.byName.get(name);
    if (old?.mission === mission) return false;
    const start = mission && newStart(mission, this.lastNumber + 1);
    if (old && start && looksSame(old, start)) old.mission = start.mission;
    if (old?.mission === start?.mission) return false;
    if (old) this.byNumber.delete(old.wire[0]);
    this.byName.delete(name);
    for (const place of old?.places ?? []) this.bySpot.delete(spotOf(place), place);
    for (const place of start?.places ?? []) this.bySpot.add(spotOf(place), place);
    if (start) {
      this.byName.set(name, start);
      this.byNumber.set(++this.lastNumber, start);
    }
    this.audiences = undefined;
    this.setsByGroups.clear();
    this.setsByAudiences.clear();
    return true;
  }

  isCurrent({ start }: Place): boolean {
    return this.byNumber.has(start.wire[0]);
  }

  /** The mission's start, if this player may see it. */
  named(connection: Connection, name: string): Start | undefined {
    return this.ifSeenBy(connection, this.byName.get(name));
  }

  /** The same for a place that a game has named. */
  at(connection: Connection, [number, index]: PlaceAddress): Place | undefined {
    return this.ifSeenBy(connection, this.byNumber.get(number))?.places[index];
  }

  /** The other places at the same spot that this player may see, and has in reach whenever they have this one. */
  beside(connection: Connection, place: Place): Place[] {
    return [...this.bySpot.get(spotOf(place))].filter(
      (other) => other !== place && other.reach >= place.reach && this.ifSeenBy(connection, other.start),
    );
  }

  seenBy(connection: Connection): StartSet {
    if (lacksCharacter(connection, this.ports)) return this.none;
    this.audiences ??= [...new Map(Array.from(this.byName.values(), (start) => [start.audience, start])).values()];
    const groups = this.audiences.some(({ audience }) => audience) ? JSON.stringify(connection.memberships) : '';
    const set = this.setsByGroups.get(groups) ?? this.setFor(connection, this.audiences);
    this.setsByGroups.set(groups, set);
    return set;
  }

  private setFor(connection: Connection, audiences: Start[]): StartSet {
    const passed = audiences.filter(({ mission }) => passesOnly(mission, connection));
    const name = passed.map(({ wire }) => wire[0]).join();
    this.work += audiences.length;
    let set = passed.length > 0 ? this.setsByAudiences.get(name) : this.none;
    if (!set) {
      const wanted = new Set(passed.map(({ audience }) => audience));
      set = new StartSet(new Set([...this.byName.values()].filter(({ audience }) => wanted.has(audience))));
      this.setsByAudiences.set(name, set);
      this.work += this.size;
    }
    return set;
  }

  private ifSeenBy(connection: Connection, start: Start | undefined): Start | undefined {
    return start && !lacksCharacter(connection, this.ports) && passesOnly(start.mission, connection)
      ? start
      : undefined;
  }
}
