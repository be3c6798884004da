import type { Task } from './model';
import type { Alarm } from './scheduler';
import type { Step } from './step';

/** One player's minigame, or their timed work. */
export interface Job<L> {
  readonly step: Step<L>;
  /** The step that must stay possible meanwhile. */
  readonly reach: Step<L>;
  /** 0 for a minigame. */
  readonly ms: number;
  /** As `termsOf` gave them when it began. */
  readonly terms: string;
  alarm?: Alarm;
}

/** What a player has set out to do. If a script changes any of it, the work ends. */
export const termsOf = ({ interact, coords, target }: Task): string =>
  JSON.stringify([interact, coords, target?.netId ?? target?.handle]);

const stepsLeft = ({ counter, counterGoal }: Task): number =>
  (counter && counterGoal !== undefined && Math.ceil(Math.abs(counterGoal - counter.current))) || 1;

/** Who is at work, and on what. */
export class Jobs<L> {
  private readonly byPlayer = new Map<number, Job<L>>();
  private readonly byTask = new Map<Task, Set<Job<L>>>();

  of(player: number): Job<L> | undefined {
    return this.byPlayer.get(player);
  }

  /** Oldest first. */
  on(task: Task): Job<L>[] {
    return [...(this.byTask.get(task) ?? [])];
  }

  has(task: Task): boolean {
    return this.byTask.has(task);
  }

  add(job: Job<L>): void {
    const { player, task } = job.step;
    this.byPlayer.set(player, job);
    this.byTask.set(task, (this.byTask.get(task) ?? new Set<Job<L>>()).add(job));
  }

  delete(job: Job<L>): void {
    const { player, task } = job.step;
    const jobs = this.byTask.get(task);
    this.byPlayer.delete(player);
    if (jobs?.delete(job) && jobs.size === 0) this.byTask.delete(task);
  }

  /**
   * The timed work for which no step would be left if `more` began. A minigame reserves no step, since it has no known
   * end and would keep the others out.
   */
  surplus(task: Task, more = 0): Job<L>[] {
    const room = stepsLeft(task) - more;
    if ((this.byTask.get(task)?.size ?? 0) <= room) return [];
    return this.on(task)
      .filter(({ ms }) => ms)
      .slice(room);
  }
}
