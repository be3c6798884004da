import { types } from 'node:util';
import { type Callable, Codec, HOST_REALM, type Realm } from './codec';
import { parametersOf } from './parameters';
import type { ReferenceOwner, References } from './references';
import type { Resource } from './resource';
import { messageOf } from './text';

/** The machine on which functions are called. */
export interface FunctionHost {
  readonly references: References;
  enter<Result>(resource: Resource | undefined, action: () => Result): Result;
  print(message: string): void;
  fail(resource: string, message: string): void;
}

const ignore = (): void => {};

function unwrap(results: unknown[]): unknown {
  return results.length > 1 ? results : results[0];
}

/** An error with the script lines that led to it. Scripts are named `@resource/file`. */
export function describe(error: unknown): string {
  const stack = types.isNativeError(error) ? (error.stack ?? '') : '';
  const places = new Set(stack.match(/(?<=^|[\s(])@[^\s/]+\/[^\n]*?:\d+/g));
  return [String(error), ...[...places].map((place) => `  at ${place}`)].join('\n');
}

/** JavaScript's side of function references: those that it hands out, and the functions that stand for others'. */
export class Functions implements ReferenceOwner {
  readonly prefix: string;
  readonly #codec: Codec;
  readonly #handedOut = new Map<number, { fn: Callable; count: number }>();
  readonly #held: FinalizationRegistry<string>;
  #lastId = 0;
  /** A script ran, and may have left promise callbacks for the next tick. */
  hasRun = false;

  constructor(
    private readonly machine: FunctionHost,
    private readonly resource: Resource | undefined,
    readonly realm: Realm = HOST_REALM,
  ) {
    this.prefix = machine.references.register(resource?.name ?? '_cfx_internal', this);
    this.#codec = new Codec(this, realm);
    this.#held = new FinalizationRegistry((reference) => machine.references.release(reference));
  }

  pack(value: unknown): Uint8Array {
    return this.#codec.pack(value);
  }

  unpack(data: Uint8Array): unknown {
    return this.#codec.unpack(data);
  }

  readonly report = (error: unknown): void => {
    this.machine.fail(this.resource?.name ?? 'test', describe(error));
  };

  enter<Result>(action: () => Result): Result {
    this.hasRun = true;
    return this.machine.enter(this.resource, action);
  }

  /** Runs a script's callback, whose error goes to the console. */
  guard(fn: Callable, args: unknown[]): unknown {
    try {
      const result = fn(...args);
      return types.isPromise(result) ? this.realm.follow(result, ignore, this.report) : result;
    } catch (error) {
      return this.report(error);
    }
  }

  referenceTo(fn: Callable): string {
    this.#handedOut.set(++this.#lastId, { fn, count: 0 });
    return this.prefix + this.#lastId;
  }

  /** The reference is released when the function that stands for it is collected. */
  callable(reference: string): Callable {
    const fn = (...args: unknown[]): unknown => this.#invoke(reference, args);
    this.#held.register(fn, this.machine.references.retain(reference));
    return fn;
  }

  #invoke(reference: string, args: unknown[]): unknown {
    const packed = this.machine.references.call(reference, this.pack(args));
    const results = packed.length > 0 ? this.unpack(packed) : undefined;
    if (results === null) throw new Error(`Error in nested ref call to ${reference}`);
    if (!Array.isArray(results)) return results;
    const subscribe: unknown = results[0]?.__cfx_async_retval;
    if (typeof subscribe !== 'function') return unwrap(results);
    return this.realm.promise((resolve, reject) => {
      subscribe((values: unknown[], error: unknown) => (error == null ? resolve(unwrap(values)) : reject(error)));
    });
  }

  /** What a function that waits returns in place of its result: a way to subscribe to it. */
  #asyncResult(promise: Promise<unknown>): object {
    let isHeard = false;
    this.realm.follow(promise, ignore, (error) => isHeard || this.report(error));
    return {
      __cfx_async_retval: (subscriber: Callable): void => {
        isHeard = true;
        this.realm.follow(
          promise,
          (value) => this.guard(subscriber, [[value], null]),
          (error) => this.guard(subscriber, [null, messageOf(error)]),
        );
      },
    };
  }

  call(id: number, args: Uint8Array): Uint8Array {
    const fn = this.#handedOut.get(id)?.fn;
    if (!fn) {
      this.machine.print(`Invalid ref call attempt: ${id}`);
      return this.pack([]);
    }
    return this.enter(() => {
      try {
        const result = fn(...(this.unpack(args) as unknown[]));
        return this.pack([types.isPromise(result) ? this.#asyncResult(result) : result]);
      } catch (error) {
        this.report(error);
        return this.pack(null);
      }
    });
  }

  parametersOf(id: number): string[] {
    return parametersOf(this.#handedOut.get(id)?.fn);
  }

  retain(id: number): void {
    const entry = this.#handedOut.get(id);
    if (entry) entry.count++;
  }

  release(id: number): void {
    const entry = this.#handedOut.get(id);
    if (entry && --entry.count <= 0) this.#handedOut.delete(id);
  }
}
