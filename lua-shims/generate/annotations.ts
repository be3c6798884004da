// The LuaLS annotations that make `TaskUI.` and `cc.TaskUI.` complete in an editor.
import type { TypedField } from '../../js/shared/api/state';
import { FUNCTION_SUMMARIES } from '../../js/shared/api/summaries';
import { API, type ApiFunction, type FunctionName } from '../../js/shared/api/table';
import { ALIAS_TYPES, TABLE_TYPES } from '../../js/shared/api/types';

const NAMED = new RegExp(`\\b(${[...ALIAS_TYPES, ...TABLE_TYPES].map(({ name }) => name).join('|')})\\b`, 'g');

const SET_HIDDEN = `---On the client only: hides every list until this resource calls it with false, or stops.
---@param hidden boolean
function exports.taskui:SetHidden(hidden) end`;

/** LuaLS has one namespace for every library's types. */
const luaType = (type: string): string =>
  type
    .replace(NAMED, 'TaskUI.$1')
    .replace('Record<', 'table<')
    .replace(/\bundefined\b/, 'nil');

/** What an owner may write in a mission, beside a field's own type. */
const SHORT_FORMS: Record<string, string> = {
  'Mission.only': 'string | string[]',
  'Mission.except': 'string | string[]',
  'Mission.online': 'string | string[]',
  'Mission.reward': 'integer | string',
  'Mission.startOn': 'Pose',
  'MissionObjective.alert': 'string | string[]',
  'MissionObjective.blip': 'integer',
  'MissionObjective.places': 'table<string | integer, Coords | { coords: Coords } | { pos: Coords }>',
  'StartPlace.blip': 'integer',
};

function fieldOf(table: string, { name, optional, type, summary }: TypedField): string {
  const forms = [type, SHORT_FORMS[`${table}.${name}`] ?? []].flat().join(' | ');
  // An objective with `oneOf` needs no id.
  const isOptional = optional || (table === 'MissionObjective' && name === 'id');
  return `---@field ${name}${isOptional ? '?' : ''} ${luaType(forms)} # ${summary}`;
}

function annotated(prefix: string, name: FunctionName): string {
  const { parameters, result }: ApiFunction = API[name];
  // Create gives nil only for a mistake. Saying so would put a warning on each use of the id, in every script.
  const returned = name === 'Create' ? 'Id' : result.type;
  return [
    `---${FUNCTION_SUMMARIES[name]}`,
    ...parameters.map(([name, kind]) => `---@param ${name}${kind.optional ? '?' : ''} ${luaType(kind.type)}`),
    `---@return ${luaType(returned)}`,
    `function ${prefix}${name}(${parameters.map(([name]) => name).join(', ')}) end`,
  ].join('\n');
}

export function annotations(): string {
  const functions = Object.keys(API) as FunctionName[];
  const blocks = [
    '---@meta\n-- Generated. For editors only: no script needs to load this file.',
    // The release has this file twice, and a workspace may hold both.
    '---@diagnostic disable: duplicate-doc-alias, duplicate-doc-field, duplicate-set-field',
    ...ALIAS_TYPES.map(({ name, summary, ts, lua }) => `---${summary}\n---@alias TaskUI.${name} ${luaType(lua ?? ts)}`),
    ...TABLE_TYPES.map(({ name, fields }) =>
      [`---@class TaskUI.${name}`, ...fields.map((field) => fieldOf(name, field))].join('\n'),
    ),
    '---@class TaskUI\nTaskUI = {}',
    ...functions.map((name) => annotated('TaskUI.', name)),
    '---@class TaskUI.Lib\n---@field TaskUI TaskUI',
    '---@class TaskUI.CcLibExports\nexports.cc_lib = {}',
    '---@return TaskUI.Lib\nfunction exports.cc_lib:GetLib() end',
    ...functions.map((name) => annotated('exports.cc_lib:TaskUI_', name)),
    '---@class TaskUI.Exports\nexports.taskui = {}',
    ...functions.map((name) => annotated('exports.taskui:', name)),
    SET_HIDDEN,
  ];
  return `${blocks.join('\n\n')}\n`;
}
