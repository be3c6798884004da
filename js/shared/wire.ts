// What crosses the network. Lists and tasks are arrays, so that a change is a slot number and a value.
// Times are milliseconds left, because no two machines share a clock.
import type { ClientSettings } from './settings';

/** Short, because its name is sent with every change. */
export const UPDATE_EVENT = 'tsku';
export const REQUEST_EVENT = 'taskui:request';

/** What a client may ask for: all that it views, or whether it is still in a phone group. */
export const REQUESTS = ['sync', 'group'] as const;
export type Request = (typeof REQUESTS)[number];

export type Point = [x: number, y: number, z: number];

/** Trailing nulls are left off. `status` and `style` index STATUSES and COUNTER_STYLES. */
export type WireTask = [
  id: string,
  text: string,
  status: number,
  counter?: [current: number, total: number, style?: number] | null,
  timerMs?: number | null,
  description?: string | null,
  optional?: true | null,
  parent?: number | null,
  coords?: Point | null,
];

export const TaskSlot = { text: 1, status: 2, counter: 3, timer: 4, description: 5, optional: 6, coords: 8 } as const;

/** `position` indexes ANCHORS. `serial` orders lists by age, which a reused handle cannot. */
export type WireHeader = [
  serial: number,
  id: string,
  title: string,
  description: string,
  position: number,
  clockMs?: number | null,
  paused?: true | null,
  accent?: string | null,
];

export const HeaderSlot = { title: 2, description: 3, position: 4, clock: 5, paused: 6, accent: 7 } as const;

export type WireList = [handle: number, header: WireHeader, tasks: WireTask[]];

/** In a change: the header in place of a task's index, and the whole task in place of a slot. */
export const HEADER = -1;
export const WHOLE = -1;
export type WireChange = [task: number, slot: number, value: unknown];

export const Update = { sync: 0, show: 1, remove: 2, patch: 3, characterLeft: 4, phone: 5 } as const;

/** The arguments of UPDATE_EVENT. `bubble` is the seconds added or deducted in that tick, or 0. */
export type UpdateMessage =
  | [kind: typeof Update.sync, settings: ClientSettings, lists: WireList[]]
  | [kind: typeof Update.show, list: WireList, bubble: number]
  | [kind: typeof Update.remove, handle: number]
  | [kind: typeof Update.patch, handle: number, bubble: number, ...changes: WireChange[]]
  | [kind: typeof Update.characterLeft]
  | [kind: typeof Update.phone, ...answer: unknown[]];
