// What crosses the network. Lists and tasks are arrays, so that a change is a slot number and a value.
import { fieldNames, LIST_FIELDS, TASK_FIELDS } from './api/fields';
import type { JournalChanges, PlaceAddress, PlaceOffer, WireStart } from './offers';
import type { ClientSettings } from './settings';
import type { EntitySetup } from './spawns';

/** Short, because its name is sent with every change. */
export const UPDATE_EVENT = 'tsku';
export const REQUEST_EVENT = 'taskui:request';
export const STEP_EVENT = 'taskui:step';

/**
 * What a client may ask for: all that it views, its phone group, the time on the server's clock, or all its start places.
 * The server itself asks for the rest, so that offers, journals, notices and the sum of start places keep to the same limit.
 */
export const REQUESTS = ['sync', 'group', 'clock', 'places', 'offer', 'journal', 'notice', 'sum'] as const;
export type Request = (typeof REQUESTS)[number];

/** What a client's script may do to an objective with `trustClient`. */
export const TRUSTED_ACTIONS = ['complete', 'failed', 1, -1] as const;

/** An objective, by its list's serial and its own key. Neither is reused, so a late step lands on no other. */
export type TaskAddress = [serial: number, key: number];

/** The most objectives that one arrival can name. */
export const ARRIVALS_PER_MESSAGE = 256;

/** What a game says of its player's work: they gave it up, or how its minigame went. */
export const WORK_REPORTS = ['stop', 'won', 'lost'] as const;
export type WorkReport = (typeof WORK_REPORTS)[number];

/**
 * The arguments of STEP_EVENT. `use` is the prompt's key, and `start` the same key at a mission's place. `spawned` answers
 * `characterLoaded`, once the player is in the world. `watch` names the start place that the player is at, or none.
 */
export type StepMessage =
  | [action: (typeof TRUSTED_ACTIONS)[number] | 'use', task: TaskAddress]
  | [action: 'arrive', tasks: TaskAddress[]]
  | [action: 'start', number: number, index?: number]
  | [action: 'watch', number?: number, index?: number]
  | [action: 'journal', isOpen: boolean]
  | [action: 'work', report: WorkReport]
  | [action: 'spawned']
  | [action: 'quit', mission?: string];

/**
 * Above 0, the moment on the server's clock at which it ends, so that it stays true however long a message waits.
 * Otherwise the milliseconds at which it stands, negated.
 */
export type WireTimer = number;

function slotsOf(commonest: string[], ...others: string[][]): string[] {
  return [...new Set([...commonest, ...others.flat()])];
}

/** The names of the slots, in order. An empty slot is null, or left off the end, so the commonest come first. */
export const TASK_SLOTS = slotsOf(
  ['key', 'id', 'text', 'status', 'counter', 'timer', 'description', 'optional', 'parent'],
  fieldNames(TASK_FIELDS, ({ seenBy }) => seenBy !== 'maker'),
  ['tally', 'offset', 'target'],
);

/** `serial` orders lists by age, which a reused handle cannot. `part` is the receiver's own. */
export const HEADER_SLOTS = slotsOf(
  ['serial', 'id', 'title', 'description', 'position', 'timer', 'paused', 'accent', 'outcome', 'failReason'],
  fieldNames(LIST_FIELDS, ({ seenBy }) => seenBy !== 'maker'),
  ['failCause', 'isOver', 'payout', 'unpaid', 'crew', 'roles', 'part', 'mission', 'runKey', 'failOnDown'],
);

export type Slots = unknown[];
export type WireList = [handle: number, header: Slots, tasks: Slots[]];

/** In a change, in place of a task's key. */
export const HEADER = -1;
/** In place of a slot: the whole of a task, or of the header the keys of all its tasks, in order. */
export const WHOLE = -1;

/** Three values for each change, one change after another: a task's key, a slot, and the new value. */
export type WireChanges = unknown[];

/** Why the prompt's key would do nothing, as far as the server knows. */
export interface Obstacles {
  isDown?: true;
  isCuffed?: true;
  /** The serials of the lists whose routing bucket the player is not in. */
  elsewhere?: number[];
}

export const Update = {
  sync: 0,
  show: 1,
  remove: 2,
  patch: 3,
  characterLeft: 4,
  phone: 5,
  clock: 6,
  rest: 7,
  startPlaces: 8,
  notice: 9,
  refusal: 10,
  characterLoaded: 11,
  entity: 12,
  work: 13,
  workEnded: 14,
  offer: 15,
  journal: 16,
  openJournal: 17,
  obstacles: 18,
} as const;

/**
 * The arguments of UPDATE_EVENT. `sentAt` is the server's clock, which a patch gives only beside a time. `bubble` is the
 * seconds added or deducted in that tick. A large sync names the handles of its lists, and each follows as a `rest`.
 * `work` of 0 ms is the objective's minigame. `startPlaces` with no `removed` replaces them all.
 */
export type UpdateMessage =
  | [kind: typeof Update.sync, settings: ClientSettings, lists: WireList[], sentAt: number, following?: number[]]
  | [kind: typeof Update.rest, list: WireList]
  | [kind: typeof Update.show, list: WireList, sentAt: number, bubble?: number]
  | [kind: typeof Update.remove, handle: number]
  | [kind: typeof Update.patch, handle: number, changes: WireChanges, sentAt?: number, bubble?: number]
  | [kind: typeof Update.characterLeft]
  | [kind: typeof Update.phone, ...answer: unknown[]]
  | [kind: typeof Update.clock, sentAt: number]
  | [kind: typeof Update.startPlaces, added: WireStart[], removed: number[] | null, sum: number]
  | [kind: typeof Update.offer, place: PlaceAddress, offer: PlaceOffer]
  | [kind: typeof Update.journal, changes: JournalChanges]
  | [kind: typeof Update.openJournal]
  | [kind: typeof Update.obstacles, obstacles: Obstacles]
  | [kind: typeof Update.entity, setup: EntitySetup]
  | [kind: typeof Update.notice, text: string]
  | [kind: typeof Update.refusal, text: string]
  | [kind: typeof Update.work, task: TaskAddress, ms: number, metres?: number]
  | [kind: typeof Update.workEnded]
  | [kind: typeof Update.characterLoaded];
