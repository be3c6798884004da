// The JavaScript end of lua-shims/src/server.lua. Only Lua can read a function reference, or call one that it kept.
import { ownName } from './resources';

export type Binder = (caller: string, name: string) => (...args: unknown[]) => unknown;

/** What the shim offers once it has loaded. */
export interface Shim {
  /** Gives the shim a way to get each caller's functions, and to ask whether `exports.cc_lib` is ours. */
  link(bind: Binder, ownsCcLib: () => boolean): void;
  raise(event: string, args: unknown[]): void;
  invoke(callback: string, args: unknown[]): boolean;
  /** Resources that were restarted while taskui was stopped. */
  restarted: string[];
  /** Resources that hold a table from `GetLib()` of an earlier taskui. */
  libHolders: string[];
}

export function whenShimLoads(start: (shim: Shim) => void): void {
  const event = `${ownName()}:shimLoaded`;
  const listener = (shim: Shim): void => {
    removeEventListener(event, listener);
    start(shim);
  };
  on(event, listener);
}

export function holdReference(reference: string): void {
  DuplicateFunctionReference(reference);
}

export function releaseReference(reference: string): void {
  DeleteFunctionReference(reference);
}
