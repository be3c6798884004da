import { describeValue, NamesNothing, Reading, Refusal } from '../shared/api/reading';
import { accessOf, type Way } from '../shared/api/releases';
import { DECIMAL_POINT, NO_SOURCE, type Source, type SourceFinder } from '../shared/api/source';
import { API, type ApiFunction, type FunctionName } from '../shared/api/table';
import { type Id, MILLISECONDS } from '../shared/api/values';
import { quoted, reasonOf } from '../shared/console-text';
import { LIMITS } from '../shared/limits';
import type { Handlers } from './handlers';
import type { Log } from './log';

type Handler = (caller: string, ...args: unknown[]) => unknown;
export type Call = (...args: unknown[]) => unknown;

const UNKNOWN: ApiFunction = { parameters: [], result: { type: 'nil', refused: undefined } };

const TAKES_EFFECT =
  "takes effect as a field of taskui 1.2. If it is the script's own, put taskui_version '1.1' in the manifest; if not, '1.2'";

function refuseUnknown(): never {
  throw new Refusal('this version of taskui has no such function');
}

/** An include before 1.2 never gets this form: it does not ask for it. */
const withLines = (result: unknown, lines: string[] | undefined): unknown =>
  lines?.length ? { __lines: lines, result } : result;

/** The doubtful field that a refusal is about, or else one that it names beside that. */
function fieldIn(refusal: Refusal, { doubtful = [], isStrict }: Reading): string | undefined {
  const [subject, ...words] = refusal.message.replace(/ \(got .*/, '').split(/:? /);
  if (refusal instanceof NamesNothing && !isStrict) return subject;
  return doubtful.find((field) => field === subject) ?? doubtful.find((field) => words.includes(field));
}

/** The call that a line is about. */
interface Subject {
  caller: string;
  name: string;
  lines?: string[];
  /** Only for `Define`. */
  source?: Source;
}

export interface DispatcherOptions {
  isOnClient?: boolean;
  persists?(id: Id): boolean;
  /** Runs once a call has made its changes. */
  afterCall(): void;
}

/** Every call of a script passes through here. It never throws. */
export class Dispatcher {
  /** Prints every call, and each change to an id that no list has had. */
  debug = false;
  private readonly declared = new Map<string, ApiFunction>(Object.entries(API));
  private readonly pastIds = new Set<string>();
  private depth = 0;

  constructor(
    private readonly handlers: Handlers,
    private readonly log: Log,
    private readonly options: DispatcherOptions,
  ) {}

  /**
   * One function, as one resource calls it. With `returnsLines`, a call that has a refusal or warnings to print gives
   * `{ __lines, result }`, and the include prints them with the caller's file and line. `Define` gets that position
   * after its arguments instead, so that each line can have its field's own.
   */
  bind(caller: string, name: string, returnsLines = false, way?: Way, findSource?: SourceFinder): Call {
    const { log, options } = this;
    const { parameters, result } = this.declared.get(name) ?? UNKNOWN;
    const handle = this.declared.has(name) ? (this.handlers[name as FunctionName] as Handler) : refuseUnknown;
    const changesList = parameters[0]?.[0] === 'id' && !/^(Get|Exists)/.test(name);
    const access = accessOf(way);

    const attempt = (raw: unknown[], lines: string[] | undefined, unusable?: Map<string, string>): unknown => {
      const at = new Reading(options.isOnClient, access, unusable);
      const source = name === 'Define' ? (findSource?.(raw[2], raw[0]) ?? NO_SOURCE) : undefined;
      try {
        if (this.depth > LIMITS.nestedCalls) {
          throw new Refusal(`calls from callbacks are nested more than ${LIMITS.nestedCalls} deep: is there a loop?`);
        }
        const args = parameters.map(([parameter, kind], index) => at.under(parameter, kind, raw[index]));
        if (this.debug && changesList) this.checkId(caller, name, args[0] as Id, lines);
        const answer = source ? handle(caller, ...args, source) : handle(caller, ...args);
        if ((at.warnings || at.doubtful) && answer !== undefined)
          this.warn({ caller, name, lines, source }, at, name === 'Create' ? answer : args[0]);
        options.afterCall();
        return answer;
      } catch (error) {
        // A refused call has changed nothing, so it can be made again without a field that may be the script's own.
        const field = error instanceof Refusal && fieldIn(error, at);
        if (field && !unusable?.has(field))
          return attempt(raw, lines, (unusable ?? new Map()).set(field, reasonOf(error)));
        this.refuse({ caller, name, lines, source }, error, at);
        return undefined;
      }
    };

    return (...raw) => {
      if (this.debug)
        log.say(`debug: ${caller}: ${name}(${raw.slice(0, parameters.length).map(describeValue).join(', ')})`);
      const lines = returnsLines ? [] : undefined;
      this.depth++;
      try {
        return withLines(attempt(raw, lines) ?? result.refused, lines);
      } finally {
        this.depth--;
      }
    };
  }

  /** With `debug`, notes that a list has had this id. Call it at the latest when the list ends. */
  rememberId(id: Id): void {
    if (!this.debug) return;
    const { pastIds } = this;
    pastIds.delete(`${id}`);
    pastIds.add(`${id}`);
    if (pastIds.size > LIMITS.lists) pastIds.delete(pastIds.values().next().value as string);
  }

  private checkId(caller: string, name: string, id: Id, lines: string[] | undefined): void {
    if (this.pastIds.has(`${id}`) || this.handlers.Exists(caller, id)) return;
    this.log.refuse(`debug: ${caller}: ${name}: no list has had the id ${quoted(id)} since taskui started`, lines);
  }

  private refuse({ caller, name, lines, source }: Subject, error: unknown, at: Reading): void {
    const lineOf = (text: string): string => `${caller}: ${name}: ${text}${source?.at(text) ?? ''}`;
    const problem = `${error instanceof Refusal ? '' : 'internal error: '}${reasonOf(error)}`;
    if (!this.log.refuse(lineOf(problem), lines) || !source) return;
    for (const { field, text } of at.warnings ?? []) this.log.explain(lineOf(`${field} ${text}`), lines);
  }

  private warn({ caller, name, lines, source }: Subject, { warnings = [], doubtful }: Reading, listId: unknown): void {
    for (const { field, text, topic } of warnings) {
      if (topic === MILLISECONDS && this.options.persists?.(listId as Id)) continue;
      if (topic === DECIMAL_POINT && source?.isComputed?.(field)) continue;
      // The same mistake in every objective is one warning, but each mission has its own.
      const mistake = `${caller} ${name} ${source ? listId : ''} ${field.replace(/\[[^\]]*\]/, '')} ${topic}`;
      this.log.warnCaller(mistake, `${caller}: ${name}: ${field} ${text}${source?.at(field) ?? ''}`, lines);
    }
    if (doubtful) this.log.warnCaller(`${caller} version`, `${caller}: ${name}: ${doubtful[0]} ${TAKES_EFFECT}`, lines);
  }
}
