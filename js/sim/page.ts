import {
  type Countdown,
  type HudView,
  type ListView,
  PAGE_READY,
  type PageMessage,
  type TaskView,
} from '../shared/page';
import type { Machine } from './host/machine';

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
  messageCount = 0;
  readonly listeners = new Set<(message: PageMessage) => void>();
  readonly loadListeners = new Set<() => void>();
  #lists = new Map<string, { view: ListView; at: number }>();
  #state: 'closed' | 'loading' | 'loaded' = 'closed';

  /** Without `announces`, a real page is expected to post the callback. */
  constructor(
    private readonly game: Machine | undefined,
    readonly resource: string,
    private readonly announces: boolean,
  ) {}

  close(): void {
    this.#state = 'closed';
    this.#lists.clear();
    this.hud = undefined;
  }

  load(): void {
    this.close();
    this.#state = 'loading';
    for (const listener of this.loadListeners) listener();
  }

  tick(): void {
    if (this.#state === 'loading' && this.announces) this.callback(PAGE_READY, {}, this.resource);
  }

  /** Returns what the script answered at once. */
  callback(name: string, body: unknown, resource: string): unknown {
    const { game } = this;
    if (resource === this.resource && this.#state === 'loading') this.#state = 'loaded';
    const reference = game?.resources.find(resource)?.nuiCallbacks.get(name);
    if (!game || !reference) return undefined;
    let answer: unknown;
    const respond = (...args: unknown[]): void => {
      if (args.length !== 1) game.fail(resource, `The NUI callback ${name} must answer with exactly one argument`);
      answer = args[0];
    };
    game.references.call(reference, game.own.pack([JSON.parse(JSON.stringify(body)), respond]));
    return answer;
  }

  /** A message for a page that has not loaded is lost. Other resources' pages are not simulated. */
  post(resource: string, json: string): boolean {
    if (resource !== this.resource || this.#state !== 'loaded') return true;
    const message: PageMessage = JSON.parse(json);
    this.messageCount++;
    for (const view of message.changed) this.#lists.set(view.key, { view, at: this.game?.gameTimer ?? 0 });
    const known = this.#lists;
    this.#lists = new Map();
    for (const key of message.order) {
      const list = known.get(key);
      if (!list) throw new Error(`The page was told to show the list ${key}, which it was never sent`);
      this.#lists.set(key, list);
    }
    this.hud = message.hud;
    for (const listener of this.listeners) listener(message);
    return true;
  }

  get lists(): SeenList[] {
    const now = this.game?.gameTimer ?? 0;
    return Array.from(this.#lists.values(), ({ view, at }) => listAfter(view, now - at));
  }
}
