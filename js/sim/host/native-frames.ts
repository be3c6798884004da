/** Counts the frames in which each native is called, which is what a poll costs. */
export class NativeFrames {
  readonly #counts = new Map<string, { frames: number; last: number }>();
  #frame = 0;

  nextFrame(): void {
    this.#frame++;
  }

  note(name: string): void {
    const count = this.#counts.get(name);
    if (!count) this.#counts.set(name, { frames: 1, last: this.#frame });
    else if (count.last !== this.#frame) Object.assign(count, { frames: count.frames + 1, last: this.#frame });
  }

  of(name: string): number {
    return this.#counts.get(name)?.frames ?? 0;
  }
}
