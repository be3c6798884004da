import { NO_MINIGAME } from '../shared/api/work';
import { keyReach } from '../shared/rules';
import type { WorkReport } from '../shared/wire';
import { isMoreThanStep, LONGEST_MINIGAME_MS, resourceOf, runningMinigame, workOf } from '../shared/work';
import type { Core } from './core';
import { toMs } from './durations';
import type { Log } from './log';
import type { List, Task } from './model';
import { Poller } from './poller';
import type { SharedStep, Step, StepHooks, StepRefusal } from './step';
import { type Job, Jobs, termsOf } from './work-jobs';

const POLL_MS = 500;
/** An arrival begins work unasked, so a player who has stopped it gets time to walk away. */
const WALK_AWAY_MS = 5000;
/** Each may move goods, so when many are due together the rest wait a tick. */
const FINISHES_PER_TICK = 9;

const isUnasked = ({ way }: Step<List>): boolean => way === 'arrival' || way === 'stay';

export interface WorkHost<L extends List> {
  core: Pick<Core<L>, 'scheduler' | 'steps' | 'progress'>;
  log: Log;
  words(): { inVehicle: string; workTaken?: string };
  isInVehicle(player: number): boolean;
  isCuffed(player: number): boolean;
  isRunning(resource: string): boolean;
  /** Has the player's game show work of `ms`, or with 0 play the minigame. It stops beyond `metres`. */
  began(step: Step<L>, ms: number, metres: number | undefined): void;
  ended(player: number): void;
  /** A minigame was lost, and the objective's `losses` counts that if it has `tries`. */
  lost?(step: Step<L>): void;
}

/** Holds a step until its minigame has been won and its `seconds` have passed, whichever way it came. */
export class TimedWork<L extends List> implements StepHooks<L> {
  private readonly jobs = new Jobs<L>();
  private readonly poller: Poller<Job<L>>;
  private readonly walkingAway = new Set<number>();
  /** The job whose step is being taken again, because its minigame was won or its time is up. */
  private done: Job<L> | undefined;
  private finishes = 0;

  constructor(private readonly host: WorkHost<L>) {
    this.poller = new Poller(host.core.scheduler);
  }

  refuseStep(step: Step<L> | SharedStep<L>): StepRefusal {
    if (!step.task.interact || step.way === 'shared') return undefined;
    const { task, player, way, change } = step;
    const { seconds, minigame } = workOf(task);
    if (seconds && isMoreThanStep(task, change)) return true;
    const job = this.jobs.of(player);
    if (job) return ((seconds || minigame || way === 'key') && !this.isKeyAgain(step, job)) || undefined;
    if (!(seconds || minigame)) return undefined;
    if (this.host.isCuffed(player) || (isUnasked(step) && this.walkingAway.has(player))) return true;
    if (!seconds) return undefined;
    if (this.host.isInVehicle(player)) return this.host.words().inVehicle;
    return this.jobs.surplus(task, 1).length > 0 ? (this.host.words().workTaken ?? true) : undefined;
  }

  holdStep(step: Step<L>): boolean {
    const { task, player, change } = step;
    const { seconds = 0, minigame } = workOf(task);
    if (!(seconds || minigame) || change === 'failed' || change === -1) return false;
    const job = this.jobs.of(player);
    const done = this.done?.step === step ? this.done : undefined;
    if (done && (done.ms || !seconds)) return false;
    // If it is not the key again, `canStep` has begun work for this player meanwhile.
    if (job) {
      if (this.isKeyAgain(step, job)) this.end(player);
    } else if (!done && this.canPlay(task)) this.begin(step, 0);
    else if (seconds) this.begin(step, Math.max(toMs(seconds), 1));
    else return false;
    return true;
  }

  /** What the player's game says. It is believed about a minigame, and can only end timed work. */
  reported(player: number, report: WorkReport): void {
    const job = this.jobs.of(player);
    if (!job || (job.ms && report !== 'stop')) return;
    if (report === 'won') {
      this.finish(job);
      return;
    }
    this.end(player);
    if (isUnasked(job.step)) {
      this.walkingAway.add(player);
      this.host.core.scheduler.after(WALK_AWAY_MS, () => this.walkingAway.delete(player));
    }
    if (report === 'lost') this.lose(job.step);
  }

  /** Ends whatever the player is doing, with no step. With `list`, only if it is for that list. */
  end(player: number, list?: L): void {
    const job = this.jobs.of(player);
    if (!job || (list && job.step.list !== list)) return;
    this.jobs.delete(job);
    this.poller.stop(job);
    this.host.core.scheduler.cancel(job.alarm);
    this.host.ended(player);
  }

  playChanged(_list: L, task: Task): void {
    if (!task.inPlay && this.jobs.has(task)) this.endAll(this.jobs.on(task));
  }

  taskChanged(_list: L, task: Task, field: keyof Task): void {
    if (!this.jobs.has(task)) return;
    if (field === 'counter') this.endAll(this.jobs.surplus(task));
    else {
      const terms = termsOf(task);
      this.endAll(this.jobs.on(task).filter((job) => job.terms !== terms));
    }
  }

  private endAll(jobs: Job<L>[]): void {
    for (const { step } of jobs) this.end(step.player);
  }

  /** A game that knows of its work reports `stop` instead, so this is a press that came before it knew. */
  private isKeyAgain({ task, way }: Step<L>, job: Job<L>): boolean {
    return way === 'key' && job.step.task === task && job.ms > 0;
  }

  private canPlay(task: Task): boolean {
    const name = workOf(task).minigame?.export;
    if (!name) return false;
    if (runningMinigame(name, (resource) => this.host.isRunning(resource))) return true;
    const choices = name.split('|');
    if (choices.includes(NO_MINIGAME)) return false;
    const resource = choices.map(resourceOf).join(' or ');
    const text = `${resource} is not running, so steps need no minigame ${name}: start it, or remove the minigame`;
    this.host.log.warnOnce(`minigame ${resource}`, text);
    return false;
  }

  private begin(step: Step<L>, ms: number): void {
    const { scheduler, steps } = this.host.core;
    const { task, player } = step;
    // Work that a script or an event begins within the key's reach ends beyond it too.
    const byKey: Step<L> = { ...step, way: 'key' };
    const reach = step.way === 'key' || (!isUnasked(step) && steps.isPossible(byKey)) ? byKey : step;
    const job: Job<L> = { step, reach, ms, terms: termsOf(task) };
    this.jobs.add(job);
    job.alarm = scheduler.after(ms || LONGEST_MINIGAME_MS, () => (ms ? this.timeIsUp(job) : this.end(player)));
    this.poller.start(job, POLL_MS, () => {
      if (!this.canGoOn(job)) this.end(player);
      return POLL_MS;
    });
    this.host.began(step, ms, reach === byKey ? keyReach(task) : undefined);
  }

  private canGoOn({ reach, ms }: Job<L>): boolean {
    const { host } = this;
    if (!host.core.steps.isPossible(reach) || host.isCuffed(reach.player)) return false;
    return ms ? !host.isInVehicle(reach.player) : this.canPlay(reach.task);
  }

  private timeIsUp(job: Job<L>): void {
    const { scheduler } = this.host.core;
    if (this.finishes === 0) scheduler.after(0, () => (this.finishes = 0));
    if (this.finishes++ < FINISHES_PER_TICK) this.finish(job);
    else job.alarm = scheduler.after(0, () => this.timeIsUp(job));
  }

  /** Taking the step again runs every check again. */
  private finish(job: Job<L>): void {
    const { steps } = this.host.core;
    this.end(job.step.player);
    if (job.reach.way !== job.step.way && !steps.isPossible(job.reach)) return;
    this.done = job;
    try {
      steps.take(job.step);
    } finally {
      this.done = undefined;
    }
  }

  private lose(step: Step<L>): void {
    const { list, task, player } = step;
    if (!list.alive) return;
    const tries = workOf(task).minigame?.tries;
    const losses = (task.losses ?? 0) + 1;
    const hasFailed = tries !== undefined && losses >= tries;
    // A script that opens the objective again gives it all its tries.
    task.losses = tries && !hasFailed ? losses : undefined;
    this.host.lost?.(step);
    if (hasFailed && list.alive && task.inPlay) this.host.core.progress.setStatus(list, task, 'failed', { by: player });
  }
}
