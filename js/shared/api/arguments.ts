// Checks a call's arguments against the API table, and words what is wrong with them.
import { quoted, shortened } from '../console-text';
import { isTable } from '../tables';
import { type Path, standInOf } from './kind';
import type { Parameter } from './table';

/** Its message follows the caller's and the function's name on the console. */
export class Refusal extends Error {}

/** These parameters' fields are named as if they were the arguments. */
const UNNAMED = new Set<PropertyKey>(['data', 'fields']);

function fieldName(path: Path): string {
  const steps = path.length > 1 && UNNAMED.has(path[0] ?? '') ? path.slice(1) : path;
  const written = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${shortened(String(step))}`));
  return written.join('').replace(/^\./, '');
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return quoted(value);
  if (!isTable(value)) return String(value ?? 'nil');
  const standIn = standInOf(value) ?? 'table';
  return standIn === 'oversized' ? 'a larger table' : `a ${standIn}`;
}

function refusalOf([name, kind]: Parameter, raw: unknown): Refusal {
  // Parsed again, because keeping the input would slow down every call that succeeds.
  const issue = kind.schema.safeParse(raw, { reportInput: true }).error?.issues[0];
  const field = fieldName([name, ...(issue?.path ?? [])]);
  if (issue?.input === undefined || issue.input === null) return new Refusal(`${field} is required`);
  return new Refusal(`${field} ${issue.message} (got ${describeValue(issue.input)})`);
}

/** Throws a Refusal for the first argument that is wrong. */
export function parseArguments(parameters: readonly Parameter[], raw: readonly unknown[]): unknown[] {
  return parameters.map((parameter, index) => {
    if (parameter[1].isPlain?.(raw[index])) return raw[index];
    const result = parameter[1].schema.safeParse(raw[index]);
    if (result.success) return result.data;
    throw refusalOf(parameter, raw[index]);
  });
}

/** Reports each part of accepted arguments that was ignored. */
export function reportDoubts(
  parameters: readonly Parameter[],
  raw: readonly unknown[],
  report: (field: string, text: string) => void,
): void {
  parameters.forEach(([name, kind], index) => {
    kind.doubts?.(raw[index], [name], (path, text) => report(fieldName(path), text));
  });
}
