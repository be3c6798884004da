// The part of a message to the page that is not about one list.
import type { Messages } from '../../shared/locales/en';
import { type HudView, MISSION_WORDS, type MissionStrings } from '../../shared/page';
import type { ClientSettings } from '../../shared/settings';
import type { Game } from './ports';
import type { Preferences } from './preferences';

export function hudViewOf(
  game: Pick<Game, 'keyOf' | 'safeZone'>,
  settings: ClientSettings | undefined,
  preferences: Preferences,
  words: Messages,
): Omit<HudView, 'collapsed' | 'hidden' | 'moving' | 'prompt' | 'missionStrings'> {
  const { more, optional, paused, collapse, expand, complete, failed } = words;
  const { drag, save, cancel, paid, cash, bank, dirty, owed, reward, down, away } = words;
  return {
    scale: preferences.scale ?? settings?.scale ?? 1,
    accent: settings?.accent ?? undefined,
    toggleKey: settings && game.keyOf(settings.toggleCommand, settings.key),
    safeZone: game.safeZone(),
    place: preferences.place,
    locale: settings?.locale ?? 'en',
    strings: {
      ...{ more, optional, paused, collapse, expand, complete, failed },
      ...{ drag, save, cancel, paid, cash, bank, dirty, owed, reward, down, away },
    },
  };
}

export function missionStringsOf(words: Messages): MissionStrings {
  return Object.fromEntries(MISSION_WORDS.map((name) => [name, words[name]])) as MissionStrings;
}
