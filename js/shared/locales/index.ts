import { de } from './de';
import { en } from './en';
import { es } from './es';
import { fr } from './fr';
import { it } from './it';
import { nl } from './nl';
import { pl } from './pl';
import { pt } from './pt';

export type { Messages } from './en';

export const LOCALES = { en, de, fr, es, pt, it, nl, pl };

export type LocaleName = keyof typeof LOCALES;
