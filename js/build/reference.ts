// The parts of the manual that come from the API table and the convars.
import { goodsTable } from '../shared/api/goods';
import { INPUT_TYPES } from '../shared/api/input-types';
import type { Kind } from '../shared/api/kind';
import { missionObjective, missionTable, startPlace } from '../shared/api/mission';
import { spellingsOf } from '../shared/api/names';
import { counter, group } from '../shared/api/parts';
import { listData, objective } from '../shared/api/records';
import type { Release } from '../shared/api/releases';
import type { TableType, TypedField } from '../shared/api/state';
import { EVENT_SUMMARIES, FUNCTION_SUMMARIES } from '../shared/api/summaries';
import {
  API,
  type ApiEvent,
  type ApiFunction,
  EVENTS,
  type EventName,
  type FunctionName,
  type Parameter,
} from '../shared/api/table';
import { ALIAS_TYPES, TABLE_TYPES } from '../shared/api/types';
import { CONVARS, type Convar } from '../shared/convars';

const code = (text: string): string => `\`${text.replace(/\bundefined\b/, 'nil')}\``;

function table(heads: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

/** A union as a list, which a table can hold without escapes. */
function values(type: string): string {
  return type
    .split(/ \| (?![^{(<]*[})>])/)
    .map(code)
    .join(', ');
}

/** An argument's name says enough, unless it is one of the tables below. */
function signature(name: string, parameters: readonly Parameter[]): string {
  const list = parameters.map(([name, { optional, type }]) => {
    const table = TABLE_TYPES.find((table) => new RegExp(`^${table.name}\\b`).test(type));
    return `${table ? type.replace(/ \|.*/, '') : name}${optional ? '?' : ''}`;
  });
  return code(`${name}(${list.join(', ')})`);
}

function resultOf({ type, refused }: ApiFunction['result']): string {
  if (type === 'boolean') return '';
  const empty = Array.isArray(refused) ? '{}' : '{ ok = false }';
  return `: ${code(type.replace(/ \|.*/, ''))} or ${code(typeof refused === 'object' ? empty : String(refused))}`;
}

function functions(): string {
  const rows = Object.entries<ApiFunction>(API).map(([name, { parameters, result }]) => [
    signature(name, parameters) + resultOf(result),
    FUNCTION_SUMMARIES[name as FunctionName],
  ]);
  return table(['Function', 'What it does'], rows);
}

function events(): string {
  const rows = Object.entries<ApiEvent>(EVENTS).map(([name, { parameters }]) => [
    signature(spellingsOf(name)[0], parameters),
    EVENT_SUMMARIES[name as EventName],
  ]);
  return table(['Event', 'When'], rows);
}

/** A callback is shown with its arguments, in place of its type's name. */
const argumentsOf = (type: string): string | undefined =>
  /^fun(\(.*\))/.exec(ALIAS_TYPES.find(({ name }) => name === type)?.lua ?? '')?.[1]?.replace(/: \w+/g, '');

function headOf({ name, type, optional }: TypedField, isInput: boolean): string {
  const parameters = argumentsOf(type);
  if (parameters) return code(name + parameters);
  if (!isInput) return `${code(name + (optional ? '?' : ''))}: ${values(type)}`;
  return `${code(name)}: ${values(type)}${optional ? '' : ' (required)'}`;
}

/** A type with fewer fields than this gets a list, and no table. */
const TABLE_FROM = 7;

function section(type: TableType): string {
  const rows = type.fields
    .filter(({ isRepeated }) => !isRepeated)
    .map((field) => [headOf(field, INPUT_TYPES.includes(type)), field.summary]);
  const fields =
    rows.length >= TABLE_FROM ? table(['Field', 'Meaning'], rows) : rows.map((row) => `- ${row.join('. ')}`).join('\n');
  return [`### ${type.name}`, type.summary, fields].filter(Boolean).join('\n\n');
}

function types(): string {
  const aliases = ALIAS_TYPES.filter(({ name }) => !argumentsOf(name)).map(
    ({ name, ts, lua, summary }) => `- ${code(name)}: ${values(lua ?? ts)}. ${summary}`,
  );
  return [...TABLE_TYPES.map(section), '### Other types', aliases.join('\n')].join('\n\n');
}

function convars(): string {
  const rows = Object.entries<Convar>(CONVARS).map(([name, { fallback, defaultText, allowed, summary }]) => [
    code(`taskui:${name}`),
    defaultText ?? code(String(fallback)),
    allowed,
    summary,
  ]);
  return table(['Convar', 'Default', 'Allowed', 'Meaning'], rows);
}

/** The fields that each release after the first brought. */
function releases(): string {
  const tables = [listData, objective, counter, group, goodsTable, missionTable, missionObjective, startPlace];
  const fields = tables.flatMap(({ fields }) => Object.entries<Kind>(fields));
  const namesOf = (release: Release): string[] => [
    ...new Set(fields.flatMap(([name, { since }]) => (since === release ? code(name) : []))),
  ];
  return (['1.1', '1.2', '1.3'] as const).map((release) => `- ${release}: ${namesOf(release).join(', ')}`).join('\n');
}

const SECTIONS: Record<string, () => string> = { functions, events, types, releases, convars };

/** Rewrites what stands between `<!-- generated: name -->` and `<!-- end -->`. */
export function withGeneratedSections(page: string): string {
  return page.replace(
    /(<!-- generated: (\w+) -->)[\s\S]*?(<!-- end -->)/g,
    (_, open: string, name: string, close: string) => {
      const section = SECTIONS[name];
      if (!section) throw new Error(`no generated section is called ${name}`);
      return `${open}\n${section()}\n${close}`;
    },
  );
}
