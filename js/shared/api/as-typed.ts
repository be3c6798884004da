// Turns a mission as an owner types it into the forms that the rest of the API has.
import { isTable, numberedEntries } from '../tables';
import { asNumber } from './notations';
import { placeholderOf } from './reading';

type Table = Record<string, unknown>;
type Rewrite = (raw: unknown) => unknown;

const isCopied = (raw: unknown): raw is Table => isTable(raw) && !placeholderOf(raw);

function mapEntries(table: Table, map: (key: string, value: unknown) => [string, unknown]): unknown {
  if (Array.isArray(table)) return table.map((value) => map('', value)[1]);
  return Object.fromEntries(Object.entries(table).map(([key, value]) => map(key, value)));
}

/** `'Taxi, tow'`, or a list of such. */
function names(raw: unknown): unknown {
  const given = isCopied(raw) ? numberedEntries(raw)?.map(([, name]) => name) : [raw];
  if (!given?.every((name): name is string => typeof name === 'string')) return raw;
  return given.flatMap((name) => name.toLowerCase().split(',')).flatMap((name) => name.trim() || []);
}

const isNames = (raw: unknown): boolean => typeof raw === 'string' || (Array.isArray(raw) && raw.length > 0);
const isNumber = (raw: unknown): boolean => asNumber(raw) !== undefined || placeholderOf(raw) === 'float';

function group(raw: unknown): unknown {
  const given = isNames(raw) ? { job: raw } : raw;
  if (!isCopied(given)) return raw;
  return mapEntries(given, (key, value) => [key, /^(job|gang|type)$/.test(key) ? names(value) : value]);
}

const SHORT_FORMS = new Map<string, Rewrite>([
  ...['only', 'except', 'online', 'alert'].map((field): [string, Rewrite] => [field, group]),
  ['reward', (raw) => (isNumber(raw) || (typeof raw === 'string' && /^[\d\s.,']+$/.test(raw)) ? { cash: raw } : raw)],
  ['blip', (raw) => (isNumber(raw) ? { sprite: raw } : raw)],
  [
    'startOn',
    (raw) => (isCopied(raw) && ((Array.isArray(raw) && raw.length > 0) || 'x' in raw) ? { coords: raw } : raw),
  ],
]);

/** A site's other entries are the owner's own names, and so is this one where `startOn` has its own place. */
function withSiteStarts(mission: unknown): unknown {
  if (!isCopied(mission) || !isCopied(mission.sites) || !isCopied(mission.startOn) || mission.startOn.coords)
    return mission;
  const respelt = (site: unknown): unknown =>
    isCopied(site) && !('start' in site)
      ? mapEntries(site, (key, place) => [key.toLowerCase() === 'start' ? 'start' : key, place])
      : site;
  return { ...mission, sites: mapEntries(mission.sites, (name, site) => [name, respelt(site)]) };
}

/** How many levels of the keys under a field are the owner's own names, and so keep their spelling. */
const OWN_KEYS = new Map([
  ['items', 1],
  ['places', 1],
  ['sites', 2],
  ['data', Number.POSITIVE_INFINITY],
  ['args', Number.POSITIVE_INFINITY],
]);

/** `fields` are the names of all fields that a mission can hold, at any depth. */
export function asTyped(fields: string[]): Rewrite {
  const spellings = new Map(fields.map((name) => [name.toLowerCase(), name]));

  function rewrite(raw: unknown, ownLevels: number): unknown {
    if (!isCopied(raw)) return raw;
    return mapEntries(raw, (key, value) => {
      if (ownLevels > 0) return [key, rewrite(value, ownLevels - 1)];
      const spelt = spellings.get(key.toLowerCase());
      // Of two spellings the right one counts, and the other is an unknown field.
      const name = spelt === undefined || spelt in raw ? key : spelt;
      const inner = rewrite(value, OWN_KEYS.get(name) ?? 0);
      return [name, SHORT_FORMS.get(name)?.(inner) ?? inner];
    });
  }
  return (raw) => withSiteStarts(rewrite(raw, 0));
}
