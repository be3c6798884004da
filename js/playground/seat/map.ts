import type { MapBlip, Player } from '../../sim/index';
import type { MapItem } from '../protocol';
import { plain } from './overlay';

const [WHITE, YELLOW, PURPLE] = ['#f2f4f7', '#f5c451', '#b48cf2'];

/** The game's blip colours by the family that each belongs to. Any other is white. */
const FAMILIES: Record<string, number[]> = {
  '#ec5454': [1, 6, 35, 49, 59, 75, 76, 79],
  '#6fd38d': [2, 11, 24, 25, 43, 52, 69, 82],
  '#5aa9ff': [3, 12, 15, 18, 26, 29, 30, 32, 38, 42, 53, 54, 57, 63, 67, 68, 74, 77, 78, 80, 84],
  [YELLOW]: [5, 16, 28, 33, 36, 46, 60, 66, 70, 71, 73],
  [PURPLE]: [7, 19, 27, 50, 58, 83],
  '#f58fc8': [8, 23, 34, 41, 48, 61],
  '#f59a4a': [9, 17, 21, 44, 47, 51, 64, 81],
  '#99a2b0': [20, 22, 39, 40, 55, 62, 65, 72, 85],
};

/** A blip with no colour is yellow, unless it has a sprite. */
function colourOf({ colour, sprite }: MapBlip): string {
  if (colour === undefined) return sprite === undefined ? YELLOW : WHITE;
  return Object.entries(FAMILIES).find(([, numbers]) => numbers.includes(colour))?.[0] ?? WHITE;
}

function itemOf(blip: MapBlip): MapItem {
  const { x, y, z, name, radius, scale, flashes, shortRange, route } = blip;
  const kind = radius === undefined ? 'blip' : 'area';
  const look = { colour: colourOf(blip), radius, scale, flashes, shortRange };
  return { kind, at: { x, y, z }, name: name && plain(name), ...look, hasRoute: route };
}

/** In the order in which they are drawn. */
export function mapOf({ map: { areas, markers, blips, waypoint } }: Player): MapItem[] {
  const rings = markers.map(
    ({ x, y, z, diameter, rgba }): MapItem => ({
      kind: 'marker',
      at: { x, y, z },
      colour: `rgb(${rgba.slice(0, 3).join()})`,
      radius: diameter / 2,
    }),
  );
  const pin: MapItem[] = waypoint
    ? [{ kind: 'marker', at: waypoint, name: 'Waypoint', colour: PURPLE, hasRoute: true }]
    : [];
  return [...areas.map(itemOf), ...pin, ...rings, ...blips.map(itemOf)];
}
