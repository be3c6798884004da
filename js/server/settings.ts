import { readConvar } from '../cfx/server/convars';
import { type Config, localeName } from '../shared/convars';
import type { LocaleName } from '../shared/locales';
import type { ClientSettings } from '../shared/wire';

/** A language that taskui lacks is no fault in another resource's convar, so it is passed over in silence. */
export function chooseLocale(config: Config, frameworkConvar: string | undefined): LocaleName {
  const others = [frameworkConvar, 'txAdmin-locale'].map((name) => name && localeName.safeParse(readConvar(name)).data);
  return config.locale ?? (others.find(Boolean) || 'en');
}

export function clientSettings(config: Config, locale: LocaleName, toggleCommand: string): ClientSettings {
  const { key, accent, scale, sounds, mirrorStages } = config;
  return { toggleCommand, key, locale, accent: accent ?? null, scale, sounds, mirrorStages };
}
