import { toMs } from '../../../core/durations';
import type { Task } from '../../../core/model';
import type { Alarm } from '../../../core/scheduler';
import type { Feature, Host } from '../../feature';
import type { ServerList } from '../../model';
import { markOf } from './format';
import type { MissionParts } from './parts';

/** A player can stay in a spawn menu for ever, so only a script's pause counts. */
const isCounting = ({ paused, run, timer, tasks }: ServerList): boolean =>
  (paused && !run?.waitsForSpawn) ||
  [timer, ...tasks.map((task) => task.timer)].some((one) => one?.endsAt !== undefined);

/** A time limit that ran out, or an entity that could not be made, is nobody's doing. */
const failedByItself = (list: ServerList, task: Task): boolean =>
  task.status === 'failed' && (Boolean(task.timeLimit && !task.timer) || Boolean(list.isUnmade));

/** Whether anything is being done in a run, so that nobody can hold a mission against the others. */
export class Activity implements Feature {
  private readonly alarms = new Map<ServerList, Alarm>();

  constructor(
    private readonly host: Pick<Host, 'scheduler' | 'core'>,
    private readonly parts: Pick<MissionParts, 'cooldowns' | 'runs'>,
  ) {}

  readonly created = this.watch;
  readonly restored = this.watch;
  readonly decided = this.removed;
  readonly taskAdded = this.noteChange;
  readonly reordered = this.noteChange;

  removed(list: ServerList): void {
    this.host.scheduler.cancel(this.alarms.get(list));
    this.alarms.delete(list);
  }

  headerChanged(list: ServerList, field: keyof ServerList): void {
    if (field === 'paused' || field === 'timer') this.noteChange(list);
  }

  taskChanged(list: ServerList, task: Task, field: keyof Task): void {
    // Walking in and out of a place, or driving about, is no progress.
    if (!list.run || field === 'target' || field === 'tally' || (field === 'timer' && task.stayFor)) return;
    this.noteChange(list);
    const isProgress = field === 'counter' || (field === 'status' && !failedByItself(list, task));
    if (!isProgress || !list.run.untouchedBy || list.outcome || this.parts.runs.isStarting(list)) return;
    list.run.untouchedBy = undefined;
    this.parts.cooldowns.runChanged(list.run);
  }

  /** Those who quit are among them too. */
  audienceChanged(list: ServerList): void {
    const { run } = list;
    const known = run?.untouchedBy;
    if (!run?.cooldown || !known || list.outcome || !list.alive) return;
    const members = [...list.shownTo].flatMap(([person, { watch }]) => (watch ? [] : markOf(person)));
    const added = members.filter((mark) => !known.includes(mark));
    if (added.length === 0) return;
    run.untouchedBy = [...known, ...added];
    this.parts.cooldowns.runChanged(run);
  }

  private noteChange(list: ServerList): void {
    if (list.run?.idleSeconds) list.run.changedAtMs = this.host.scheduler.now() - list.createdAt;
  }

  private watch(list: ServerList): void {
    const { run } = list;
    if (!run?.idleSeconds || list.outcome) return;
    const { scheduler, core } = this.host;
    const limit = toMs(run.idleSeconds);
    const left = (): number => list.createdAt + (run.changedAtMs ?? 0) + limit - scheduler.now();
    const look = (): void => {
      if (isCounting(list)) this.noteChange(list);
      if (left() > 0) this.watch(list);
      else core.outcomes.fail(list, 'idle');
    };
    scheduler.cancel(this.alarms.get(list));
    this.alarms.set(list, scheduler.after(Math.max(left(), 0), look));
  }
}
