// The one written form of a list: in KVP, in the second store and in a handover. A change that an older record cannot be
// read by needs a new FORMAT and a migration. docs/contributing/formats.md describes it.
import * as z from 'zod';
import type { TaskState } from '../../core/model';
import {
  CALLBACKS,
  type FieldTable,
  LIST_FIELDS,
  type ListValues,
  TASK_FIELDS,
  type TaskValues,
} from '../../shared/api/fields';
import { reward } from '../../shared/api/goods';
import { PERIODS } from '../../shared/api/mission';
import { Reading } from '../../shared/api/reading';
import { type Spawn, spawn } from '../../shared/api/spawn';
import { reasonOf } from '../../shared/console-text';
import { LIMITS } from '../../shared/limits';
import { COUNTER_STYLES } from '../../shared/page';
import { FAIL_CAUSES, OUTCOMES } from '../../shared/rules';
import type { ServerList } from '../model';
import { checked, damaged } from './checked';
import { drawnGoods } from './drawn-goods';
import { migrated } from './migrations/record';

export const FORMAT = 3;

const id = z.union([z.string(), z.number()]);
const ms = z.number().min(0);
const count = z.int().min(0);
const flag = z.boolean().optional();
const text = z.string().optional();
const texts = z.array(z.string()).optional();
const group = z.object({ job: texts, gang: texts, type: texts, onDuty: flag, minGrade: z.number().optional() });
const pair = z.tuple([z.number(), z.number()]);
const part = { role: text, watch: flag };

/** Each state of an objective must be named here, or left out on purpose. */
const task = z.object({
  key: count,
  id,
  parent: count.optional(),
  counter: z.object({ current: z.number(), total: z.number() }).optional(),
  counterStyle: z.enum(COUNTER_STYLES).optional(),
  counterGoal: z.number().optional(),
  timer: ms.optional(),
  revealed: flag,
  isStartOwed: flag,
  tally: pair.optional(),
  offset: pair.optional(),
  target: z
    .object({
      handle: count.optional(),
      netId: count.optional(),
      at: z.tuple([z.number(), z.number(), z.number()]).optional(),
      wasAlive: flag,
      isVehicle: flag,
      isLate: flag,
      isDoubtful: flag,
    })
    .optional(),
  place: count.optional(),
  losses: count.optional(),
} satisfies Record<Exclude<keyof TaskState, 'inPlay'>, z.ZodType>);

const tasks = z
  .array(task)
  .max(LIMITS.objectives)
  .refine((all) => new Set(all.map((one) => String(one.id))).size === all.length, 'an id is repeated')
  .refine((all) => new Set(all.map(({ key }) => key)).size === all.length, 'a key is repeated')
  .refine(
    (all) =>
      all.every(
        ({ parent }, at) =>
          parent === undefined || all.slice(0, at).some((one) => one.key === parent && one.parent === undefined),
      ),
    'a parent is out of place',
  );

/** The last three fields mean something only until the server stops, so only a handover has them. */
const viewer = z.object({
  key: text,
  name: text,
  hidden: flag,
  ...part,
  isPaid: flag,
  source: z.int().optional(),
  knownAs: z.int().optional(),
  graceMs: ms.optional(),
});

/** A list's state that save.ts writes in another form, or that is worked out anew when the list is restored. */
type HandWritten =
  | ('id' | 'serial' | 'owner' | 'tasks' | 'timer' | 'closing' | 'createdAt' | 'emptySince' | 'callbacks' | 'orphan')
  | (
      | 'shownTo'
      | 'hiddenFrom'
      | 'viewers'
      | 'joins'
      | 'handle'
      | 'alive'
      | 'changing'
      | 'isUnsettled'
      | 'crew'
      | 'payout'
      | 'roles'
    );

/** The rest of a list's state, which is written as it is. */
const STATE = {
  nextKey: count,
  paused: flag,
  outcome: z.enum(OUTCOMES).optional(),
  isOver: flag,
  failReason: text,
  failCause: z.enum(FAIL_CAUSES).optional(),
  isStrict: flag,
  overdue: z.array(z.union([count, z.enum(['clock', 'outcome'])])).optional(),
  ownedEntities: z.array(count).optional(),
  made: z
    .array(
      z.object({
        spawn: z.custom<Spawn>(),
        keys: z.array(count),
        makes: count,
        handle: count.optional(),
        plate: text,
        locks: count.optional(),
        ...{ isKept: flag, isVisited: flag, isSetUp: flag, isDead: flag },
      }),
    )
    .optional(),
  isUnmade: flag,
  everyone: flag,
  everyonePart: z.object(part).optional(),
  groups: z
    .array(z.object({ job: text, type: text, gang: text, onDuty: flag, minGrade: z.number().optional(), ...part }))
    .optional(),
  hasParts: flag,
  hadMembers: flag,
  barred: texts,
  isSuspended: flag,
  reward: z.custom<ServerList['reward']>().optional(),
  claim: z
    .object({
      id: z.string(),
      tookMs: ms,
      payees: z.array(z.object({ key: text, name: text, source: z.int().optional() })),
    })
    .optional(),
  payment: drawnGoods.extend({ debt: text, received: z.record(z.string(), drawnGoods).optional() }).optional(),
  unpaid: text,
  run: z
    .object({
      mission: z.string(),
      key: id.optional(),
      canQuit: flag,
      cooldown: ms.optional(),
      cooldownOnFail: flag,
      hasOwnReward: flag,
      oncePer: z.union([z.enum(PERIODS), ms]).optional(),
      began: z.enum(['script', 'login', 'key']).optional(),
      only: group.optional(),
      except: group.optional(),
      exempt: texts,
      untouchedBy: texts,
      hasGiven: flag,
      hasDeposit: flag,
      idleSeconds: ms.optional(),
      changedAtMs: z.number().optional(),
      waitsForSpawn: flag,
      credited: texts,
    })
    .optional(),
} satisfies Record<Exclude<keyof ServerList, keyof ListValues | HandWritten>, z.ZodType>;

/** What a list and its record have under the same name, in the same form. */
export const COPIED = new Set([...Object.keys(LIST_FIELDS), ...Object.keys(STATE)]);

const list = z.object({
  format: z.literal(FORMAT),
  /** Unix milliseconds. Every duration in the record is as of this moment. */
  savedAt: z.number(),
  id,
  serial: count,
  owner: z.string(),
  tasks,
  ...STATE,
  clockMs: ms.optional(),
  closeInMs: ms.optional(),
  ageMs: ms,
  emptyForMs: ms.optional(),
  viewers: z.array(viewer),
  /** The callbacks that it had. A handover has this only for a list whose owner is away. */
  expects: z.array(z.enum(CALLBACKS)).optional(),
  /** Only in a handover. */
  callbacks: z.partialRecord(z.enum(CALLBACKS), z.string()).optional(),
});

export type TaskRecord = z.infer<typeof task> & TaskValues;
export type ViewerRecord = z.infer<typeof viewer>;
export type ListRecord = Omit<z.infer<typeof list>, 'tasks'> & Partial<ListValues> & { tasks: TaskRecord[] };

/** A stored field is checked as a script's would be. */
function addFields(table: FieldTable, stored: Record<string, unknown>, to: object, at: Reading, where = ''): void {
  for (const name in stored) {
    const kind = table[name]?.kind;
    if (kind) (to as Record<string, unknown>)[name] = at.under(where + name, kind, stored[name]);
  }
}

/** A record of any format so far. Throws an error that says why it cannot be used. */
export function readRecord(value: unknown): ListRecord {
  const stored = migrated(value) as Record<string, unknown> & { tasks: Record<string, unknown>[] };
  const record = checked(list, stored, FORMAT) as ListRecord;
  const at = new Reading();
  try {
    addFields(LIST_FIELDS, stored, record, at);
    record.reward &&= at.under('reward', reward, record.reward);
    for (const made of record.made ?? []) made.spawn = at.under('made.spawn', spawn, made.spawn);
    record.tasks.forEach((task, index) => {
      // A missing text or status is read too, and so refused.
      addFields(TASK_FIELDS, { text: null, status: null, ...stored.tasks[index] }, task, at, `tasks.${index}.`);
    });
  } catch (error) {
    damaged(reasonOf(error));
  }
  return record.tasks.every(({ key }) => key < record.nextKey) ? record : damaged('nextKey: it has been used');
}
