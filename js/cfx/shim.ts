// The JavaScript end of lua-shims/src/shim.lua. Only Lua can read a function reference, or call one that it kept.
import type { Way } from '../shared/api/releases';
import type { SourceFinder } from '../shared/api/source';
import { ownName } from './resources';

export type Binder = (
  caller: string,
  name: string,
  returnsLines: boolean,
  way?: Way,
  findSource?: SourceFinder,
) => (...args: unknown[]) => unknown;

/** What the shim offers on either side, once it has loaded. */
export interface Shim {
  /** Gives the shim a way to get each caller's functions. */
  link(bind: Binder): void;
  raise(event: string, args: unknown[]): void;
  invoke(callback: string, args: unknown[]): boolean;
  /** Text in the result is repaired, and a table is a placeholder. An empty Lua table arrives as an array. */
  ask(callback: string, args: unknown[]): { value?: unknown } | 'threw' | 'waited';
}

export interface ServerShim extends Shim {
  /** Gives the shim a way to ask whether `exports.cc_lib` is ours. */
  answerForCcLib(isOurs: () => boolean): void;
  /** Sets the page in which Lua reads text that is not UTF-8, in every resource and on every client. */
  useCodePage(page: number): void;
  /** A file of a resource, with a question mark for each byte outside ASCII: it may not be UTF-8. */
  readScript(resource: string, path: string): string | undefined;
  /** Resources that were restarted while taskui was stopped. */
  restarted: string[];
  /** Resources that hold a table from `GetLib()` of an earlier taskui. */
  libHolders: string[];
}

export function whenShimLoads<S extends Shim = ServerShim>(start: (shim: S) => void): void {
  const event = `${ownName()}:shimLoaded`;
  const listener = (shim: S): void => {
    removeEventListener(event, listener);
    start(shim);
  };
  on(event, listener);
}

/** What a callback returned. Undefined if it threw or waited, or if its resource has stopped. */
export function askThrough(shim: Shim, callback: string, args: unknown[]): { value: unknown } | undefined {
  const answer = shim.ask(callback, args);
  return typeof answer === 'string' ? undefined : { value: answer.value };
}

export const namesVersion = (resource: string): boolean => Boolean(GetResourceMetadata(resource, 'taskui_version', 0));

export function holdReference(reference: string): void {
  DuplicateFunctionReference(reference);
}

export function releaseReference(reference: string): void {
  DeleteFunctionReference(reference);
}
