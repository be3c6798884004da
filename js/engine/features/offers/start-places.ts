import { DeferredJob } from '../../../core/scheduler';
import { isWithin } from '../../../shared/distance';
import { keyReach } from '../../../shared/rules';
import { type StartPlace, Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import type { Ports } from '../../ports';
import { isUp, lacksCharacter } from '../../viewers/player-state';
import type { Catalogue } from '../missions/catalogue';
import { type Mission, titleOf } from '../missions/definition';
import { passesOnly } from '../missions/gates';

/** Tells each player where they can start a mission, and checks that they are there. */
export class StartPlaces {
  private readonly places = new Map<Mission, StartPlace>();
  private lastNumber = 0;
  /** The numbers that each player's game has, as one text. */
  private readonly sent = new WeakMap<Connection, string>();
  private readonly stale = new Set<Connection>();
  private readonly sending: DeferredJob;

  constructor(
    private readonly host: Pick<Host, 'roster' | 'scheduler'>,
    private readonly catalogue: Catalogue,
    private readonly ports: Pick<Ports, 'transport' | 'players' | 'characters'>,
  ) {
    this.sending = new DeferredJob(host.scheduler, () => this.send());
  }

  missionChanged(mission: Mission): void {
    const { startOn } = mission.data;
    const count = this.places.size;
    for (const known of this.places.keys()) if (known.name === mission.name) this.places.delete(known);
    if (typeof startOn === 'object' && this.catalogue.find(mission.name) === mission) {
      // Through JSON, because an absent field would be sent as a null.
      const place = JSON.stringify({ ...startOn, number: ++this.lastNumber, title: titleOf(mission) });
      this.places.set(mission, JSON.parse(place));
    } else if (count === this.places.size) return;
    for (const connection of this.host.roster.all()) this.stale.add(connection);
    this.sending.request();
  }

  /** With `isAnew`, the player's game has forgotten them. */
  playerChanged(connection: Connection, isAnew = false): void {
    if (isAnew) this.sent.delete(connection);
    if (this.places.size === 0) return;
    this.stale.add(connection);
    this.sending.request();
  }

  /** The mission whose place this is, if the player is there and is in a state to start it. */
  missionAt(connection: Connection, number: number): Mission | undefined {
    const { ports } = this;
    const { source } = connection;
    const [mission, place] = [...this.places].find(([, place]) => place.number === number) ?? [];
    const position = place && !lacksCharacter(connection, ports) && ports.players.positionOf(source);
    if (!position || !isUp(source, ports)) return undefined;
    return isWithin(position, place.coords, keyReach(place)) ? mission : undefined;
  }

  /** Packed once for all who get the same places. */
  private send(): void {
    const groups = new Map<string, { places: StartPlace[]; to: Connection[] }>();
    for (const connection of this.stale) {
      const offered = lacksCharacter(connection, this.ports) ? [] : [...this.places];
      const places = offered.flatMap(([mission, place]) => (passesOnly(mission, connection) ? place : []));
      const numbers = places.map(({ number }) => number).join();
      if (!connection.connected || numbers === (this.sent.get(connection) ?? '')) continue;
      this.sent.set(connection, numbers);
      const group = groups.get(numbers) ?? { places, to: [] };
      groups.set(numbers, group);
      group.to.push(connection);
    }
    this.stale.clear();
    for (const { places, to } of groups.values()) this.ports.transport.send([Update.startPlaces, places], to);
  }
}
