// Every function and event, declared once. The exports, the cc_lib facade, the include, both alias families,
// the LuaLS annotations, the SDK's types and the reference page are generated from here and summaries.ts.
import { reward } from './goods';
import { type Kind, lenient, optional, type Parsed, removable, strict } from './kind';
import { mission, startOptions } from './mission';
import * as part from './parts';
import { listData, listFields, objective, objectives, taskFields } from './records';
import { since } from './since';
import type { Source } from './source';
import * as value from './values';

export type Parameter = readonly [name: string, kind: Kind];

export interface Result {
  type: string;
  /** Also the result for a list that does not exist. */
  refused: false | 0 | undefined | readonly [] | { ok: false };
}

export interface ApiFunction<P extends readonly Parameter[] = readonly Parameter[]> {
  parameters: P;
  result: Result;
}

function declare<const P extends readonly Parameter[]>(parameters: P, result: Result): ApiFunction<P> {
  return { parameters, result };
}

const id = ['id', value.id] as const;
const taskId = ['taskId', value.id] as const;
const seconds = ['seconds', value.seconds] as const;
const viewer = ['viewer', optional(value.viewers)] as const;
const reason = ['reason', optional(value.text)] as const;
const player = ['player', value.player] as const;
const group = ['group', part.group] as const;
const showOptions = ['options', since('1.2', optional(lenient(part.showOptions)))] as const;
const missionName = ['name', value.name] as const;
const start = [missionName, ['viewer', value.viewers], ['options', optional(startOptions)]] as const;

const done: Result = { type: 'boolean', refused: false };
const clockTime: Result = { type: 'number', refused: 0 };
const taskTime: Result = { type: 'number | false', refused: false };
const maybe = (type: string): Result => ({ type: `${type} | undefined`, refused: undefined });
const listOf = (type: string): Result => ({ type: `${type}[]`, refused: [] });

export const API = {
  Create: declare([['data', optional(listData)]], maybe('Id')),
  Destroy: declare([id], done),
  Exists: declare([['id', optional(value.id)]], done),
  Get: declare([id], maybe('ListState')),
  GetLists: declare([viewer], listOf('Id')),
  Update: declare([id, ['fields', listFields]], done),
  Complete: declare([id, ['summary', optional(part.summary)]], done),
  Fail: declare([id, reason], done),

  Show: declare([id, viewer, showOptions], done),
  Hide: declare([id, viewer], done),
  GetViewers: declare([id], listOf('number')),
  ShowToGroup: declare([id, group, showOptions], done),
  HideFromGroup: declare([id, group], done),

  AddTask: declare([id, ['task', objective], ['options', optional(lenient(part.addOptions))]], done),
  RemoveTask: declare([id, taskId], done),
  SetTasks: declare([id, ['objectives', strict(objectives)]], done),
  UpdateTask: declare([id, taskId, ['fields', taskFields]], done),
  GetTask: declare([id, taskId], maybe('TaskState')),
  SetStatus: declare([id, taskId, ['status', value.status]], done),
  SetCounter: declare([id, taskId, ['current', optional(value.number)], ['total', optional(value.number)]], done),
  IncrementCounter: declare([id, taskId, ['delta', optional(value.number)]], done),
  TakeStep: declare([id, taskId, ['player', optional(value.player)]], done),
  OwnEntity: declare([id, ['entity', value.whole(1)]], done),

  SetTime: declare([id, seconds], clockTime),
  AddTime: declare([id, seconds], clockTime),
  DeductTime: declare([id, seconds], clockTime),
  GetTime: declare([id], maybe('number')),
  Pause: declare([id], done),
  Resume: declare([id], done),

  SetTaskTimer: declare([id, taskId, seconds], done),
  ClearTaskTimer: declare([id, taskId], done),
  AddTaskTime: declare([id, taskId, seconds], taskTime),
  DeductTaskTime: declare([id, taskId, seconds], taskTime),
  GetTaskTime: declare([id, taskId], maybe('number')),

  GetMembers: declare([id], listOf('Member')),
  GetParty: declare([player], listOf('number')),
  GetGroup: declare([group], listOf('number')),
  SetReward: declare([id, ['reward', removable(reward)]], done),

  Define: declare([missionName, ['mission', mission]], done),
  Start: declare(start, maybe('Id')),
  CheckStart: declare(start, { type: 'StartCheck', refused: { ok: false } }),
  GetRun: declare([missionName, player], maybe('Id')),
};

/** A client refuses these. */
export const SERVER_FUNCTIONS = [
  'GetMembers',
  'GetParty',
  'GetGroup',
  'SetReward',
  'Define',
  'Start',
  'CheckStart',
  'GetRun',
] as const;
export type ServerFunction = (typeof SERVER_FUNCTIONS)[number];

export type FunctionName = keyof typeof API;

type ParsedAll<P> = { -readonly [I in keyof P]: P[I] extends readonly [string, infer K] ? Parsed<K> : never };
type Declared<N extends FunctionName> = ParsedAll<(typeof API)[N]['parameters']>;
/** What a function's handler gets. */
export type ArgumentsOf<N extends FunctionName> = N extends 'Define' ? [...Declared<N>, source?: Source] : Declared<N>;

export interface ApiEvent {
  parameters: readonly Parameter[];
  /** Raised only on a client, and so without aliases. */
  client?: true;
}

const payment: Kind = { type: 'Payment', read: (raw) => raw };

export const EVENTS = {
  TimerEnd: { parameters: [id] },
  TaskTimerEnd: { parameters: [id, taskId] },
  Complete: { parameters: [id] },
  Fail: { parameters: [id, reason] },
  StatusChange: {
    parameters: [id, taskId, ['status', value.status], ['previous', value.status], ['by', optional(value.number)]],
  },
  Destroy: { parameters: [id] },
  ActiveTask: { parameters: [id, ['taskId', optional(value.id)]], client: true },
  TaskStart: { parameters: [id, taskId], client: true },
  TaskEnd: { parameters: [id, taskId], client: true },
  Reward: { parameters: [id, ['player', value.number], ['payment', payment]] },
  Step: { parameters: [id, taskId, ['player', value.number], ['goods', payment]] },
  Spawn: { parameters: [id, taskId, ['entity', value.number]] },
} satisfies Record<string, ApiEvent>;

export type EventName = keyof typeof EVENTS;
