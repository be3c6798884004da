// An owner's corrections to taskui's own words: by language, then by the word's name.
import { nearestName } from '../shared/api/spelling';
import { quoted, reasonOf } from '../shared/console-text';
import { type AllMessages, LOCALES, type LocaleName } from '../shared/locales';
import { language } from '../shared/locales/language';

const FILE = 'locales/custom.json';
const EXAMPLE = 'locales/example.json';
const NAMES = Object.keys(LOCALES.en);
const MAX_LENGTH = 300;
const MOST_NAMED = 5;

type Corrections = Map<string, Partial<AllMessages>>;
type ReadFile = (path: string) => string | undefined;

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
const placeholdersOf = (text: string): string => (text.match(/\{[^{}]*\}/g) ?? []).sort().join(' and ');

/** Node's message has a position for most faults, and otherwise quotes the text around the fault. */
function syntaxProblem(text: string, error: unknown): string {
  const [, reason, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(reasonOf(error)) ?? [];
  if (!position)
    return `it is not valid JSON: ${reasonOf(error)
      .replace(/ is not valid JSON$/, '')
      .replace(/\s+/g, ' ')}`;
  return `line ${text.slice(0, Number(position)).split('\n').length} is not valid JSON: ${reason}`;
}

/** The file's content, or why none of it can be used. */
function parse(source: string): object | string {
  // The server reads a file as UTF-8. Other bytes arrive as U+FFFD, and UTF-16 ends at its first zero byte.
  if (source.includes('\ufffd') || source.includes('\0')) {
    return 'it is not saved as UTF-8. In Notepad, choose Save As and the encoding UTF-8';
  }
  const text = source.replace(/^\ufeff/, '');
  try {
    const content: unknown = JSON.parse(text.trim() ? text : '{}');
    return isObject(content) ? content : `it must have the form of ${EXAMPLE}`;
  } catch (error) {
    return syntaxProblem(text, error);
  }
}

function wordProblem(name: string, text: unknown): string | undefined {
  if (!NAMES.includes(name)) {
    const near = nearestName(name, NAMES);
    return `is not a word's name (${near ? `did you mean "${near}"?` : `${EXAMPLE} lists them`})`;
  }
  if (typeof text !== 'string' || !text.trim() || text.length > MAX_LENGTH) {
    return `must be a text of 1 to ${MAX_LENGTH} characters`;
  }
  const needed = placeholdersOf(LOCALES.en[name as keyof AllMessages]);
  if (placeholdersOf(text) === needed) return undefined;
  return needed ? `must have ${needed}, and no other placeholder` : 'must have no {placeholder}';
}

function correctionsIn(content: object, problems: string[]): Corrections {
  const corrections: Corrections = new Map();
  for (const [written, words] of Object.entries(content)) {
    const code = language.safeParse(written).data;
    if (!code || !isObject(words)) {
      problems.push(`${quoted(written)} must be a language's code with its words, as in ${EXAMPLE}`);
      continue;
    }
    for (const [name, text] of Object.entries(words)) {
      const problem = wordProblem(name, text);
      if (problem) problems.push(`${quoted(name)} in ${quoted(written)} ${problem}`);
      else corrections.set(code, { ...corrections.get(code), [name]: text });
    }
  }
  return corrections;
}

function readCorrections(read: ReadFile, say: (line: string) => void): Corrections {
  const source = read(FILE);
  if (source === undefined && read(`${FILE}.txt`) !== undefined) {
    say(`${FILE}.txt is not read. Rename it to custom.json`);
  }
  const content = parse(source ?? '');
  if (typeof content === 'string') {
    say(`${FILE} is not used, because ${content}. The built-in words are used`);
    return new Map();
  }
  const problems: string[] = [];
  const corrections = correctionsIn(content, problems);
  if (problems.length > MOST_NAMED) problems.push(`and ${problems.splice(MOST_NAMED).length} more`);
  if (problems.length > 0) say(`${FILE}: ${problems.join('; ')}. The built-in words are used for these`);
  return corrections;
}

/** Reads the owner's file once, and gives the words of a language. One that taskui lacks starts from English. */
export function loadWords(read: ReadFile, say: (line: string) => void): (locale: string) => AllMessages {
  const corrections = readCorrections(read, say);
  const english = { ...LOCALES.en, ...corrections.get('en') };
  const merged = new Map<string, AllMessages>();
  return (locale) => {
    const words = merged.get(locale) ?? { ...(LOCALES[locale as LocaleName] ?? english), ...corrections.get(locale) };
    merged.set(locale, words);
    return words;
  };
}
