import type { Sim } from '../sim/index';
import type { Step } from './heist';
import type { PlaygroundState } from './protocol';

/** Long enough for a key press to reach the server, and its answer the players. */
const ROUND_TRIP_MS = 200;

/** Takes a heist's steps in order: on request, or by itself while it is playing. */
export class Script {
  playing = true;
  #done = 0;
  #waitedMs = 0;

  constructor(
    private readonly sim: Sim,
    private readonly steps: Step[],
  ) {}

  get state(): PlaygroundState['script'] {
    return { steps: this.steps.map(({ label }) => label), done: this.#done, playing: this.playing };
  }

  #take(step: Step): boolean {
    this.#waitedMs = 0;
    if (!step.take(this.sim)) return false;
    this.#done += 1;
    return true;
  }

  tick(ms: number): void {
    const next = this.steps[this.#done];
    if (!next || !this.playing) return;
    this.#waitedMs += ms;
    if (this.#waitedMs >= next.afterMs) this.#take(next);
  }

  takeThrough(index: number): void {
    this.playing = false;
    for (const step of this.steps.slice(this.#done, index + 1)) {
      if (!this.#take(step)) throw new Error(`No player is in the heist to "${step.label}". Log one in, or replay.`);
      this.sim.advance(ROUND_TRIP_MS);
    }
  }
}
