import { readConvar } from '../cfx/server/convars';
import type { Config } from '../shared/convars';
import { LOCALES, type LocaleName, type Messages } from '../shared/locales';
import { language } from '../shared/locales/language';
import type { ClientSettings } from '../shared/settings';

/** What another resource's convar holds is no fault of ours, so a name that is no language is passed over in silence. */
export function chooseLanguage(config: Config, frameworkConvar: string | undefined): string {
  const others = [frameworkConvar, 'txAdmin-locale'].map((name) => name && language.safeParse(readConvar(name)).data);
  return config.locale ?? (others.find(Boolean) || 'en');
}

export function wordsOf(locale: string): Messages {
  return LOCALES[locale as LocaleName] ?? LOCALES.en;
}

export function clientSettings(config: Config, locale: string, toggleCommand: string): ClientSettings {
  const { key, accent, scale, sounds, mirrorStages, debug } = config;
  const words = wordsOf(locale);
  const translated = words === LOCALES.en ? null : words;
  return { toggleCommand, key, locale, words: translated, accent: accent ?? null, scale, sounds, mirrorStages, debug };
}
