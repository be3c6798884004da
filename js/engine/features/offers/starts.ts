import { isWithin, type Point } from '../../../shared/distance';
import type { PlaceAddress, WirePlace, WireStart } from '../../../shared/offers';
import { keyReach } from '../../../shared/rules';
import { trimmed } from '../../../shared/tables';
import type { Connection } from '../../model';
import type { Ports } from '../../ports';
import { type Mission, startsOf, titleOf } from '../missions/definition';

/** A mission that is started at a place, or at one for each site. */
export interface Start {
  /** A new definition that looks the same to a game takes the old one's place here, and nothing is sent. */
  mission: Mission;
  readonly wire: WireStart;
  readonly places: Place[];
  readonly hasBlip: boolean;
  /** The same for all missions that the same players may see. Empty for those that everyone may. */
  readonly audience: string;
}

export interface Place {
  readonly start: Start;
  readonly address: PlaceAddress;
  readonly key: string | undefined;
  readonly coords: Point;
  readonly reach: number;
}

export function newStart(mission: Mission, number: number): Start | undefined {
  const { startOn, only, except } = mission.data;
  if (typeof startOn !== 'object') return undefined;
  const { within, blip, ped } = startOn;
  const sites = startsOf(mission);
  const poses = sites.map(({ pose }) => (ped ? pose : pose.slice(0, 3)) as WirePlace);
  // Through JSON, because an absent field of the blip would be sent as a null.
  const slots = JSON.parse(JSON.stringify([number, mission.name, titleOf(mission), poses, within, blip, ped]));
  const audience = only || except ? JSON.stringify([only, except]) : '';
  const start: Start = { mission, wire: trimmed(slots) as WireStart, places: [], hasBlip: blip !== false, audience };
  sites.forEach(({ key, pose: [x, y, z] }, index) => {
    start.places.push({ start, address: [number, index], key, coords: [x, y, z], reach: keyReach(startOn) });
  });
  return start;
}

/** The same for places at which a player cannot stand nearer to one than to the other. */
export const spotOf = ({ coords }: Place): string => coords.map(Math.round).join();

const likenessOf = ({ wire, audience, places }: Start): string =>
  JSON.stringify([wire.slice(1), audience, places.map(({ key }) => key)]);

export const looksSame = (a: Start, b: Start): boolean => likenessOf(a) === likenessOf(b);

/** By the server's own measure. */
export function isNear({ source }: Connection, place: Place, metres: number, ports: Pick<Ports, 'players'>): boolean {
  const position = ports.players.positionOf(source);
  return position !== undefined && isWithin(position, place.coords, metres);
}
