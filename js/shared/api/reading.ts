// Follows a call's arguments as they are read, so that whatever is wrong can be named as its author wrote it.
import { quoted, shortened } from '../console-text';
import { isTable } from '../tables';
import type { Access } from './releases';

/** Its message follows the caller's and the function's name on the console. */
export class Refusal extends Error {}

/** A value that names nothing, and that an earlier release ignored. The functions of that release still do. */
export class NamesNothing extends Refusal {}

/** A value of the right type that is too large, too small or too long. */
class OutOfRange extends Refusal {}

/** Something that was accepted, but probably not meant. */
export interface Warning {
  field: string;
  text: string;
  /** Warnings of one topic about one field are one slip, whatever their values. */
  topic: string;
}

interface Reader<T> {
  read(raw: unknown, at: Reading): T;
}

/** These parameters' fields are named as if they were the arguments. */
const UNNAMED = ['data', 'fields', 'mission'];

const EVERY_FIELD: Access = { newest: Number.POSITIVE_INFINITY };

/** What the shim sent in place of a function, a vector, or a table that is misplaced or too large. */
export function placeholderOf(value: unknown): string | undefined {
  return isTable(value) && typeof value.__is === 'string' ? value.__is : undefined;
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return quoted(value);
  if (!isTable(value)) return String(value ?? 'nil');
  const placeholder = placeholderOf(value) ?? 'table';
  return placeholder === 'oversized' ? 'a larger table' : `a ${placeholder}`;
}

export class Reading {
  warnings: Warning[] | undefined = undefined;
  /** Set by the functions that no released script can have called. They ignore no value of the wrong type. */
  isStrict = false;
  /** Set by `Define`, whose data an owner types by hand. */
  isMission = false;
  /** The fields that would take effect, though they may be the script's own. */
  doubtful: string[] | undefined = undefined;
  private readonly path: (string | number)[] = [];

  /** `unusable` has the refusals that an earlier try of this call met, by field. */
  constructor(
    readonly isOnClient = false,
    readonly access = EVERY_FIELD,
    private readonly unusable?: ReadonlyMap<string, string>,
  ) {}

  /** Reads the value that stands under a parameter's name, a field's name or an entry's key. */
  under<T>(name: string | number, kind: Reader<T>, raw: unknown): T {
    this.path.push(name);
    const value = kind.read(raw, this);
    this.path.pop();
    return value;
  }

  /** Reads a value that released scripts may pass with another meaning. One of the wrong type, or 0, is ignored. */
  leniently<T>(kind: Reader<T>, raw: unknown): T | undefined {
    const depth = this.path.length;
    const problem = this.unusable?.get(this.field([]));
    if (problem) return this.ignore(problem);
    try {
      return kind.read(raw, this);
    } catch (error) {
      const isPastLimit = error instanceof OutOfRange && !this.access.isLegacy;
      if (this.isStrict || !(error instanceof Refusal) || isPastLimit) throw error;
      this.path.length = depth;
      return this.ignore(error.message);
    }
  }

  /** Reads a value that may be the script's own, and notes its field if `counts` says that it has an effect. */
  doubtfully<T>(kind: Reader<T>, raw: unknown, counts: (value: T) => boolean): T | undefined {
    const field = this.field([]);
    const problem = this.unusable?.get(field);
    const value = problem ? this.ignore(problem) : kind.read(raw, this);
    if (value !== undefined && counts(value)) {
      this.doubtful ??= [];
      this.doubtful.push(field);
    }
    return value;
  }

  /** Adds a sentence to the refusal that `read` may meet. */
  withCure<T>(cure: string, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof Refusal) error.message += `. ${cure}`;
      throw error;
    }
  }

  refuse(rule: string, raw: unknown, error = Refusal): never {
    const problem = raw === undefined || raw === null ? 'is required' : `${rule} (got ${describeValue(raw)})`;
    throw new error(`${this.field([])} ${problem}`);
  }

  /** Refuses a value of the wrong shape, with one of the right shape as Lua writes it. */
  misshapen(rule: string, raw: unknown, example: string): never {
    const refuse = (): never => this.refuse(rule, raw);
    return (raw ?? null) === null ? refuse() : this.withCure(`Example: ${example}`, refuse);
  }

  /** Scripts write 0 for none, so it counts as a value of the wrong type. */
  outOfRange(rule: string, raw: unknown): never {
    return this.refuse(rule, raw, raw === 0 ? Refusal : OutOfRange);
  }

  /** `about` is the way from here to the field, if it is about another. */
  warn(text: string, { about = [], topic = text }: { about?: (string | number)[]; topic?: string } = {}): void {
    this.warnings ??= [];
    this.warnings.push({ field: this.field(about), text, topic });
  }

  private ignore(problem: string): undefined {
    this.warn(`is ignored: ${problem.replace(`${this.field([])} `, 'it ')}`, { topic: 'ignored' });
  }

  private field(further: (string | number)[]): string {
    const path = [...this.path, ...further];
    const names = path.length > 1 && UNNAMED.includes(String(path[0])) ? path.slice(1) : path;
    const written = names.map((name) => (typeof name === 'number' ? `[${name}]` : `.${shortened(name)}`));
    return written.join('').replace(/^\./, '');
  }
}
