// The stored form of a list. docs/reliability.md describes it; a change needs a new version and a migration.
import * as z from 'zod';
import { CALLBACKS } from '../../shared/api/records';
import { LIMITS } from '../../shared/limits';
import { ANCHORS, COUNTER_STYLES, STATUSES } from '../../shared/page';
import { OUTCOMES } from '../../shared/rules';
import { isTable } from '../../shared/tables';

export const FORMAT = 2;

const id = z.union([z.string(), z.number()]);
const ms = z.number().min(0);
const index = z.int().min(0);

const task = z.object({
  id,
  text: z.string(),
  description: z.string().optional(),
  status: z.enum(STATUSES),
  optional: z.boolean(),
  parent: index.optional(),
  counter: z.object({ current: z.number(), total: z.number() }).optional(),
  counterStyle: z.enum(COUNTER_STYLES).optional(),
  counterGoal: z.number().optional(),
  timerMs: ms.optional(),
  coords: z.tuple([z.number(), z.number(), z.number()]).optional(),
  arriveWithin: z.number().optional(),
  trustClient: z.boolean().optional(),
});

const tasks = z
  .array(task)
  .max(LIMITS.objectives)
  .refine((all) => new Set(all.map((one) => String(one.id))).size === all.length, 'an id is repeated')
  .refine((all) => all.every(({ parent }, at) => parent === undefined || parent < at), 'a parent is out of place');

/** The last three fields mean something only until the server stops, so only a handover has them. */
const viewer = z.object({
  key: z.string().optional(),
  hidden: z.boolean().optional(),
  source: z.int().optional(),
  knownAs: z.int().optional(),
  graceMs: ms.optional(),
});

const group = z.object({
  job: z.string().optional(),
  gang: z.string().optional(),
  onDuty: z.boolean().optional(),
  minGrade: z.number().optional(),
});

export const listRecord = z.object({
  format: z.literal(FORMAT),
  /** Unix milliseconds. Every duration in the record is as of this moment. */
  savedAt: z.number(),
  id,
  serial: index,
  owner: z.string(),
  persist: z.boolean(),
  publish: z.boolean(),
  title: z.string(),
  description: z.string(),
  position: z.enum(ANCHORS),
  accent: z.string().optional(),
  tasks,
  clockMs: ms.optional(),
  paused: z.boolean(),
  outcome: z.enum(OUTCOMES).optional(),
  failReason: z.string().optional(),
  failOnTimeout: z.boolean().optional(),
  autoClose: z.number().optional(),
  closeInMs: ms.optional(),
  expects: z.array(z.enum(CALLBACKS)),
  /** Expiries not yet announced: a task's index, or null for the clock. */
  overdue: z.array(index.nullable()),
  viewers: z.array(viewer),
  everyone: z.boolean(),
  groups: z.array(group),
  /** Only in a handover. */
  live: z.object({ callbacks: z.partialRecord(z.enum(CALLBACKS), z.string()), orphaned: z.boolean() }).optional(),
});

export type ListRecord = z.infer<typeof listRecord>;
export type TaskRecord = z.infer<typeof task>;
export type ViewerRecord = z.infer<typeof viewer>;

export class NewerFormat extends Error {}

/** Throws an error that says why the value cannot be used. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, newest = FORMAT): T {
  const format = (value as { format?: unknown } | null)?.format;
  if (typeof format === 'number' && format > newest) {
    throw new NewerFormat(`it has format ${format}, from a newer taskui; this one reads up to format ${newest}`);
  }
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  throw new Error(`it is damaged (${[error.issues[0]?.path.join('.'), error.issues[0]?.message].join(': ')})`);
}

/** Format 1 could only complete, and said so in a flag. */
function migrated(value: unknown): unknown {
  if (!isTable(value) || value.format !== 1) return value;
  if (typeof value.completed !== 'boolean') throw new Error('it is damaged (completed: expected true or false)');
  return { ...value, format: FORMAT, outcome: value.completed ? 'complete' : undefined };
}

/** A record of any format so far. Throws an error that says why it cannot be used. */
export function readRecord(value: unknown): ListRecord {
  return checked(listRecord, migrated(value));
}
