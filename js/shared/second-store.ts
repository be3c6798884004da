/** A store may call this late, twice, never, or with anything at all. */
export type Done = (error?: unknown, result?: unknown) => void;

/** Where a copy of the `persist` lists is kept. Any of its functions may throw. */
export interface SecondStore {
  readonly name: string;
  /** Why it cannot be asked yet, as is usual while a server starts. */
  absence(): string | undefined;
  /** The result is a table of text by name. */
  load(key: string, done: Done): void;
  save(key: string, name: string, text: string, done: Done): void;
  remove(key: string, name: string, done: Done): void;
}

/** Escapes all but ASCII as JSON does, so that no character set on the way can change it. */
export function asAscii(json: string): string {
  return json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Escaped as in JSON, because a key ends at its first NUL. */
export const asKey = (text: string): string => JSON.stringify(text).slice(1, -1);
