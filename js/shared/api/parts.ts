// The small tables, and the values of two forms, that fields and arguments are made of.
import { LIMITS } from '../limits';
import type { SummaryRow } from '../page';
import { isAbsent, isTable, numberedEntries } from '../tables';
import { listOf } from './collections';
import { either, type Kind, lenient, namedFields, optional, type Parsed, record, refined } from './kind';
import { placeholderOf } from './reading';
import { since } from './since';
import * as value from './values';

const TABLE = { max: LIMITS.fieldsPerTable };

const isBoolean = (raw: unknown): boolean => typeof raw === 'boolean';

const COUNTER = '{ goal = 5 }';
const counterParts = { total: optional(value.number), style: optional(value.counterStyle) };
export const counter = record('Counter', COUNTER, {
  current: value.number,
  ...counterParts,
  goal: since('1.1', optional(value.number)),
});
export const goalCounter = record('GoalCounter', COUNTER, {
  goal: value.number,
  ...counterParts,
  current: optional({ ...value.number, type: 'undefined' }),
});

export const anyCounter = either(
  (raw) => !isTable(raw) || !isAbsent(raw.current) || isAbsent(raw.goal),
  counter,
  refined(goalCounter, ({ goal, total = goal, style = 'fraction' }) => ({ current: 0, total, style, goal })),
);

export const timer = record('Timer', '{ timeLeft = 30 }', { timeLeft: value.seconds });

const colour = optional(value.whole(0));
export const blipStyle = record('BlipStyle', '{ sprite = 67, colour = 5 }', {
  sprite: optional(value.whole(0)),
  colour,
  color: colour,
  scale: optional(value.metres),
  flash: optional(value.flag),
  route: optional(value.flag, (raw) => raw === undefined || raw === null),
});
export type BlipStyle = Partial<Parsed<typeof blipStyle>>;

export const blip: Kind<BlipStyle | boolean> = either(isBoolean, value.flag, blipStyle);

export const need = either(
  (raw) => Number.isNaN(Number(raw)) && typeof raw === 'string',
  value.word(['all']),
  value.whole(1, LIMITS.objectives),
);

export const critical: Kind<boolean | string> = {
  ...either((raw) => typeof raw !== 'string', value.flag, value.text),
  output: { type: 'true | string', of: (given) => (given === false ? undefined : given) },
};

/** Several let one mission serve frameworks whose jobs name their events differently. */
export const events: Kind<string | string[]> = either(
  (raw) => !Array.isArray(raw) || raw.length === 0,
  value.name,
  listOf(value.name, LIMITS.namesPerGroup),
);

const ROW = "{ label = 'Take', value = '$40,000' }";

const summaryRow: Kind<SummaryRow> = {
  example: ROW,
  type: 'SummaryRow',
  shape: TABLE,
  read(raw, at): SummaryRow {
    if (!isTable(raw) || placeholderOf(raw)) return at.misshapen('must be { label, value }', raw, ROW);
    const [label, text] = numberedEntries(raw)?.map(([, part]) => part) ?? [raw.label, raw.value];
    return {
      label: at.under('label', value.text, label),
      value: at.under('value', value.text, isAbsent(text) ? '' : text),
    };
  },
};

export const summary: Kind<SummaryRow[]> = {
  ...listOf(summaryRow, LIMITS.summaryRows),
  output: { type: '{ label: string, value: string }[]', of: (rows) => rows },
};

export type Data = Record<string, string | number | boolean>;

const datum: Kind<Data[string]> = either(
  isBoolean,
  value.flag,
  either((raw) => typeof raw === 'number', value.number, value.text),
);

export const data: Kind<Data> = {
  type: 'Data',
  shape: TABLE,
  read(raw, at): Data {
    const entries = Object.entries(namedFields(raw, at, '{ stage = 1 }')).filter(
      ([, given]) => (given ?? null) !== null,
    );
    const read = entries.map(([key, given]) => [at.under(key, value.name, key), at.under(key, datum, given)]);
    if (read.length > LIMITS.dataEntries) at.outOfRange(`must have at most ${LIMITS.dataEntries} entries`, raw);
    return Object.fromEntries(read);
  },
};

export const group = record('Group', "{ job = 'police' }", {
  job: optional(value.names),
  gang: optional(value.names),
  type: since('1.2', optional(lenient(value.names))),
  onDuty: optional(value.flag),
  minGrade: optional(value.number),
});
export type Group = Partial<Parsed<typeof group>>;

export const showOptions = record('ShowOptions', "{ role = 'driver' }", {
  role: optional(value.name),
  watch: optional(value.flag),
});
export type ShowOptions = Partial<Parsed<typeof showOptions>>;

export const addOptions = record('AddOptions', "{ before = 'escape' }", { before: since('1.2', optional(value.id)) });
