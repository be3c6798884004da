// Every convar, declared once. The table in docs/configuration.md is generated from here.
import * as z from 'zod';
import { asColour } from './api/notations';
import { quoted } from './console-text';
import { LIMITS } from './limits';
import { LOCALE_CONVAR } from './locales/language';
import { SCALE } from './scale';

export interface Convar<T = unknown> {
  schema: z.ZodType<T>;
  fallback: T;
  /** Where the fallback needs words. */
  defaultText?: string;
  /** An empty text is a value, and does not mean the default. */
  canBeEmpty?: boolean;
  allowed: string;
  summary: string;
}

export const FRAMEWORKS = ['qbox', 'qbcore', 'esx', 'ox', 'none'] as const;
export type FrameworkName = (typeof FRAMEWORKS)[number];

const KEY_NAMES =
  'BACK TAB RETURN PAUSE CAPITAL ESCAPE SPACE PAGEUP PRIOR PAGEDOWN NEXT END HOME LEFT UP RIGHT DOWN SYSRQ SNAPSHOT ' +
  'INSERT DELETE LWIN RWIN APPS MULTIPLY ADD SUBTRACT DECIMAL DIVIDE NUMPADEQUALS NUMPADENTER NUMLOCK SCROLL LSHIFT ' +
  'RSHIFT LCONTROL RCONTROL LMENU RMENU SEMICOLON PLUS EQUALS COMMA MINUS PERIOD SLASH GRAVE LBRACKET BACKSLASH ' +
  'RBRACKET APOSTROPHE';
const KEY = new RegExp(`^([A-Z0-9]|F([1-9]|1\\d|2[0-4])|NUMPAD\\d|OEM_\\d+|${KEY_NAMES.replaceAll(' ', '|')})$`);

const resourceName = z.string().regex(/^[^\s/\\]+$/);

const convar = <T>(definition: Convar<T>): Convar<T> => definition;
const toggle = (fallback: boolean, summary: string): Convar<boolean> => ({
  schema: z.stringbool(),
  fallback,
  allowed: 'true or false',
  summary,
});

const keyConvar = (fallback: string, summary: string): Convar<string> => ({
  schema: z.string().toUpperCase().regex(KEY),
  fallback,
  allowed: 'a FiveM keyboard key, such as K, F6 or HOME',
  summary,
});

export const CONVARS = {
  framework: convar<FrameworkName | 'auto'>({
    schema: z
      .string()
      .toLowerCase()
      .pipe(z.enum(['auto', ...FRAMEWORKS])),
    fallback: 'auto',
    allowed: `one of auto, ${FRAMEWORKS.join(', ')}`,
    summary: 'Whose characters and jobs to follow.',
  }),
  frameworkResource: convar<string | undefined>({
    schema: resourceName,
    fallback: undefined,
    defaultText: "the framework's usual name",
    allowed: "a resource's name",
    summary: 'The folder of a renamed core that has no `provide`.',
  }),
  locale: convar<string | undefined>({
    ...LOCALE_CONVAR,
    fallback: undefined,
    defaultText: "the framework's or txAdmin's, else `en`",
    summary: "The language of taskui's own words on screen.",
  }),
  codePage: convar<number | undefined>({
    schema: z.coerce.number().int().min(1250).max(1257),
    fallback: undefined,
    defaultText: "the one for the server's language",
    allowed: 'a Windows code page from 1250 to 1257',
    summary: 'How to read text from Lua files that were not saved as UTF-8.',
  }),
  storage: convar({
    schema: resourceName,
    fallback: 'kvp',
    allowed: "kvp, oxmysql or a resource's name",
    summary: 'A second store for `persist` lists, beside KVP.',
  }),
  storageKey: convar({
    schema: z.string().max(LIMITS.idLength),
    fallback: 'default',
    allowed: `text of at most ${LIMITS.idLength} characters`,
    summary: 'Keeps apart the lists of servers that share a second store.',
  }),
  key: keyConvar('K', 'The key that collapses lists, for players who have no binding yet.'),
  useKey: keyConvar('E', "The key that takes a prompt's step, for players who have no binding yet."),
  rejoinSeconds: convar({
    schema: z.coerce.number().min(0).max(LIMITS.timerSeconds),
    fallback: 600,
    allowed: `seconds from 0 to ${LIMITS.timerSeconds}`,
    summary: 'How long lists wait for a character who left. 0 turns that off.',
  }),
  mirrorStages: toggle(true, "Whether a phone's job stages are drawn as a list."),
  inventory: convar({
    schema: resourceName,
    fallback: 'auto',
    allowed: "auto or a resource's name",
    summary: 'The inventory that holds items.',
  }),
  oxMoney: toggle(false, "Whether taskui itself moves ox_core's cash and bank."),
  journalCommand: convar({
    schema: z
      .string()
      .regex(/^\/?[^\s/"';]+$/)
      .transform((name) => name.replace('/', '')),
    fallback: 'missions',
    canBeEmpty: true,
    allowed: 'one word, or "" for none',
    summary: 'The chat command that opens the journal.',
  }),
  accent: convar<string | undefined>({
    schema: z.string().transform(asColour).pipe(z.string()),
    fallback: undefined,
    defaultText: "the theme's",
    allowed: 'a quoted colour, such as "#38bdf8"',
    summary: 'The accent of lists that set none.',
  }),
  scale: convar({
    schema: z.coerce.number().min(SCALE.min).max(SCALE.max),
    fallback: 1,
    allowed: `a number from ${SCALE.min} to ${SCALE.max}`,
    summary: 'The size of lists, for players who have not chosen one.',
  }),
  sounds: toggle(true, 'Whether sounds play, for players who have not chosen.'),
  debug: toggle(false, 'Prints every call with its caller, on the server and in each F8 console.'),
};

export type Config = { [N in keyof typeof CONVARS]: (typeof CONVARS)[N]['fallback'] };

/** `read` gives `unset`, or else an empty text, for a convar that is not set. */
export function readConfig(read: (name: string, unset?: string) => string, report: (problem: string) => void): Config {
  const entries = Object.entries<Convar>(CONVARS).map(([name, { schema, fallback, allowed, canBeEmpty }]) => {
    const written = read(`taskui:${name}`, canBeEmpty ? String(fallback) : '').trim();
    if (written === '') return [name, canBeEmpty ? '' : fallback];
    const result = schema.safeParse(written);
    if (!result.success) report(`taskui:${name} must be ${allowed} (got ${quoted(written)}); the default is used`);
    return [name, result.success ? result.data : fallback];
  });
  return Object.fromEntries(entries) as Config;
}
