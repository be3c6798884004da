// A server has been up for a while before a script first asks the time.
const BOOT_MS = 10_000;

/** The time that really passes. It moves only when a test lets it. */
export class Time {
  now = BOOT_MS;
  readonly #epoch: number;

  constructor(unixMs = Date.UTC(2030, 0, 1)) {
    this.#epoch = unixMs - BOOT_MS;
  }

  get unixMs(): number {
    return this.#epoch + this.now;
  }
}

/** What one machine's scripts read when they ask the time. */
export class Clock {
  constructor(
    private readonly time: Time,
    private readonly skew: number,
  ) {}

  get gameTimer(): number {
    return this.time.now + this.skew;
  }

  get unixMs(): number {
    return this.time.unixMs + this.skew;
  }
}
