// The API's named types, for the LuaLS annotations, the SDK and the reference page.
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../page';
import { FAIL_CAUSES, OUTCOMES } from '../rules';
import { INPUT_TYPES } from './input-types';
import { GATES } from './mission';
import { VEHICLE_TYPES } from './spawn';
import { RESULT_TYPES, type TableType } from './state';
import { ANIM_NAMES } from './work';

export interface AliasType {
  name: string;
  summary: string;
  ts: string;
  /** Where it differs from `ts`. */
  lua?: string;
}

const union = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' | ');

export const ALIAS_TYPES: readonly AliasType[] = [
  { name: 'Id', ts: 'string | number', summary: 'A number is the same id as its text.' },
  { name: 'Status', ts: union(STATUSES), summary: "An objective's status." },
  { name: 'Position', ts: union(ANCHORS), summary: '`left` and `right` are the upper corners, clear of chat.' },
  { name: 'CounterStyle', ts: union(COUNTER_STYLES), summary: '`3`, `3/4`, or a bar.' },
  { name: 'Outcome', ts: union(OUTCOMES), summary: 'How a list ended.' },
  { name: 'FailCause', ts: union(FAIL_CAUSES), summary: 'Why a list failed.' },
  {
    name: 'Gate',
    ts: union(GATES),
    summary:
      'Why a mission cannot start. `done` is for `oncePer`, `busy` for a `cooldown` whose run is not over, and `script` for `canStart`.',
  },
  {
    name: 'Amount',
    ts: 'number | { min: number, max: number, chance?: number }',
    lua: 'number | { min?: number, max?: number, chance?: number }',
    summary: 'Whole, up to 1,000,000,000. A range is drawn once. `chance` is in percent. `min` and `max` default to 1.',
  },
  {
    name: 'Items',
    ts: 'Record<string, number | { min?: number, max?: number, chance?: number }>',
    lua: 'table<string, Amount> | string[]',
    summary: "Up to 32, by name. In `'bread|sandwich'`, the first that the server has counts.",
  },
  { name: 'AnimName', ts: union(ANIM_NAMES), summary: 'Each with its prop.' },
  {
    name: 'Data',
    ts: 'Record<string, string | number | boolean>',
    lua: 'table<string, string | number | boolean>',
    summary: 'Up to 32 values, by name.',
  },
  {
    name: 'SummaryRow',
    ts: '{ label: string, value: string | number } | readonly (string | number)[]',
    lua: '{ label: string, value: string | number } | (string | number)[]',
    summary: "Also as `{ 'Take', '$40,000' }`.",
  },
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
  {
    name: 'Pose',
    ts: '{ x: number, y: number, z: number, w?: number } | readonly number[]',
    lua: 'vector3 | vector4 | { x: number, y: number, z: number, w?: number } | number[]',
    summary: '`w` is the heading.',
  },
  {
    name: 'Sites',
    ts: 'Record<string, Record<string, Pose>>',
    lua: 'table<string, table<string, Pose>>',
    summary:
      'Up to 256, by name. In each, `start` is for `startOn`, and any other entry for the objective with that id.',
  },
  { name: 'VehicleType', ts: union(VEHICLE_TYPES), summary: "The game's." },
  { name: 'ListCallback', ts: '(id: Id) => unknown', lua: 'fun(id: Id): unknown?', summary: "Gets the list's id." },
  {
    name: 'TaskCallback',
    ts: '(id: Id, taskId: Id) => unknown',
    lua: 'fun(id: Id, taskId: Id): unknown?',
    summary: "Gets the list's id and the objective's.",
  },
  {
    name: 'FailCallback',
    ts: '(id: Id, reason?: string) => unknown',
    lua: 'fun(id: Id, reason?: string): unknown?',
    summary: "Gets the list's id, and the reason if there is one.",
  },
  {
    name: 'StatusCallback',
    ts: '(id: Id, taskId: Id, status: Status, previous: Status, by?: number) => unknown',
    lua: 'fun(id: Id, taskId: Id, status: Status, previous: Status, by?: integer): unknown?',
    summary: '`by` is the player who caused the change, if one did.',
  },
  {
    name: 'MemberCallback',
    ts: '(id: Id, member: Member) => unknown',
    lua: 'fun(id: Id, member: Member): unknown?',
    summary: "Gets the list's id and the member.",
  },
  {
    name: 'StepCheck',
    ts: '(id: Id, taskId: Id, player: number) => unknown',
    lua: 'fun(id: Id, taskId: Id, player: integer): unknown?',
    summary: '`false` or a text refuses the step.',
  },
  {
    name: 'StepCallback',
    ts: '(id: Id, taskId: Id, player: number, goods: Payment) => unknown',
    lua: 'fun(id: Id, taskId: Id, player: integer, goods: Payment): unknown?',
    summary: '`goods` is what the step gave.',
  },
  {
    name: 'StartCallback',
    ts: '(player: number, key?: Id) => unknown',
    lua: 'fun(player: integer, key?: Id): unknown?',
    summary: '`false` or a text refuses the start.',
  },
];

export const TABLE_TYPES: readonly TableType[] = [...INPUT_TYPES, ...RESULT_TYPES];
