import { LIMITS } from '../../shared/limits';
import type { Connection } from '../model';
import type { Ports } from '../ports';

/** Without a framework there are no characters, so nobody lacks one. */
export function lacksCharacter({ hasCharacter }: Connection, ports: Pick<Ports, 'characters'>): boolean {
  return !hasCharacter && ports.characters().hasCharacters();
}

/** The framework does not have them as down, and their ped is not dead. */
export function isUp(source: number, ports: Pick<Ports, 'characters' | 'players'>): boolean {
  return !ports.characters().isDown(source) && !ports.players.hasDeadPed(source);
}

export const hasFullScreen = ({ screen }: Connection): boolean => screen.size >= LIMITS.listsPerPlayer;
