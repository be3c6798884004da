// Every function and event, declared once. The exports, the cc_lib facade, the include, both alias families,
// the LuaLS annotations, the SDK's types and the reference page are generated from here.
import { type Kind, optional, type Parsed } from './kind';
import { group, listData, listFields, objective, taskFields } from './records';
import * as value from './values';

export type Parameter = readonly [name: string, kind: Kind];

export interface Result {
  type: string;
  /** Also the result for a list that does not exist. */
  refused: false | 0 | undefined | readonly [];
}

export interface ApiFunction<P extends readonly Parameter[] = readonly Parameter[]> {
  parameters: P;
  result: Result;
  summary: string;
}

function declare<const P extends readonly Parameter[]>(parameters: P, result: Result, summary: string): ApiFunction<P> {
  return { parameters, result, summary };
}

const id = ['id', value.id] as const;
const taskId = ['taskId', value.id] as const;
const seconds = ['seconds', value.seconds] as const;
const viewer = ['viewer', value.viewers] as const;

const done: Result = { type: 'boolean', refused: false };
const clockTime: Result = { type: 'number', refused: 0 };
const taskTime: Result = { type: 'number | false', refused: false };
const maybe = (type: string): Result => ({ type: `${type} | undefined`, refused: undefined });
const listOf = (type: string): Result => ({ type: `${type}[]`, refused: [] });

export const API = {
  Create: declare([['data', optional(listData)]], maybe('Id'), 'Makes a list and gives its id. Nobody sees it yet.'),
  Destroy: declare([id], done, 'Ends a list and takes it off every screen.'),
  Exists: declare([['id', optional(value.id)]], done, 'Whether a list has this id.'),
  Get: declare([id], maybe('ListState'), 'A copy of the list as it stands.'),
  GetLists: declare([['viewer', optional(value.viewers)]], listOf('Id'), "All ids, or a player's, oldest first."),
  Update: declare([id, ['fields', listFields]], done, 'Changes the fields given. `false` removes a value.'),

  Show: declare([id, viewer], done, 'Puts a list on screen. `false` if a player named is not connected.'),
  Hide: declare([id, viewer], done, 'Takes a list off screen. `-1` removes every viewer and group.'),
  GetViewers: declare([id], listOf('number'), 'The server ids that see a list, in ascending order.'),
  ShowToGroup: declare([id, ['group', group]], done, 'Shows a list to a job or gang, following every change.'),
  HideFromGroup: declare([id, ['group', group]], done, 'Undoes each `ShowToGroup` that falls within this group.'),

  AddTask: declare([id, ['task', objective]], done, 'Appends an objective. None can be removed.'),
  UpdateTask: declare([id, taskId, ['fields', taskFields]], done, 'Changes the fields given. `false` removes a value.'),
  SetStatus: declare([id, taskId, ['status', value.status]], done, "Sets an objective's status."),
  SetCounter: declare(
    [id, taskId, ['current', optional(value.number)], ['total', optional(value.number)]],
    done,
    'Sets the counter and keeps its style, or removes it when `current` is absent. `total` defaults to `current`.',
  ),
  IncrementCounter: declare(
    [id, taskId, ['delta', optional(value.number)]],
    done,
    'Adds `delta`, or 1, to the counter. `false` if there is none.',
  ),

  SetTime: declare([id, seconds], clockTime, 'Sets the clock, starting it if need be, and gives the seconds left.'),
  AddTime: declare([id, seconds], clockTime, 'Adds to the clock, flashes the amount, and gives the seconds left.'),
  DeductTime: declare([id, seconds], clockTime, 'Takes from the clock, down to 0, and gives the seconds left.'),
  GetTime: declare([id], maybe('number'), 'Seconds on the clock, rounded up. 0 without a clock.'),
  Pause: declare([id], done, 'Freezes the clock and every task timer. Time can still be added or set.'),
  Resume: declare([id], done, 'Lets a paused list run on.'),

  SetTaskTimer: declare([id, taskId, seconds], done, "Starts or replaces an objective's timer. 0 or less clears it."),
  ClearTaskTimer: declare([id, taskId], done, 'Removes the timer without `onTaskTimerEnd`.'),
  AddTaskTime: declare([id, taskId, seconds], taskTime, 'Adds to the timer and gives the seconds left, if it has one.'),
  DeductTaskTime: declare([id, taskId, seconds], taskTime, 'Takes from the timer. Reaching 0 is an expiry.'),
  GetTaskTime: declare([id, taskId], maybe('number'), 'Seconds on the timer, rounded up, if it has one.'),
};

export type FunctionName = keyof typeof API;

type ParsedAll<P> = { -readonly [I in keyof P]: P[I] extends readonly [string, infer K] ? Parsed<K> : never };
export type ArgumentsOf<N extends FunctionName> = ParsedAll<(typeof API)[N]['parameters']>;

export interface ApiEvent {
  parameters: readonly Parameter[];
  summary: string;
}

export const EVENTS = {
  TimerEnd: { parameters: [id], summary: 'The clock reached 0.' },
  TaskTimerEnd: { parameters: [id, taskId], summary: "An objective's timer reached 0." },
  Complete: { parameters: [id], summary: 'All needed objectives are complete, for the first time.' },
  StatusChange: {
    parameters: [id, taskId, ['status', value.status], ['previous', value.status]],
    summary: '`SetStatus` changed a status.',
  },
  Destroy: { parameters: [id], summary: 'A list ended, for any reason.' },
} satisfies Record<string, ApiEvent>;

export type EventName = keyof typeof EVENTS;
