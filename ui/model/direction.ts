import { plainText } from '../../js/shared/text-codes';

export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const RIGHT_TO_LEFT_LANGUAGE = /^(ar|fa|he|ur)\b/;

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/**
 * A text in a right-to-left script often starts with a Latin name, so its first letter does not settle it. It reads from
 * the right if its first word or half of its words do, or on a server of such a language if any does.
 */
export function directionOf(source: string, language = ''): Direction {
  if (!hasRightToLeft(source)) return 'ltr';
  const words = plainText(source.replace(/\[[\w ]+\]/g, '')).match(/[\p{L}\p{M}]+/gu) ?? [];
  const own = words.filter(hasRightToLeft);
  return own[0] === words[0] || own.length * 2 >= words.length || RIGHT_TO_LEFT_LANGUAGE.test(language) ? 'rtl' : 'ltr';
}
