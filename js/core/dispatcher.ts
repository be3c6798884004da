import { describeValue, parseArguments, Refusal, reportDoubts } from '../shared/api/arguments';
import { API, type ApiFunction, type FunctionName } from '../shared/api/table';
import { reasonOf } from '../shared/console-text';
import { LIMITS } from '../shared/limits';
import type { Handlers } from './handlers';
import type { Log } from './log';

interface Entry extends ApiFunction {
  handle: (caller: string, ...args: unknown[]) => unknown;
  canDoubt: boolean;
}

/** The one door to the lists for every way in. It never throws. */
export class Dispatcher {
  private readonly entries = new Map<string, Entry>();
  private depth = 0;

  constructor(
    handlers: Handlers,
    private readonly log: Log,
    private readonly debug: boolean,
  ) {
    for (const [name, declared] of Object.entries<ApiFunction>(API)) {
      const handle = handlers[name as FunctionName] as Entry['handle'];
      const canDoubt = declared.parameters.some(([, kind]) => kind.shape?.fields);
      this.entries.set(name, { ...declared, handle, canDoubt });
    }
  }

  call(caller: string, name: string, raw: readonly unknown[]): unknown {
    const entry = this.entries.get(name);
    if (this.debug) this.log.say(`debug: ${caller}: ${name}(${raw.map(describeValue).join(', ')})`);
    this.depth++;
    try {
      if (!entry) throw new Refusal('this version of taskui has no such function');
      if (this.depth > LIMITS.nestedCalls) {
        throw new Refusal(`calls from callbacks are nested more than ${LIMITS.nestedCalls} deep: is there a loop?`);
      }
      const result = entry.handle(caller, ...parseArguments(entry.parameters, raw));
      if (entry.canDoubt && result !== undefined) this.warn(caller, name, entry, raw);
      return result ?? entry.result.refused;
    } catch (error) {
      this.log.complain(`${caller}: ${name}: ${error instanceof Refusal ? '' : 'internal error: '}${reasonOf(error)}`);
      return entry?.result.refused;
    } finally {
      this.depth--;
    }
  }

  private warn(caller: string, name: string, entry: Entry, raw: readonly unknown[]): void {
    reportDoubts(entry.parameters, raw, (field, text) => {
      // The same slip in every objective is one slip.
      const topic = `${caller} ${name} ${field.replace(/\[[^\]]*\]/, '')} ${text}`;
      this.log.warnOnce(topic, `${caller}: ${name}: ${field} ${text}`);
    });
  }
}
