// The API's named types, for the LuaLS annotations, the SDK and the reference page.
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../page';
import { OUTCOMES } from '../rules';
import { STATE_FIELDS, type StateField } from './state';
import { RECORDS } from './summaries';

export interface AliasType {
  name: string;
  summary: string;
  ts: string;
  /** Where it differs from `ts`. */
  lua?: string;
}

export interface TableType {
  name: string;
  fields: { name: string; type: string; optional: boolean; summary: string }[];
}

const union = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' | ');

export const ALIAS_TYPES: readonly AliasType[] = [
  { name: 'Id', ts: 'string | number', summary: 'A number is the same id as its text.' },
  { name: 'Status', ts: union(STATUSES), summary: "An objective's status." },
  { name: 'Position', ts: union(ANCHORS), summary: '`left` and `right` are the upper corners, clear of chat.' },
  { name: 'CounterStyle', ts: union(COUNTER_STYLES), summary: '`3`, `3/4`, or a bar.' },
  { name: 'Outcome', ts: union(OUTCOMES), summary: 'How a list ended.' },
  {
    name: 'Colour',
    ts: 'string | { r: number, g: number, b: number } | readonly number[]',
    lua: 'string | { r: number, g: number, b: number } | number[]',
    summary: '`#f00`, `ff0000`, `rgb(255, 0, 0)`, or a table of channels from 0 to 255.',
  },
  {
    name: 'Player',
    ts: 'number | string | { source: number | string } | { src: number } | { PlayerData: { source: number } }',
    lua: 'integer | string | table',
    summary: 'A server id, its text, or an ESX, QBCore or ox_core player object.',
  },
  { name: 'Viewer', ts: 'Player | Player[]', summary: 'One player, several, or `-1`: everyone, later arrivals too.' },
  {
    name: 'Coords',
    ts: '{ x: number, y: number, z: number } | readonly number[]',
    lua: 'vector3 | vector4 | { x: number, y: number, z: number } | number[]',
    summary: 'A vector, named axes, or an array.',
  },
  { name: 'ListCallback', ts: '(id: Id) => unknown', lua: 'fun(id: Id)', summary: "Gets the list's id." },
  {
    name: 'TaskCallback',
    ts: '(id: Id, taskId: Id) => unknown',
    lua: 'fun(id: Id, taskId: Id)',
    summary: "Gets the list's id and the objective's.",
  },
  {
    name: 'FailCallback',
    ts: '(id: Id, reason?: string) => unknown',
    lua: 'fun(id: Id, reason?: string)',
    summary: "Gets the list's id, and the reason if `Fail` was given one.",
  },
];

export const TABLE_TYPES: readonly TableType[] = [
  ...RECORDS.map(([{ type, fields }, summaries]) => ({
    name: type,
    fields: Object.entries(fields).map(([name, kind]) => ({
      name,
      type: kind.type,
      optional: Boolean(kind.optional),
      summary: summaries[name] as string,
    })),
  })),
  ...Object.entries<Record<string, StateField>>(STATE_FIELDS).map(([name, fields]) => ({
    name,
    fields: Object.entries(fields).map(([name, [type, summary, optional]]) => ({
      name,
      type,
      optional: Boolean(optional),
      summary,
    })),
  })),
];
