import type { Blip, BlipLook } from '../../shared/blip';
import type { Point } from '../../shared/distance';

const SOUNDS = { complete: 'CHECKPOINT_PERFECT', failed: 'CHECKPOINT_MISSED', second: '3_2_1' } as const;
const PLAIN_SPRITE = 1;
const CIRCLE_ALPHA = 128;
const CYLINDER = 47;
const MARKER_HEIGHT = 2;
/** Coordinates are mostly taken where a ped stood, and a ped's are this far above the ground. */
export const PED_HEIGHT = 1;

export function playSound(sound: keyof typeof SOUNDS): void {
  PlaySoundFrontend(-1, SOUNDS[sound], 'HUD_MINI_GAME_SOUNDSET', true);
}

export function addBlip(at: Point, entity?: number, radius?: number): Blip {
  const blip = radius ? AddBlipForRadius(...at, radius) : entity ? AddBlipForEntity(entity) : AddBlipForCoord(...at);
  let known: Partial<BlipLook> = {};
  return {
    moveTo: (to) => SetBlipCoords(blip, ...to),
    setLook(look): boolean {
      const before = known;
      if (radius) SetBlipAlpha(blip, CIRCLE_ALPHA);
      // A sprite or a scale would spoil a circle. A sprite resets the colour and the name, so it comes first.
      if (!radius && look.sprite !== before.sprite) SetBlipSprite(blip, look.sprite ?? PLAIN_SPRITE);
      if (!radius && look.scale !== before.scale) SetBlipScale(blip, look.scale ?? 1);
      if (look.flash !== before.flash) SetBlipFlashes(blip, Boolean(look.flash));
      if (look.isShortRange) SetBlipAsShortRange(blip, true);
      SetBlipColour(blip, look.colour);
      BeginTextCommandSetBlipName('STRING');
      AddTextComponentSubstringPlayerName(look.name);
      EndTextCommandSetBlipName(blip);
      known = look;
      return look.colour !== before.colour;
    },
    setRoute(isOn): void {
      SetBlipRoute(blip, isOn);
      if (isOn) SetBlipRouteColour(blip, known.colour ?? 0);
    },
    remove: () => RemoveBlip(blip),
  };
}

export function setWaypoint([x, y]: Point): void {
  SetNewWaypoint(x, y);
}

export function addMarker([x, y, z]: Point, diameter: number): () => void {
  const checkpoint = CreateCheckpoint(CYLINDER, x, y, z - PED_HEIGHT, x, y, z, diameter, 240, 200, 80, 110, 0);
  try {
    SetCheckpointCylinderHeight(checkpoint, MARKER_HEIGHT, MARKER_HEIGHT, diameter / 2);
  } catch (error) {
    DeleteCheckpoint(checkpoint);
    throw error;
  }
  return () => DeleteCheckpoint(checkpoint);
}
