import {
  type Countdown,
  type HudView,
  JOURNAL_ALIVE_MS,
  type JournalView,
  type ListView,
  PAGE_JOURNAL,
  PAGE_READY,
  type PageMessage,
  type TaskView,
} from '../../shared/page';
import type { Frame } from '../host/frame';

export type SeenTask = TaskView & { timeLeft?: number };
export type SeenList = Omit<ListView, 'tasks'> & { tasks: SeenTask[]; timeLeft?: number };

function countDown({ ms, running }: Countdown, elapsed: number): Countdown {
  return { ms: running ? Math.max(ms - elapsed, 0) : ms, running };
}

function taskAfter(task: TaskView, elapsed: number): SeenTask {
  const timer = task.timer && countDown(task.timer, elapsed);
  return timer ? { ...task, timer, timeLeft: Math.ceil(timer.ms / 1000) } : task;
}

function listAfter(list: ListView, elapsed: number): SeenList {
  const clock = list.clock && countDown(list.clock, elapsed);
  const tasks = list.tasks.map((task) => taskAfter(task, elapsed));
  return { ...list, tasks, ...(clock && { clock, timeLeft: Math.ceil(clock.ms / 1000) }) };
}

/** Stands in for taskui's page: it loads a tick after the resource starts, announces itself and follows messages. */
export class Page {
  hud: HudView | undefined;
  /** As it was last sent. */
  journal: JournalView | undefined;
  messageCount = 0;
  readonly listeners = new Set<(message: PageMessage) => void>();
  #aliveAt: number | undefined;
  #lists = new Map<string, { view: ListView; at: number }>();

  /** Without `announces`, a real page is expected to post the callback. */
  constructor(
    frame: Frame,
    private readonly clock: { readonly tickCount: number; readonly unixMs: number },
    announces: boolean,
  ) {
    frame.listeners.close.add(() => this.#clear());
    frame.listeners.message.add((json) => this.#follow(JSON.parse(json)));
    if (!announces) return;
    frame.listeners.script.add(() => frame.callback(PAGE_READY, {}, frame.resource));
    frame.listeners.tick.add(() => this.#keepJournalAlive(frame));
  }

  #keepJournalAlive(frame: Frame): void {
    const now = this.clock.tickCount;
    if (!this.journal) this.#aliveAt = undefined;
    else if (now - (this.#aliveAt ?? Number.NEGATIVE_INFINITY) >= JOURNAL_ALIVE_MS) {
      this.#aliveAt = now;
      frame.callback(PAGE_JOURNAL, { action: 'alive' }, frame.resource);
    }
  }

  #clear(): void {
    this.#lists.clear();
    this.hud = undefined;
    this.journal = undefined;
  }

  #follow(message: PageMessage): void {
    this.messageCount++;
    // A message that waited in a stalled page is that much older.
    const at = this.clock.tickCount - Math.max(this.clock.unixMs - (message.sentAt ?? this.clock.unixMs), 0);
    for (const view of message.changed) this.#lists.set(view.key, { view, at });
    const known = this.#lists;
    this.#lists = new Map();
    for (const key of message.order) {
      const list = known.get(key);
      if (!list) throw new Error(`The page was told to show the list ${key}, which it was never sent`);
      this.#lists.set(key, list);
    }
    this.hud = message.hud;
    if (message.journal !== undefined) this.journal = message.journal ?? undefined;
    for (const listener of this.listeners) listener(message);
  }

  get lists(): SeenList[] {
    const now = this.clock.tickCount;
    return Array.from(this.#lists.values(), ({ view, at }) => listAfter(view, now - at));
  }
}
