import type { Point } from '../../shared/wire';

const SOUNDS = { complete: 'CHECKPOINT_PERFECT', failed: 'CHECKPOINT_MISSED', second: '3_2_1' } as const;
const OBJECTIVE_YELLOW = 5;
const SMALL = 0.7;

export function playSound(sound: keyof typeof SOUNDS): void {
  PlaySoundFrontend(-1, SOUNDS[sound], 'HUD_MINI_GAME_SOUNDSET', true);
}

export function addBlip([x, y, z]: Point, name: string, isSmall: boolean): Record<'showRoute' | 'remove', () => void> {
  const blip = AddBlipForCoord(x, y, z);
  SetBlipColour(blip, OBJECTIVE_YELLOW);
  if (isSmall) SetBlipScale(blip, SMALL);
  BeginTextCommandSetBlipName('STRING');
  AddTextComponentSubstringPlayerName(name);
  EndTextCommandSetBlipName(blip);
  return {
    showRoute(): void {
      SetBlipRoute(blip, true);
      SetBlipRouteColour(blip, OBJECTIVE_YELLOW);
    },
    remove: () => RemoveBlip(blip),
  };
}
