/** Whatever hands out function references: a script runtime, or the test itself. */
export interface ReferenceOwner {
  /** Returns the packed results. */
  call(id: number, args: Uint8Array): Uint8Array;
  retain(id: number): void;
  release(id: number): void;
  parametersOf(id: number): string[];
}

/** Routes `resource:instance:id` to the runtime that made it, for as long as that runtime lives. */
export class References {
  readonly #owners = new Map<string, ReferenceOwner>();

  /** On an old server, a call to a dead reference gives nothing instead of throwing. */
  constructor(
    private readonly nextInstance: () => number,
    private readonly deadOnesThrow: boolean,
  ) {}

  /** Returns what the owner's references start with. */
  register(name: string, owner: ReferenceOwner): string {
    const prefix = `${name}:${this.nextInstance()}:`;
    this.#owners.set(prefix, owner);
    return prefix;
  }

  unregister(prefix: string): void {
    this.#owners.delete(prefix);
  }

  #apply<Result>(reference: string, action: (owner: ReferenceOwner, id: number) => Result): Result | undefined {
    const cut = reference.lastIndexOf(':') + 1;
    const owner = this.#owners.get(reference.slice(0, cut));
    return owner && action(owner, Number(reference.slice(cut)));
  }

  call(reference: string, args: Uint8Array): Uint8Array {
    const results = this.#apply(reference, (owner, id) => owner.call(id, args));
    if (results) return results;
    if (!this.deadOnesThrow) return new Uint8Array();
    throw new Error(`Execution of function reference in script host failed: ${reference} is gone`);
  }

  /** The names that the function gives its arguments. */
  parameters(reference: string): string[] {
    return this.#apply(reference, (owner, id) => owner.parametersOf(id)) ?? [];
  }

  retain(reference: string): string {
    this.#apply(reference, (owner, id) => owner.retain(id));
    return reference;
  }

  release(reference: string): void {
    this.#apply(reference, (owner, id) => owner.release(id));
  }
}
