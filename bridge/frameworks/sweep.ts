/** With the tick on top, every player is read within 5 s. */
const ROUND_MS = 4000;
/** How long a round may take. A full server is read a few players to the tick, and a small one at once. */
const SPREAD_MS = 3800;
const AT_ONCE = 16;

export interface SweepPorts {
  now(): number;
  /** Gives a function that cancels it. */
  later(ms: number, work: () => void): () => void;
  players(): number[];
  /** Reads the player if that could change a list's viewers, or else when `forced`. */
  visit(source: number, forced: boolean): void;
}

/** Goes round the players of a core that changes them without an event. */
export class Sweep {
  private round: number[] = [];
  private visited = 0;
  private startedAt = 0;
  private cancel: (() => void) | undefined;

  constructor(private readonly ports: SweepPorts) {}

  setRunning(running: boolean): void {
    if (running === (this.cancel !== undefined)) return;
    this.cancel?.();
    this.cancel = undefined;
    this.round = [];
    if (running) this.stepIn(0);
  }

  /** Takes the next step in this very call, and reads every player in it. */
  hurry(): void {
    if (this.cancel) this.step(true);
  }

  private stepIn(ms: number): void {
    this.cancel?.();
    this.cancel = this.ports.later(ms, () => this.step(false));
  }

  private step(forced: boolean): void {
    const now = this.ports.now();
    if (this.visited >= this.round.length) {
      this.round = this.ports.players();
      this.visited = 0;
      this.startedAt = now;
    }
    const due = Math.ceil((this.round.length * (now - this.startedAt)) / SPREAD_MS);
    const sources = this.round.slice(this.visited, Math.max(due, this.visited + AT_ONCE));
    this.visited += sources.length;
    this.stepIn(this.visited < this.round.length ? 0 : Math.max(this.startedAt + ROUND_MS - now, 0));
    for (const source of sources) this.ports.visit(source, forced);
  }
}
