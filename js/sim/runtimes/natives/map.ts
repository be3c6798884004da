import type { Blip, BlipDetails } from '../../host/map';
import { ORIGIN, type Vector3 } from '../../host/space';
import type { Caller } from '../../host/world';
import { reading } from './handles';
import { flag, type Native, type Natives, playerOf, point, vector } from './native';

const RED = 1;
const MAX_CHECKPOINTS = 61;

function blipOf(caller: Caller, handle: unknown): Blip | undefined {
  return playerOf(caller).blips.get(Number(handle));
}

function addBlip(caller: Caller, at: Vector3, details: BlipDetails = {}): number {
  return playerOf(caller).gameMap.add(caller.world.nextHandle(), at, details);
}

function setting(change: (...args: unknown[]) => Partial<Blip>): Native {
  return (caller, handle, ...args) => void Object.assign(blipOf(caller, handle) ?? {}, change(...args));
}

function settingDetail(change: (value: unknown) => BlipDetails): Native {
  return (caller, handle, value) => {
    const blip = blipOf(caller, handle);
    if (blip) Object.assign(playerOf(caller).gameMap.detailsOf(blip), change(value));
  };
}

function clearRoutes(caller: Caller): void {
  for (const blip of playerOf(caller).blips.values()) blip.route = false;
}

const setColour = setting((colour) => ({ colour: Number(colour) }));

/** Blips, the route and checkpoints. */
export const MAP: Natives = {
  AddBlipForCoord: (caller, x, y, z) => addBlip(caller, point(x, y, z)),
  AddBlipForRadius: (caller, x, y, z, radius) => addBlip(caller, point(x, y, z), { radius: Number(radius) }),
  AddBlipForEntity: reading(0, (entity, caller) => {
    const handle = addBlip(caller, entity.coords, { entity });
    setColour(caller, handle, RED);
    return handle;
  }),
  DoesBlipExist: (caller, handle) => flag(blipOf(caller, handle)),
  RemoveBlip: (caller, handle) => void playerOf(caller).blips.delete(Number(handle)),
  GetBlipCoords: (caller, handle) => vector(blipOf(caller, handle) ?? ORIGIN),
  SetBlipCoords: setting(point),
  SetBlipColour: setColour,
  SetBlipScale: settingDetail((scale) => ({ scale: Number(scale) })),
  SetBlipAlpha: settingDetail((alpha) => ({ alpha: Number(alpha) })),
  SetBlipFlashes: settingDetail((on) => ({ flashes: Boolean(on) })),
  SetBlipAsShortRange: settingDetail((on) => ({ shortRange: Boolean(on) })),
  SetBlipSprite: (caller, handle, sprite) => {
    const blip = blipOf(caller, handle);
    if (!blip) return;
    blip.sprite = Number(sprite);
    delete blip.colour;
    delete blip.name;
  },
  BeginTextCommandSetBlipName: (caller) => {
    playerOf(caller).textParts.length = 0;
  },
  EndTextCommandSetBlipName: (caller, handle) =>
    setting(() => ({ name: playerOf(caller).textParts.join('') }))(caller, handle),

  SetBlipRoute: (caller, handle, on) => {
    const blip = blipOf(caller, handle);
    if (blip && on) clearRoutes(caller);
    if (blip) blip.route = Boolean(on);
  },
  SetBlipRouteColour: setting((colour) => ({ routeColour: Number(colour) })),
  DoesBlipHaveGpsRoute: (caller, handle) => flag(blipOf(caller, handle)?.route),
  ClearAllBlipRoutes: clearRoutes,

  SetNewWaypoint: (caller, x, y) => {
    playerOf(caller).gameMap.waypoint = point(x, y, playerOf(caller).coords.z);
  },
  SetWaypointOff: (caller) => {
    playerOf(caller).gameMap.waypoint = undefined;
  },
  IsWaypointActive: (caller) => flag(playerOf(caller).gameMap.waypoint),

  CreateCheckpoint: (caller, type, x, y, z, _nextX, _nextY, _nextZ, diameter, ...colour) => {
    const { checkpoints } = playerOf(caller).gameMap;
    if (checkpoints.size >= MAX_CHECKPOINTS) {
      caller.machine.print(`^3Warning: the game has room for ${MAX_CHECKPOINTS} checkpoints^7`);
      return 0;
    }
    const handle = caller.world.nextHandle();
    const rgba = colour.slice(0, 4).map(Number);
    checkpoints.set(handle, { ...point(x, y, z), type: Number(type), diameter: Number(diameter), rgba });
    return handle;
  },
  SetCheckpointCylinderHeight: (caller, handle, height) =>
    void Object.assign(playerOf(caller).gameMap.checkpoints.get(Number(handle)) ?? {}, { height: Number(height) }),
  DeleteCheckpoint: (caller, handle) => void playerOf(caller).gameMap.checkpoints.delete(Number(handle)),
};
