// What a player would do next in any list, as buttons on their screen.
import type { Entity, Player, Sim } from '../../sim/index';
import { type MissionState, metresBetween, type NextAction, type Point } from '../protocol';
import { openObjectivesOf } from '../queries';

const REACH = { vehicle: 15, fight: 100, arrived: 1, together: 25 };

const pointOf = ({ x, y, z }: Point): Point => ({ x, y, z });

/** A waypoint has no height, so it gets that of the blip on which it stands. */
function waypointOf({ map: { waypoint, blips } }: Player): Point | undefined {
  const under = waypoint && blips.find((blip) => metresBetween({ ...blip, z: waypoint.z }, waypoint) < REACH.arrived);
  return waypoint && pointOf(under ?? waypoint);
}

/** A circle is drawn off what is hidden in it, which only the list knows. */
function hiddenPlaceOf(sim: Sim, player: Player): Point | undefined {
  const inside = (area: Point & { radius: number }, at: Point): boolean =>
    metresBetween({ ...at, z: area.z }, area) <= area.radius;
  const area = player.map.areas.find((one) => inside(one, player.coords));
  return area && openObjectivesOf(sim, player).find(({ radius, at }) => radius && at && inside(area, at))?.at;
}

/** Where the player is led: the waypoint, the route, or the thing to be found in the circle that they are in. */
export function wayOf(sim: Sim, player: Player): { label: string; to: Point } | undefined {
  const { route } = player.map;
  const ways = [
    { label: 'Follow the waypoint', to: waypointOf(player) },
    { label: 'Follow the route', to: route && pointOf(route) },
    { label: 'Search the circle', to: hiddenPlaceOf(sim, player) },
  ];
  const way = ways.find(({ to }) => to && metresBetween(to, player.coords) >= REACH.arrived);
  return way?.to && { label: way.label, to: way.to };
}

/** Whether another player stands near, and is led to the same place. They then set off together. */
export function goesAlong(sim: Sim, player: Player, other: Player): boolean {
  if (other === player || !other.connected || other.ped.isDead || other.work || other.ped.vehicle?.isDead) return false;
  const [own, theirs] = [wayOf(sim, player), wayOf(sim, other)];
  const sharesList = other.sees().some(({ id }) => player.sees().some((list) => list.id === id));
  if (!own || !theirs || !sharesList || metresBetween(player.coords, other.coords) > REACH.together) return false;
  return metresBetween(own.to, theirs.to) < REACH.arrived;
}

/** What a refusal says is lacking, as in `You need: $250 (Bank), 2× Bandage`. Money is found only in English. */
function goodsToGive(sim: Sim, player: Player): NextAction[] {
  const { framework } = sim;
  const prompt = player.hud?.prompt;
  if (!prompt?.isRefusal || !framework?.isLoggedIn(player)) return [];
  const names = new Map(Object.entries(framework.knownItems()).map(([name, label]) => [label, name]));
  return prompt.text.split(/[:,] /).flatMap((part): NextAction | [] => {
    const [, amount, account] = /^\$([\d,]+)(?: \((Cash|Bank)\))?$/.exec(part) ?? [];
    const [, count = 1, label = ''] = /^(?:(\d+)× )?(.*)$/.exec(part) ?? [];
    const name = names.get(label);
    const money = { account: account?.toLowerCase() ?? 'cash', amount: Number(amount?.replaceAll(',', '')) };
    if (amount) return { label: `Give: ${part}`, action: { type: 'money', ...money } };
    return name ? { label: `Give: ${part}`, action: { type: 'item', name, count: Number(count) } } : [];
  });
}

function towardsCrew(sim: Sim, player: Player): NextAction[] {
  const gathering = sim.players.find((other) => other.offer?.members?.length);
  if (!gathering || metresBetween(gathering.coords, player.coords) < REACH.arrived) return [];
  // At once, because a crew does not wait as long as a drive takes.
  const coords = Object.values(pointOf(gathering.coords))
    .map((value) => value.toFixed(4))
    .join();
  return [{ label: 'Jump to the crew', action: { type: 'move', coords } }];
}

function withEntities(sim: Sim, player: Player): NextAction[] {
  const marked = player.map.blips.flatMap(({ entity }) => entity ?? []);
  const isWithin = (metres: number, { coords, isDead }: Entity): boolean =>
    !isDead && metresBetween(coords, player.coords) <= metres;
  const isFoe = (ped: Entity): boolean => ped.type === 'ped' && !ped.playerId && sim.isHostile(ped);
  const next: NextAction[] = [];
  if (sim.entities.some((ped) => isWithin(REACH.fight, ped) && isFoe(ped)))
    next.push({ label: 'Kill the guards', action: { type: 'fight' } });
  const vehicle = marked.find((one) => one.type === 'vehicle' && isWithin(REACH.vehicle, one));
  if (player.ped.vehicle) next.push({ label: 'Get out', action: { type: 'leaveVehicle' } });
  else if (vehicle) {
    const hasKeys = sim.framework?.hasKeys(player, vehicle) ?? true;
    const type = hasKeys ? 'enterVehicle' : 'hotwire';
    next.push({ label: hasKeys ? 'Get in' : 'Hotwire', action: { type, handle: vehicle.handle } });
  }
  return next;
}

export function nextOf(sim: Sim, player: Player): NextAction[] {
  if (!player.connected || player.ped.isDead || player.speed > 0) return [];
  const way = wayOf(sim, player);
  const events = openObjectivesOf(sim, player).flatMap(({ events, netEvents }): NextAction[] => [
    ...netEvents.map((name): NextAction => ({ label: `Send ${name}`, action: { type: 'netEvent', name, args: '' } })),
    ...events.map((name): NextAction => ({ label: `Raise ${name}`, action: { type: 'event', name } })),
  ]);
  const all: NextAction[] = [
    ...goodsToGive(sim, player),
    ...towardsCrew(sim, player),
    ...withEntities(sim, player),
    ...(way ? [{ label: way.label, action: { type: 'drive' } } as const] : []),
    ...events,
  ];
  return [...new Map(all.map((one) => [one.label, one])).values()];
}

/** For a prompt that says that too few police are on duty. */
export function morePolice(player: Player, gates: MissionState['gates'], police: number): NextAction[] {
  const isClosed = gates.some((gate) => gate && gate.reason === 'online' && gate.text === player.prompt);
  return isClosed ? [{ label: 'Add an officer', action: { type: 'police', count: police + 1 } }] : [];
}
