import type { Alarm, Scheduler } from './scheduler';

const TICK_MS = 50;
const TICKS = 20;
/** So many in a row share a tick. A list ends with its last guard, and lists would otherwise end in the same few ticks. */
const SHARING = 4;

/** Gives the milliseconds until the next look, or undefined to stop. */
type Look = () => number | undefined;

/** Looks at each of its subjects again and again. They take turns, so that no tick has them all. */
export class Poller<Subject> {
  private readonly alarms = new Map<Subject, Alarm>();
  private turn = 0;

  constructor(private readonly scheduler: Scheduler) {}

  /** Does nothing for a subject that is being polled. The first look is within `withinMs`. */
  start(subject: Subject, withinMs: number, look: Look): void {
    if (this.alarms.has(subject)) return;
    const { scheduler, alarms } = this;
    const phase = (Math.floor(this.turn++ / SHARING) % TICKS) * TICK_MS;
    const lookIn = (ms: number): void => {
      const alarm = scheduler.after(ms - ((scheduler.now() + phase) % ms), () => {
        let next: number | undefined = ms;
        try {
          next = look();
        } finally {
          // The look may have stopped this poll, or started another.
          if (alarms.get(subject) === alarm) next ? lookIn(next) : alarms.delete(subject);
        }
      });
      alarms.set(subject, alarm);
    };
    lookIn(withinMs);
  }

  stop(subject: Subject): void {
    this.scheduler.cancel(this.alarms.get(subject));
    this.alarms.delete(subject);
  }
}
