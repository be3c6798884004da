import type { Log } from '../../core/log';
import type { Task } from '../../core/model';
import { reasonOf } from '../../shared/console-text';
import { metresBetween } from '../../shared/distance';
import { forEachSurely } from '../../shared/each';
import type { Messages } from '../../shared/locales/en';
import type { PromptView } from '../../shared/page';
import { parentOf } from '../../shared/rules';
import type { WorkReport } from '../../shared/wire';
import { LONGEST_MINIGAME_MS, runningMinigame, workOf } from '../../shared/work';
import type { HeldList } from '../list';
import type { Prompt } from '../screen/prompt';
import type { Spot } from '../world/spots';
import type { WorkGame } from './ports';

/** Work ends when the side that times it says so, or this long after it should have. */
const OVERDUE_MS = 5000;
/** A minigame may use the prompt's key itself. After this long the key gives it up, as it may never answer. */
const KEY_IS_MINIGAMES_MS = 10_000;

/** What the server, or the core of a player's own lists, has this game do. */
export interface Order {
  /** As it is now, while it is on the screen. */
  list(): HeldList | undefined;
  taskKey: number;
  /** 0 for the minigame. */
  ms: number;
  metres?: number;
  /** The same function for all orders from one side. */
  report(report: WorkReport): void;
}

export interface WorkerHost {
  game: WorkGame;
  prompt: Pick<Prompt, 'hold' | 'notify'>;
  log: Log;
  words(): Messages;
}

interface Current extends Order {
  beganAt: number;
  progress: PromptView['progress'];
  /** As the prompt has it. */
  text?: string;
  undo: (() => void)[];
}

/** The player at work: the bar, the animation, the busy flag and the minigame. It decides no step. */
export class Worker {
  private current: Current | undefined;
  private begun = 0;

  constructor(private readonly host: WorkerHost) {}

  begin(order: Order): void {
    const { game, prompt, log } = this.host;
    const { ms, report } = order;
    this.end(report);
    const task = this.taskOf(order);
    if (this.current || !task || this.isHindered(task, ms)) {
      report('stop');
      return;
    }
    const progress = ms ? { id: ++this.begun, ms, startedAt: game.unixMs() } : undefined;
    const undo = [
      () => prompt.hold(undefined),
      game.wakeIn((ms || LONGEST_MINIGAME_MS) + OVERDUE_MS, () => this.stop()),
    ];
    const current = { ...order, beganAt: game.now(), progress, undo };
    this.current = current;
    this.show(current, task, true);
    const { seconds, anim, minigame } = workOf(task);
    // With no timed work to follow, the minigame is the work.
    if (ms || !seconds) {
      undo.push(game.markBusy());
      const missing = (what: string): void => log.warnOnce(what, `${what} did not load, and work goes on without it`);
      if (anim) undo.push(game.playAnimation(anim, missing));
    }
    if (!ms && minigame) this.play(current, minigame.export, minigame.args ?? []);
  }

  /** Ends what the side with this `report` began, without telling it. */
  end(report: Order['report']): void {
    const { current } = this;
    if (current?.report !== report) return;
    this.current = undefined;
    forEachSurely(current.undo, (undo) => undo());
  }

  stop(why: WorkReport = 'stop'): void {
    const report = this.current?.report;
    if (!report) return;
    try {
      this.end(report);
    } finally {
      report(why);
    }
  }

  /** At each look at the game. */
  look(spots: readonly Spot[]): void {
    const { current } = this;
    if (!current) return;
    const { ms, metres } = current;
    const task = this.taskOf(current);
    const spot = spots.find((spot) => spot.task === task);
    const isAway = metres && spot && metresBetween(spot.player, spot.place) > metres;
    if (!task || isAway || this.isHindered(task, ms)) this.stop();
    else this.show(current, task);
  }

  private taskOf({ list, taskKey }: Order): Task | undefined {
    return list()?.tasks.find(({ key, inPlay }) => key === taskKey && inPlay);
  }

  private isHindered({ whileDown }: Task, ms: number): boolean {
    const { game } = this.host;
    return (!whileDown && game.isDead()) || game.isCuffed() || (ms > 0 && game.isInVehicle());
  }

  private show(current: Current, task: Task, isFirst?: boolean): void {
    const { game, prompt, words } = this.host;
    const { progress, beganAt } = current;
    const list = current.list();
    const label = task.text || (list && (parentOf(list.tasks, task)?.text || list.title)) || '';
    const hasKey = (progress || game.now() >= beganAt + KEY_IS_MINIGAMES_MS) && !game.isPageFocused();
    const text = hasKey ? (progress ? label : words().cancel) : undefined;
    if (!isFirst && text === current.text) return;
    current.text = text;
    prompt.hold({ view: text === undefined ? undefined : { text, progress }, pressed: () => hasKey && this.stop() });
  }

  private play(current: Current, name: string, args: unknown[]): void {
    const { game, prompt, log, words } = this.host;
    game.playMinigame(
      runningMinigame(name, game.isRunning) ?? name,
      args,
      (result) => this.current === current && this.stop(result === true ? 'won' : 'lost'),
      (error) => {
        log.complain(`the minigame ${name} failed, which is no loss: ${reasonOf(error)}`);
        if (this.current !== current) return;
        this.stop();
        prompt.notify(words().notNow, true);
      },
    );
  }
}
