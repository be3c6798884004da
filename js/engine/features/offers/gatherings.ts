import { Poller } from '../../../core/poller';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { isUp } from '../../viewers/player-state';
import type { Missions } from '../missions/missions';
import { whyNot } from './joining';
import { crewSizeOf } from './offer-views';
import type { StartPlaces } from './start-places';
import { isNear, type Place } from './starts';

const LOOK_MS = 1000;
const LEAVE_METRES = 25;
/** A leader who does not start would keep everyone else from the place. */
const LEADER_MS = 90_000;

interface Gathering {
  readonly name: string;
  readonly place: Place;
  readonly bucket: number;
  /** In the order of joining. The first leads. */
  members: Connection[];
  ledSince: number;
}

/** The crews that are forming at start places: one for each place and routing bucket. */
export class Gatherings {
  private readonly byName = new Map<string, Gathering>();
  private readonly byMember = new Map<Connection, Gathering>();
  private readonly poller: Poller<Gathering>;

  constructor(
    private readonly host: Pick<Host, 'ports' | 'scheduler' | 'words' | 'notify'>,
    private readonly missions: Pick<Missions, 'gates' | 'startByItself'>,
    private readonly places: StartPlaces,
    private readonly changed: (place: Place) => void,
  ) {
    this.poller = new Poller(host.scheduler);
  }

  /** The crew that this player would join there, or is in. */
  membersAt(place: Place, player: Connection): readonly Connection[] {
    return this.find(place, player).members;
  }

  /** The key at the place: it opens, joins, leaves or starts the crew. */
  pressed(place: Place, player: Connection): void {
    const gathering = this.find(place, player);
    const { min = 1, max = 1 } = crewSizeOf(place.start.mission) ?? {};
    const wasLeader = gathering.members[0] === player;
    if (!wasLeader && gathering.members.includes(player)) {
      this.leave(player);
      return;
    }
    this.dropUnfit(gathering);
    if (!wasLeader && gathering.members.length < max) this.join(gathering, player);
    const { members } = gathering;
    if (members.length >= max || (wasLeader && members[0] === player && members.length >= min)) this.start(gathering);
  }

  leave(player: Connection, notice?: string): void {
    const gathering = this.byMember.get(player);
    if (!gathering) return;
    if (gathering.members[0] === player) gathering.ledSince = this.host.scheduler.now();
    gathering.members = gathering.members.filter((member) => member !== player);
    this.byMember.delete(player);
    if (gathering.members.length === 0) {
      this.byName.delete(gathering.name);
      this.poller.stop(gathering);
    }
    if (notice) this.host.notify(player, notice);
    this.changed(gathering.place);
  }

  private find(place: Place, { source }: Connection): Gathering {
    const bucket = this.host.ports.players.bucketOf(source);
    const name = `${place.address} ${bucket}`;
    return this.byName.get(name) ?? { name, place, bucket, members: [], ledSince: this.host.scheduler.now() };
  }

  private join(gathering: Gathering, player: Connection): void {
    const reason = whyNot(this.missions, gathering.place, player, gathering.members);
    if (reason) {
      this.host.notify(player, reason);
      return;
    }
    this.leave(player);
    gathering.members.push(player);
    this.byMember.set(player, gathering);
    this.byName.set(gathering.name, gathering);
    this.poller.start(gathering, LOOK_MS, () => {
      this.dropUnfit(gathering);
      return LOOK_MS;
    });
    this.changed(gathering.place);
  }

  private start({ place, members }: Gathering): void {
    const { mission } = place.start;
    for (const member of members) this.leave(member);
    this.missions.startByItself(mission, members, { key: place.key, notify: true, roles: mission.data.crew?.roles });
  }

  private dropUnfit(gathering: Gathering): void {
    const { ports, scheduler, words } = this.host;
    const { place, bucket, members, ledSince } = gathering;
    // A new definition may have room for fewer, or gather nobody.
    const room = this.places.isCurrent(place) ? (crewSizeOf(place.start.mission)?.max ?? 0) : 0;
    const isHere = (member: Connection): boolean =>
      isNear(member, place, Math.max(LEAVE_METRES, place.reach), ports) &&
      ports.players.bucketOf(member.source) === bucket;
    for (const member of members) {
      const isIdle = member === members[0] && scheduler.now() >= ledSince + LEADER_MS;
      const stays = gathering.members.indexOf(member) < room && !isIdle && isHere(member) && isUp(member.source, ports);
      const reason = stays ? whyNot(this.missions, place, member) : words().crewLeft;
      if (reason) this.leave(member, reason);
    }
  }
}
