import * as z from 'zod';
import { LOCALES } from './index';

/** Languages that have no words here, but whose rules for capitals, direction and code page still apply. */
const UNTRANSLATED =
  'af am az be bg bn bs ca cy el et eu fa fi fo ga gl gu he hi hr hy id is ja ka kk km kn ko ku ky lb lo lt lv mk ml ' +
  'mn mr ms mt my nb ne nn no pa ps si sk sl sq sr sw ta te tg th tk tl uk ur uz vi zh';

/** Locale files are often named after the country. */
const BY_COUNTRY = new Map(
  Object.entries({
    br: 'pt',
    cn: 'zh',
    cz: 'cs',
    dk: 'da',
    ee: 'et',
    ge: 'ka',
    gr: 'el',
    ir: 'fa',
    jp: 'ja',
    rs: 'sr',
    se: 'sv',
    ua: 'uk',
    vn: 'vi',
  }),
);

/** Takes the language of `pt-BR` or `pt_br`. */
export const language = z
  .string()
  .transform((name) =>
    name
      .trim()
      .toLowerCase()
      .replace(/[-_].*/, ''),
  )
  .transform((name) => BY_COUNTRY.get(name) ?? name)
  .pipe(z.enum([...Object.keys(LOCALES), ...UNTRANSLATED.split(' ')]));

/** What `taskui:locale` takes, as a schema and in words. */
export const LOCALE_CONVAR = {
  schema: language,
  allowed: `one of ${Object.keys(LOCALES).join(', ')}, or the two-letter code of another language`,
};
