// Lays out a map, north up. Places are in percent of its width and height.
import { type MapItem, metresBetween, type PlaygroundState, type Point, type SeatState } from '../protocol';

/** As in map.css and the viewBox of map.html. */
const [WIDTH, HEIGHT] = [150, 100];
const MINIMAP_METRES = { onFoot: 100, inVehicle: 400 };
const LEAST_METRES = 60;
const EDGE = 5;
const NEAR_ROUTE_METRES = 200;
/** The room that a blip's name takes, in percent. */
const LABEL = { width: 34, height: 7 };

/** A width in metres round the player, or what the map must take in. With no route, `route` takes in all. */
export type Zoom = number | 'route' | 'all';

/** The middle of a map, and how many metres wide it is. */
interface View {
  x: number;
  y: number;
  metres: number;
}

type Thing = Omit<MapItem, 'kind' | 'colour'> & {
  key: string;
  kind: MapItem['kind'] | 'target' | 'ped' | 'vehicle' | 'object' | 'player';
  colour?: string;
  text?: string;
  isDead?: boolean;
  isOwn?: boolean;
};

export interface Drawing {
  view: View;
  marks: (Thing & { style: Record<string, string>; label?: string })[];
  /** SVG paths. */
  grid: string;
  route: string;
  routeColour: string;
  /** The side of a square of the grid. */
  cell: number;
}

/** In the order in which they are drawn. */
function thingsOf({ seats, entities }: PlaygroundState, own: SeatState): Thing[] {
  const used = own.offers.filter(({ kind, label }) => kind === 'target' || label === 'Marker');
  const targets = used.flatMap(({ label, spots }) => spots.map(({ at }) => ({ name: label, at })));
  const players = seats.map((seat, index): Thing => {
    const [text, name] = [`${index + 1}`, `Player ${index + 1}`];
    return { key: name, kind: 'player', at: seat.at, name, text, isDead: seat.isDown, isOwn: seat === own };
  });
  return [
    ...targets.map((target, index): Thing => ({ ...target, key: `target ${index}`, kind: 'target' })),
    ...entities.map(({ handle, type, at, isDead, label }): Thing => {
      return { key: `${handle}`, kind: type, at, name: label, isDead };
    }),
    ...own.map.map((item, index) => ({ ...item, key: `${item.kind} ${item.name} ${index}` })),
    ...players,
  ];
}

function viewOfAll(things: Thing[]): View {
  const along = (axis: 'x' | 'y'): { middle: number; span: number } => {
    const ends = things.flatMap(({ at, radius = 0 }) => [at[axis] - radius, at[axis] + radius]);
    const [least, most] = [Math.min(...ends), Math.max(...ends)];
    return { middle: (least + most) / 2, span: most - least };
  };
  const [x, y] = [along('x'), along('y')];
  return {
    x: x.middle,
    y: y.middle,
    metres: Math.max(1.25 * Math.max(x.span, (y.span * WIDTH) / HEIGHT), LEAST_METRES),
  };
}

function viewOf(things: Thing[], own: SeatState, zoom: Zoom): View {
  if (typeof zoom === 'number') return { x: own.at.x, y: own.at.y, metres: zoom };
  const end = things.find(({ hasRoute, kind }) => hasRoute || kind === 'area');
  if (zoom === 'all' || !end) return viewOfAll(things);
  const isNear = ({ at }: Thing): boolean =>
    [own.at, end.at].some((one) => metresBetween(at, one) <= NEAR_ROUTE_METRES);
  return viewOfAll(things.filter(isNear));
}

/** In the units of the viewBox. */
function project({ x, y, metres }: View, at: Pick<Point, 'x' | 'y'>): [number, number] {
  return [WIDTH / 2 + ((at.x - x) * WIDTH) / metres, HEIGHT / 2 - ((at.y - y) * WIDTH) / metres];
}

function gridOf(view: View, cell: number): string {
  const gap = (cell * WIDTH) / view.metres;
  const [left, top] = project(view, { x: 0, y: 0 });
  const lines = (zero: number, length: number): number[] =>
    Array.from({ length: Math.ceil(length / gap) + 2 }, (_, index) => (zero % gap) + index * gap);
  const upright = lines(left, WIDTH).map((x) => `M${x} 0V${HEIGHT}`);
  return [...upright, ...lines(top, HEIGHT).map((y) => `M0 ${y}H${WIDTH}`)].join('');
}

/** A blip beyond the edge stays on it, in its direction. */
function placeOf(view: View, thing: Thing): [number, number] {
  const [x, y] = project(view, thing.at);
  const [across, down] = [x - WIDTH / 2, y - HEIGHT / 2];
  const beyond = Math.max(Math.abs(across) / (WIDTH / 2 - EDGE), Math.abs(down) / (HEIGHT / 2 - EDGE), 1);
  const factor = thing.kind === 'blip' && !thing.shortRange ? 1 / beyond : 1;
  return [50 + (100 * across * factor) / WIDTH, 50 + (100 * down * factor) / HEIGHT];
}

/** The blips whose names fit without covering each other. The one with the route comes first. */
function labelled(view: View, things: Thing[]): Thing[] {
  const overlap = (a: Thing, b: Thing): boolean => {
    const [[ax, ay], [bx, by]] = [placeOf(view, a), placeOf(view, b)];
    return Math.abs(ax - bx) < LABEL.width && Math.abs(ay - by) < LABEL.height;
  };
  const blips = things.filter(({ kind, name }) => kind === 'blip' && name);
  const chosen: Thing[] = [];
  for (const blip of [...blips.filter(({ hasRoute }) => hasRoute), ...blips]) {
    if (!chosen.some((other) => overlap(blip, other))) chosen.push(blip);
  }
  return chosen;
}

/** A name is centred under its blip, except that it moves inwards near a side, and above the blip near the bottom. */
function labelPlace(left: number, top: number): Record<string, string> {
  const half = LABEL.width / 2;
  const shift = left < half ? left / LABEL.width : left > 100 - half ? 1 - (100 - left) / LABEL.width : 0.5;
  return { '--label-x': `${-100 * shift}%`, '--label-y': top > 100 - 2 * LABEL.height ? 'calc(-100% - 14px)' : '5px' };
}

/** One player's map, or with no zoom their minimap. */
export function draw(state: PlaygroundState, own: SeatState, zoom?: Zoom): Drawing {
  const things = thingsOf(state, own);
  const view = viewOf(things, own, zoom ?? MINIMAP_METRES[own.vehicle ? 'inVehicle' : 'onFoot']);
  const named = labelled(view, things);
  const marks = things.map((thing) => {
    const [left, top] = placeOf(view, thing);
    const size = `${(200 * (thing.radius ?? 0)) / view.metres}%`;
    const look = { '--size': size, '--scale': `${thing.scale ?? 1}`, color: thing.colour ?? '' };
    const label = named.includes(thing) ? thing.name : undefined;
    return { ...thing, label, style: { left: `${left}%`, top: `${top}%`, ...look, ...labelPlace(left, top) } };
  });
  const end = own.map.find(({ hasRoute }) => hasRoute);
  const power = 10 ** Math.floor(Math.log10(view.metres / 4));
  const cell = power * ([5, 2].find((times) => power * times <= view.metres / 4) ?? 1);
  const route = end ? `M${project(view, own.at)}L${project(view, end.at)}` : '';
  return { view, marks, grid: gridOf(view, cell), route, routeColour: end?.colour ?? 'none', cell };
}

/** The point at a share of the width and the height. There is no ground, so it is as high as what is nearest. */
export function pointAt({ view, marks }: Drawing, across: number, down: number): Point {
  const x = view.x + (across - 0.5) * view.metres;
  const y = view.y - ((down - 0.5) * view.metres * HEIGHT) / WIDTH;
  const away = (at: Point): number => metresBetween(at, { x, y, z: at.z });
  const [nearest] = marks.map(({ at }) => at).sort((a, b) => away(a) - away(b));
  return { x, y, z: nearest?.z ?? 0 };
}
