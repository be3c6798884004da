import { readConvar } from '../cfx/server/convars';
import type { Config } from '../shared/convars';
import { LOCALES, type LocaleName, type Messages } from '../shared/locales';
import { localeName } from '../shared/locales/language';
import type { ClientSettings } from '../shared/settings';

/** A language that taskui lacks is no fault in another resource's convar, so it is passed over in silence. */
export function chooseLanguage(config: Config, frameworkConvar: string | undefined): string {
  const others = [frameworkConvar, 'txAdmin-locale'].map((name) => name && localeName.safeParse(readConvar(name)).data);
  return config.locale ?? (others.find(Boolean) || 'en');
}

const localeOf = (language: string): LocaleName => localeName.safeParse(language).data ?? 'en';

export function wordsOf(language: string): Messages {
  return LOCALES[localeOf(language)];
}

export function clientSettings(config: Config, language: string, toggleCommand: string): ClientSettings {
  const { key, accent, scale, sounds, mirrorStages } = config;
  return { toggleCommand, key, locale: localeOf(language), accent: accent ?? null, scale, sounds, mirrorStages };
}
