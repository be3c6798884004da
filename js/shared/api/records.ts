// The tables that scripts pass. Their summaries become the reference page and both editors' tooltips.
import { LIMITS } from '../limits';
import { isAbsent, isTable } from '../tables';
import { optional, type Parsed, type RecordKind, record, removable, sequence } from './kind';
import * as value from './values';

export const CALLBACKS = ['onTimerEnd', 'onTaskTimerEnd', 'onComplete'] as const;
export type CallbackName = (typeof CALLBACKS)[number];

const isAbsentOrEmpty = (raw: unknown): boolean =>
  isAbsent(raw) || (isTable(raw) && Object.values(raw).every(isAbsent));

const counter = record('Counter', {
  current: [value.number, 'The number on the chip. It is not clamped.'],
  total: [optional(value.number), 'Defaults to `current`.'],
  style: [optional(value.counterStyle), '`value` (the default, hidden from 0 down), `fraction` or `bar`.'],
});

const timer = record('Timer', { timeLeft: [value.seconds, 'Seconds. It runs from the moment it is set.'] });

const TASK_TEXT = 'What the player has to do.';
const TASK_DESCRIPTION = 'A second line, shown while the objective is active.';
const TASK_OPTIONAL = 'A side objective: never promoted, and not needed for `onComplete` unless all are optional.';
const TASK_COORDS = 'Gives a map blip and a GPS route while the objective is active.';

export const objective = record('Objective', {
  id: [value.id, 'Unique within its list.'],
  text: [optional(value.text), TASK_TEXT],
  status: [optional(value.status), 'Defaults to `pending`.'],
  counter: [optional(counter, isAbsentOrEmpty), 'A number chip.'],
  timer: [optional(timer, isAbsentOrEmpty), 'A countdown chip.'],
  description: [optional(value.text), TASK_DESCRIPTION],
  optional: [optional(value.flag), TASK_OPTIONAL],
  parent: [optional(value.id), 'An earlier objective to sit under, one level deep. Never promoted.'],
  coords: [optional(value.coords), TASK_COORDS],
});

export const taskFields = record('TaskFields', {
  text: [removable(value.text), TASK_TEXT],
  description: [removable(value.text), TASK_DESCRIPTION],
  optional: [removable(value.flag), TASK_OPTIONAL],
  coords: [removable(value.coords), TASK_COORDS],
});

const LIST_TITLE = 'The heading.';
const LIST_DESCRIPTION = 'A line under the heading.';
const LIST_POSITION = 'Where the list is drawn. Defaults to `right`.';
const LIST_ACCENT = "A `#rrggbb` colour in place of the theme's.";
const LIST_AUTO_CLOSE = 'Seconds after `onComplete` at which the list destroys itself.';
const ON_TIMER_END = 'Runs each time the clock reaches 0.';
const ON_TASK_TIMER_END = "Runs when an objective's timer reaches 0. Its status does not change.";
const ON_COMPLETE = "Runs when `SetStatus` leaves all needed objectives complete, once in a list's life.";

const listCallback = value.callback('ListCallback');
const taskCallback = value.callback('TaskCallback');

export const listData = record('ListData', {
  id: [optional(value.id), 'A fixed id. It replaces a list that has it. Without one, an id is made up.'],
  title: [optional(value.text), LIST_TITLE],
  description: [optional(value.text), LIST_DESCRIPTION],
  position: [optional(value.position), LIST_POSITION],
  maxTime: [optional(value.seconds), 'Seconds on the clock, which starts at once. Without it there is no clock.'],
  objectives: [optional(sequence(objective, LIMITS.objectives)), 'The objectives, in order.'],
  accent: [optional(value.colour), LIST_ACCENT],
  autoClose: [optional(value.delay), LIST_AUTO_CLOSE],
  persist: [optional(value.flag), "Survives its owner's stop and a server restart. Needs a fixed `id`."],
  publish: [optional(value.flag), "Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read."],
  onTimerEnd: [optional(listCallback), ON_TIMER_END],
  onTaskTimerEnd: [optional(taskCallback), ON_TASK_TIMER_END],
  onComplete: [optional(listCallback), ON_COMPLETE],
});

export const listFields = record('ListFields', {
  title: [removable(value.text), LIST_TITLE],
  description: [removable(value.text), LIST_DESCRIPTION],
  position: [removable(value.position), LIST_POSITION],
  accent: [removable(value.colour), LIST_ACCENT],
  autoClose: [removable(value.delay), LIST_AUTO_CLOSE],
  onTimerEnd: [removable(listCallback), ON_TIMER_END],
  onTaskTimerEnd: [removable(taskCallback), ON_TASK_TIMER_END],
  onComplete: [removable(listCallback), ON_COMPLETE],
});

export const group = record('Group', {
  job: [optional(value.names), 'A job, or any of several. A job or a gang is required.'],
  gang: [optional(value.names), 'A gang, or any of several.'],
  onDuty: [optional(value.flag), '`true` leaves out those who are off duty. `false` is the same as absent.'],
  minGrade: [optional(value.number), 'The lowest grade in the job, or in the gang when no job is given.'],
});

export const RECORDS: readonly RecordKind[] = [listData, objective, counter, timer, listFields, taskFields, group];

export type ListData = Parsed<typeof listData>;
export type ListFields = Parsed<typeof listFields>;
export type Objective = Parsed<typeof objective>;
export type TaskFields = Parsed<typeof taskFields>;
export type Group = Parsed<typeof group>;
