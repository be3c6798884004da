const MOST_KEPT = 500;

/** Compiled scripts by name, so that one which starts again and again is compiled once. */
export class Compiled<Code> {
  readonly #kept = new Map<string, { source: Buffer; code: Code }>();

  constructor(private readonly compile: (source: Buffer, name: string) => Code) {}

  of(source: Buffer, name: string): Code {
    const kept = this.#kept.get(name);
    if (kept?.source.equals(source)) return kept.code;
    const code = this.compile(source, name);
    if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
    this.#kept.set(name, { source, code });
    return code;
  }
}
