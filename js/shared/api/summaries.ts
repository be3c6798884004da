// What each function, event and field is for: the reference page, and both editors' tooltips.
// Apart from the table, which players download. The compiler holds each entry to its declaration.
import type { Fields, RecordKind } from './kind';
import * as records from './records';
import type { EventName, FunctionName } from './table';

export const FUNCTION_SUMMARIES: Record<FunctionName, string> = {
  Create: 'Makes a list and gives its id. Nobody sees it yet.',
  Destroy: 'Ends a list and takes it off every screen.',
  Exists: 'Whether a list has this id.',
  Get: 'A copy of the list as it stands.',
  GetLists: "All ids, or a player's, oldest first.",
  Update: 'Changes the fields given. `false` removes a value.',
  Fail: 'Ends a list as failed: its timers stop and `onFail` runs. `false` if it has completed or failed already.',
  Show: 'Puts a list on screen. `false` if a player named is not connected. Only a client may leave `viewer` out.',
  Hide: 'Takes a list off screen. `-1` removes every viewer and group. Only a client may leave `viewer` out.',
  GetViewers: 'The server ids that see a list, in ascending order.',
  ShowToGroup: 'Shows a list to a job or gang, following every change.',
  HideFromGroup: 'Undoes each `ShowToGroup` that falls within this group.',
  AddTask: 'Appends an objective. None can be removed.',
  UpdateTask: 'Changes the fields given. `false` removes a value.',
  SetStatus: "Sets an objective's status.",
  SetCounter:
    'Sets the counter and keeps its style and goal, or removes it when `current` is absent. `total` defaults to `current`.',
  IncrementCounter: 'Adds `delta`, or 1, to the counter. `false` if there is none.',
  SetTime: 'Sets the clock, starting it if need be, and gives the seconds left.',
  AddTime: 'Adds to the clock, flashes the amount, and gives the seconds left.',
  DeductTime: 'Takes from the clock, down to 0, and gives the seconds left.',
  GetTime: 'Seconds on the clock, rounded up. 0 without a clock.',
  Pause: 'Freezes the clock and every task timer. Time can still be added or set.',
  Resume: 'Lets a paused list run on.',
  SetTaskTimer: "Starts or replaces an objective's timer. 0 or less clears it.",
  ClearTaskTimer: 'Removes the timer without `onTaskTimerEnd`.',
  AddTaskTime: 'Adds to the timer and gives the seconds left, if it has one.',
  DeductTaskTime: 'Takes from the timer. Reaching 0 is an expiry.',
  GetTaskTime: 'Seconds on the timer, rounded up, if it has one.',
};

export const EVENT_SUMMARIES: Record<EventName, string> = {
  TimerEnd: 'The clock reached 0.',
  TaskTimerEnd: "An objective's timer reached 0.",
  Complete: 'All needed objectives are complete, for the first time.',
  Fail: 'A list failed, by `Fail` or by `failOnTimeout`.',
  StatusChange: 'A status changed. `by` is the player who caused it, through `trustClient` or `arriveWithin`.',
  Destroy: 'A list ended, for any reason.',
  ActiveTask:
    'On a client: a list came on screen, its active objective changed, or it went. No `taskId`: none is active.',
};

const TASK = {
  text: 'What the player has to do.',
  description: 'A second line, shown while the objective is active.',
  optional: 'A side objective: never promoted, and not needed for `onComplete` unless all are optional.',
  coords: 'Gives a map blip while the objective is in play, with a GPS route and the distance while it is active.',
  arriveWithin:
    'Metres from `coords`, height included. A viewer that near completes the objective while it is in play.',
  trustClient: "Lets a viewer's game complete, fail or count the objective while it is in play. A cheater's can too.",
};

const LIST = {
  title: 'The heading.',
  description: 'A line under the heading.',
  position: 'Where the list is drawn. Defaults to `right`.',
  accent: "A colour in place of the theme's.",
  autoClose: 'Seconds after it completes or fails at which the list destroys itself.',
  failOnTimeout: 'Fails the list when the clock runs out, unless `onTimerEnd` adds time.',
  onTimerEnd: 'Runs each time the clock reaches 0.',
  onTaskTimerEnd: "Runs when an objective's timer reaches 0. Its status does not change.",
  onComplete: "Runs when all needed objectives have been completed, once in a list's life.",
  onFail: 'Runs when the list fails. A list completes or fails, never both.',
};

export type DescribedRecord = readonly [kind: RecordKind, summaries: Record<string, string>];

const described = <F extends Fields>(kind: RecordKind<F>, summaries: Record<keyof F, string>): DescribedRecord => [
  kind,
  summaries,
];

export const RECORDS: readonly DescribedRecord[] = [
  described(records.listData, {
    ...LIST,
    id: 'A fixed id. It replaces a list that has it. Without one, an id is made up.',
    maxTime: 'Seconds on the clock, which starts at once. Without it there is no clock.',
    objectives: 'The objectives, in order.',
    persist: "Survives its owner's stop and a server restart. Needs a fixed `id`.",
    publish: "Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read. Needs OneSync.",
  }),
  described(records.objective, {
    ...TASK,
    id: 'Unique within its list.',
    status: 'Defaults to `pending`.',
    counter: 'A number chip.',
    timer: 'A countdown chip.',
    parent: 'An earlier objective to sit under, one level deep. Never promoted.',
  }),
  described(records.counter, {
    current: 'The number on the chip. It is not clamped.',
    total: 'Defaults to `current`.',
    style: '`value` (the default, hidden from 0 down), `fraction` or `bar`.',
    goal: 'Reaching or crossing it, up or down, completes the objective, unless that has failed.',
  }),
  described(records.timer, { timeLeft: 'Seconds. It runs from the moment it is set.' }),
  described(records.listFields, LIST),
  described(records.taskFields, TASK),
  described(records.group, {
    job: 'A job, or any of several. A job or a gang is required.',
    gang: 'A gang, or any of several.',
    onDuty: '`true` leaves out those who are off duty. `false` is the same as absent.',
    minGrade: 'The lowest grade in the job, or in the gang when no job is given.',
  }),
];
