// The tables that scripts pass.
import { LIMITS } from '../limits';
import { isAbsent, isTable } from '../tables';
import { optional, type Parsed, record, removable, sequence } from './kind';
import * as value from './values';

export const CALLBACKS = ['onTimerEnd', 'onTaskTimerEnd', 'onComplete', 'onFail'] as const;
export type CallbackName = (typeof CALLBACKS)[number];

const isAbsentOrEmpty = (raw: unknown): boolean =>
  isAbsent(raw) || (isTable(raw) && Object.values(raw).every(isAbsent));

export const counter = record('Counter', {
  current: value.number,
  total: optional(value.number),
  style: optional(value.counterStyle),
  goal: optional(value.number),
});

export const timer = record('Timer', { timeLeft: value.seconds });

export const objective = record('Objective', {
  id: value.id,
  text: optional(value.text),
  status: optional(value.status),
  counter: optional(counter, isAbsentOrEmpty),
  timer: optional(timer, isAbsentOrEmpty),
  description: optional(value.text),
  optional: optional(value.flag),
  parent: optional(value.id),
  coords: optional(value.coords),
  arriveWithin: optional(value.metres),
  trustClient: optional(value.flag),
});

export const taskFields = record('TaskFields', {
  text: removable(value.text),
  description: removable(value.text),
  optional: removable(value.flag),
  coords: removable(value.coords),
  arriveWithin: removable(value.metres),
  trustClient: removable(value.flag),
});

const listCallback = value.callback('ListCallback');
const taskCallback = value.callback('TaskCallback');
const failCallback = value.callback('FailCallback');

export const listData = record('ListData', {
  id: optional(value.id),
  title: optional(value.text),
  description: optional(value.text),
  position: optional(value.position),
  maxTime: optional(value.seconds),
  objectives: optional(sequence(objective, LIMITS.objectives)),
  accent: optional(value.colour),
  autoClose: optional(value.delay),
  failOnTimeout: optional(value.flag),
  persist: optional(value.flag),
  publish: optional(value.flag),
  onTimerEnd: optional(listCallback),
  onTaskTimerEnd: optional(taskCallback),
  onComplete: optional(listCallback),
  onFail: optional(failCallback),
});

export const listFields = record('ListFields', {
  title: removable(value.text),
  description: removable(value.text),
  position: removable(value.position),
  accent: removable(value.colour),
  autoClose: removable(value.delay),
  failOnTimeout: removable(value.flag),
  onTimerEnd: removable(listCallback),
  onTaskTimerEnd: removable(taskCallback),
  onComplete: removable(listCallback),
  onFail: removable(failCallback),
});

export const group = record('Group', {
  job: optional(value.names),
  gang: optional(value.names),
  onDuty: optional(value.flag),
  minGrade: optional(value.number),
});

export type ListData = Partial<Parsed<typeof listData>>;
export type ListFields = Parsed<typeof listFields>;
export type Objective = Parsed<typeof objective>;
export type TaskFields = Parsed<typeof taskFields>;
export type Group = Parsed<typeof group>;
