import * as z from 'zod';
import { LOCALES, type LocaleName } from './index';

const localeNames = Object.keys(LOCALES) as LocaleName[];

/** Takes the language of `pt-BR` or `pt_br`. */
export const localeName = z
  .string()
  .transform((name) => name.toLowerCase().split(/[-_]/)[0])
  .pipe(z.enum(localeNames));

/** What `taskui:locale` takes, as a schema and in words. */
export const LOCALE_CONVAR = { schema: localeName, allowed: `one of ${localeNames.join(', ')}` };
