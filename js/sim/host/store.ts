const MAX_FINDS = 64;

/** Stored values by `resource:key`. Hand it to another simulator to restart the server or the game. */
export type Kvp = Map<string, string | number>;

/** A machine's resource KVP. */
export class Store {
  /** `sync` writes block on the disk. */
  readonly writes = { sync: 0, buffered: 0 };
  readonly #finds = new Map<number, Iterator<string>>();

  constructor(readonly values: Kvp = new Map()) {}

  /** Returns -1 when every handle is in use. */
  startFind(resource: string, prefix: string): number {
    const handle = Array.from({ length: MAX_FINDS }).findIndex((_, candidate) => !this.#finds.has(candidate));
    const keys = [...this.values.keys()].filter((key) => key.startsWith(`${resource}:${prefix}`));
    const names = keys.map((key) => key.slice(resource.length + 1)).sort();
    if (handle >= 0) this.#finds.set(handle, names.values());
    return handle;
  }

  find(handle: number): string | undefined {
    return this.#finds.get(handle)?.next().value;
  }

  endFind(handle: number): void {
    this.#finds.delete(handle);
  }
}
