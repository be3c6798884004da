// Reads a phone's stages on the client, where zod would cost every player its download.
import { LIMITS } from '../../js/shared/limits';
import type { PhoneJob, PhoneStage } from '../../js/shared/phone-job';
import { isAbsent, isTable, numberedEntries } from '../../js/shared/tables';

const STATUS_WORD = /^(DONE|[A-Z]+(_[A-Z]+)+)$/;

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || Number.isFinite(value) ? String(value).slice(0, LIMITS.textLength) : undefined;
}

function numberOf(value: unknown): number | undefined {
  const text = textOf(value)?.trim();
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function stageOf(value: unknown): PhoneStage | undefined {
  const { name, isDone, count, max } = isTable(value) ? value : ({ name: value } as Record<string, unknown>);
  const text = textOf(name);
  return text === undefined ? undefined : { text, done: Boolean(isDone), count: numberOf(count), max: numberOf(max) };
}

/** `job` is null when there is none, and undefined when the payload is of no use. */
export function readJob(name: unknown, stages: unknown): { job?: PhoneJob | null; problem?: string } {
  if (name === 'WAITING' || isAbsent(stages)) return { job: null };
  const entries = isTable(stages) ? numberedEntries(stages) : undefined;
  if (!entries) return { problem: 'the stages are not a list' };
  if (entries.length === 0) return { job: null };
  const read = entries.slice(0, LIMITS.objectives).map(([key, value]) => ({ key, stage: stageOf(value) }));
  const usable = read.flatMap(({ stage }) => stage ?? []);
  const malformed = read.find(({ stage }) => !stage);
  const title = textOf(name)?.trim();
  return {
    job:
      usable.length > 0 ? { title: title && !STATUS_WORD.test(title) ? title : undefined, stages: usable } : undefined,
    problem: malformed && `stage ${malformed.key} has no name`,
  };
}
