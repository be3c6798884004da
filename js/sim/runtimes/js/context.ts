import vm from 'node:vm';
import type { Realm } from '../../host/codec';
import { Compiled } from '../compiled';

const REPORTER = Symbol('reports a rejection that no script handled');
const NOTHING = new vm.Script('');

const SCRIPTS = new Compiled((source, filename) => new vm.Script(source.toString(), { filename }));

const SET_UP = new vm.Script(`(now, reporterKey, reporter) => {
  globalThis.global = globalThis;
  globalThis.Date = new Proxy(Date, {
    construct: (real, args, target) => Reflect.construct(real, args.length ? args : [now()], target),
  });
  Date.now = now;
  Object.defineProperty(Promise.prototype, reporterKey, { value: reporter });
  return {
    global: globalThis,
    object: () => ({}),
    array: () => [],
    bytes: (data) => new Uint8Array(data),
    promise: (executor) => new Promise(executor),
    follow: (promise, onValue, onError) => promise.then((value) => onValue(value), (error) => onError(error)),
  };
}`);

/** A script's stray rejection is its own error, and must not end the process that runs the simulator. */
function onUnhandledRejection(reason: unknown, promise: Promise<unknown>): void {
  const report: unknown = Reflect.get(promise, REPORTER);
  if (typeof report === 'function') report(reason);
  else if (process.listenerCount('unhandledRejection') === 1) throw reason;
}

export interface Context extends Realm {
  global: Record<string, unknown>;
  run(code: Buffer, filename: string): unknown;
  /** Promise callbacks run only here, and after `run`. */
  settlePromises(): void;
}

/** A JavaScript world of its own, on the given clock. */
export function createContext(now: () => number, report: (reason: unknown) => void): Context {
  if (!process.listeners('unhandledRejection').includes(onUnhandledRejection)) {
    process.on('unhandledRejection', onUnhandledRejection);
  }
  // Before Node 20.18 there are only contexts whose globals are slow to read.
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY ?? {}, { microtaskMode: 'afterEvaluate' });
  return {
    ...SET_UP.runInContext(context)(now, REPORTER, report),
    run: (code, filename) => SCRIPTS.of(code, filename).runInContext(context),
    settlePromises: () => NOTHING.runInContext(context),
  };
}

/** Supplies a global when a script first names it, since there are thousands of natives. */
export function defineLazily(global: object, has: (name: string) => boolean, create: (name: string) => unknown): void {
  const fallback = new Proxy(Object.getPrototypeOf(global), {
    has: (target, key) => key in target || (typeof key === 'string' && has(key)),
    get: (target, key, receiver) => {
      if (key in target || typeof key !== 'string' || !has(key)) return Reflect.get(target, key, receiver);
      const value = create(key);
      Object.defineProperty(global, key, { value, writable: true, configurable: true });
      return value;
    },
  });
  Object.setPrototypeOf(global, fallback);
}
