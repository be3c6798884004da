// What crosses the network. Lists and tasks are arrays, so that a change is a slot number and a value.
import type { ClientSettings } from './settings';

/** Short, because its name is sent with every change. */
export const UPDATE_EVENT = 'tsku';
export const REQUEST_EVENT = 'taskui:request';
export const STEP_EVENT = 'taskui:step';

/** What a client may ask for: all that it views, its phone group, or the time on the server's clock. */
export const REQUESTS = ['sync', 'group', 'clock'] as const;
export type Request = (typeof REQUESTS)[number];

/** What a player may do to an objective of the server's: a status, a count, or to have arrived. */
export const STEP_ACTIONS = ['complete', 'failed', 1, -1, 'arrive'] as const;
export type StepAction = (typeof STEP_ACTIONS)[number];

/** The arguments of STEP_EVENT. By its serial, a step cannot land on a later list with the same id. */
export type StepMessage = [serial: number, task: number, action: StepAction];

export type Point = [x: number, y: number, z: number];

/**
 * Above 0, the moment on the server's clock at which it ends, so that it stays true however long a message waits.
 * Otherwise the milliseconds at which it stands, negated.
 */
export type WireTimer = number;

/** Trailing nulls are left off. `status` and `style` index STATUSES and COUNTER_STYLES. */
export type WireTask = [
  id: string | number,
  text: string,
  status: number,
  counter?: [current: number, total: number, style?: number | null, goal?: number | null] | null,
  timer?: WireTimer | null,
  description?: string | null,
  optional?: true | null,
  parent?: number | null,
  coords?: Point | null,
  arriveWithin?: number | null,
  trustClient?: true | null,
];

export const TaskSlot = {
  text: 1,
  status: 2,
  counter: 3,
  timer: 4,
  description: 5,
  optional: 6,
  coords: 8,
  arriveWithin: 9,
  trustClient: 10,
} as const;

/** `position` and `outcome` index ANCHORS and OUTCOMES. `serial` orders lists by age, which a reused handle cannot. */
export type WireHeader = [
  serial: number,
  id: string | number,
  title: string,
  description: string,
  position: number,
  clock?: WireTimer | null,
  paused?: true | null,
  accent?: string | null,
  outcome?: number | null,
  failReason?: string | null,
];

export const HeaderSlot = {
  title: 2,
  description: 3,
  position: 4,
  clock: 5,
  paused: 6,
  accent: 7,
  outcome: 8,
  failReason: 9,
} as const;

export type WireList = [handle: number, header: WireHeader, tasks: WireTask[]];

/** In a change: the header in place of a task's index, and the whole task in place of a slot. */
export const HEADER = -1;
export const WHOLE = -1;
export type WireChange = [task: number, slot: number, value: unknown];

export const Update = { sync: 0, show: 1, remove: 2, patch: 3, characterLeft: 4, phone: 5, clock: 6, rest: 7 } as const;

/**
 * The arguments of UPDATE_EVENT. `sentAt` is the server's clock, which a patch gives only beside a time. `bubble` is the
 * seconds added or deducted in that tick. A large sync names the handles of its lists, and each follows as a `rest`.
 */
export type UpdateMessage =
  | [kind: typeof Update.sync, settings: ClientSettings, lists: WireList[], sentAt: number, following?: number[]]
  | [kind: typeof Update.rest, list: WireList]
  | [kind: typeof Update.show, list: WireList, sentAt: number, bubble?: number]
  | [kind: typeof Update.remove, handle: number]
  | [kind: typeof Update.patch, handle: number, changes: WireChange[], sentAt?: number, bubble?: number]
  | [kind: typeof Update.characterLeft]
  | [kind: typeof Update.phone, ...answer: unknown[]]
  | [kind: typeof Update.clock, sentAt: number];
