import type { Point } from '../../shared/wire';

const SOUNDS = { complete: 'CHECKPOINT_PERFECT', failed: 'CHECKPOINT_MISSED', second: '3_2_1' } as const;
const OBJECTIVE_YELLOW = 5;

export function playSound(sound: keyof typeof SOUNDS): void {
  PlaySoundFrontend(-1, SOUNDS[sound], 'HUD_MINI_GAME_SOUNDSET', true);
}

export function addBlip([x, y, z]: Point, name: string): () => void {
  const blip = AddBlipForCoord(x, y, z);
  SetBlipColour(blip, OBJECTIVE_YELLOW);
  SetBlipRoute(blip, true);
  SetBlipRouteColour(blip, OBJECTIVE_YELLOW);
  BeginTextCommandSetBlipName('STRING');
  AddTextComponentSubstringPlayerName(name);
  EndTextCommandSetBlipName(blip);
  return () => RemoveBlip(blip);
}

export function isPauseMenuOpen(): boolean {
  return Boolean(IsPauseMenuActive());
}
