import type { Entity } from '../../host/entity';
import { distance, ORIGIN } from '../../host/space';
import type { Caller } from '../../host/world';
import { entityOf } from '../../runtimes/natives/handles';
import { each, flag, type Natives, point, several, vector } from '../../runtimes/natives/native';

/** Natives that say whether an asset has loaded, less those that the simulator has. */
export const HAS_LOADED = /^Has(?!ModelLoaded|AnimDictLoaded)\w*Loaded/;

const between = (...[x1, y1, z1, x2, y2, z2]: unknown[]): number => distance(point(x1, y1, z1), point(x2, y2, z2));

function controls({ world, player }: Caller, entity: Entity | undefined): 1 | false {
  return flag(!entity || world.owners.of(entity) === player);
}

/** Distances, and the answers without which a script would wait for ever. */
export const GAME: Natives = {
  Vdist: (_, ...args) => between(...args),
  Vdist2: (_, ...args) => between(...args) ** 2,
  GetDistanceBetweenCoords: (_, x1, y1, z1, x2, y2, z2, usesZ) =>
    between(x1, y1, usesZ ? z1 : 0, x2, y2, usesZ ? z2 : 0),
  CalculateTravelDistanceBetweenPoints: (_, ...args) => between(...args),

  ...each(
    `IsModelAVehicle RequestScriptAudioBank RequestAmbientAudioBank
    IsPlayerPlaying IsVehicleStopped IsInteriorReady HasEntityAnimFinished HasSoundFinished`,
    () => 1,
  ),
  // Scripts also wait for control of things on the map, which is not here.
  NetworkHasControlOfEntity: (caller, handle) => controls(caller, entityOf(caller, handle)),
  NetworkHasControlOfNetworkId: (caller, netId) => controls(caller, caller.world.entities.byNetId(Number(netId))),
  // Animations and scenes are over as soon as they start.
  ...each('GetSynchronizedScenePhase GetEntityAnimCurrentTime GetAnimDuration', () => 1),
  // A vehicle's doors are open for any script that asks.
  GetVehicleDoorAngleRatio: () => 1,
  GetGroundZFor_3dCoord: (_, _x, _y, z) => several(1, Number(z)),
  GetGameplayCamFov: () => 50,
  ...each('GetGameplayCamCoord GetGameplayCamCoords GetFinalRenderedCamCoord', ({ player }) => {
    const { x, y, z } = player?.coords ?? ORIGIN;
    return vector({ x, y: y - 3, z: z + 1 });
  }),
  // The keyboard is closed at once, with nothing typed.
  UpdateOnscreenKeyboard: () => 2,
};
