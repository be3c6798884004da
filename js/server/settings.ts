import { readConvar } from '../cfx/server/convars';
import type { Config } from '../shared/convars';
import type { AllMessages, Messages } from '../shared/locales';
import { en } from '../shared/locales/en';
import { language } from '../shared/locales/language';
import type { ClientSettings } from '../shared/settings';

/** What another resource's convar holds is no fault of ours, so a name that is no language is passed over in silence. */
export function languageChooser(config: Config): (frameworkConvar: string | undefined) => string {
  // Each gate and refusal asks for the words, and a parse that fails is slow.
  const parsed = new Map<string, string | undefined>();
  function languageIn(convar: string | undefined): string | undefined {
    const text = convar && readConvar(convar);
    if (!text) return undefined;
    if (!parsed.has(text)) parsed.set(text, language.safeParse(text).data);
    return parsed.get(text);
  }
  return (frameworkConvar) => config.locale ?? languageIn(frameworkConvar) ?? languageIn('txAdmin-locale') ?? 'en';
}

/** Null if the client has them already. */
function clientWords(words: AllMessages): Messages | null {
  const names = Object.keys(en) as (keyof Messages)[];
  if (names.every((name) => words[name] === en[name])) return null;
  return Object.fromEntries(names.map((name) => [name, words[name]])) as Messages;
}

export function clientSettings(
  config: Config,
  locale: string,
  all: AllMessages,
  toggleCommand: string,
): ClientSettings {
  const { key, useKey, accent, scale, sounds, mirrorStages, debug } = config;
  const words = clientWords(all);
  return { toggleCommand, key, useKey, locale, words, accent: accent ?? null, scale, sounds, mirrorStages, debug };
}
