import { Refusal } from '../shared/api/reading';
import { CALLBACKS, type ListData, type ListFields } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import { LIMITS } from '../shared/limits';
import type { Callbacks } from './callbacks';
import type { Countdowns } from './countdowns';
import { toMs } from './durations';
import type { ListListener } from './listener';
import { DEFAULT_POSITION, type List, type Task } from './model';
import { planTask } from './objectives';
import type { Progress } from './progress';
import type { Registry } from './registry';

/** Makes the empty list, with whatever else its side of the network keeps in one. */
export type NewList<L extends List> = (id: Id, serial: number) => L;

/** `Create` and `Update`. */
export class Lists<L extends List> {
  constructor(
    private readonly listener: ListListener<L>,
    private readonly registry: Registry<L>,
    private readonly callbacks: Callbacks,
    private readonly countdowns: Countdowns<L>,
    private readonly progress: Progress<L>,
  ) {}

  create(data: ListData, newList: NewList<L>): Id {
    const objectives = data.objectives ?? [];
    const tasks: Task[] = [];
    for (const [key, objective] of objectives) tasks.push(planTask(objective, tasks, key));
    const id = data.id ?? this.registry.newId();
    this.makeRoomFor(id);

    const list = newList(id, this.registry.nextSerial);
    list.title = data.title ?? '';
    list.description = data.description ?? '';
    list.position = data.position ?? DEFAULT_POSITION;
    list.accent = data.accent;
    list.autoClose = data.autoClose;
    list.failOnTimeout = data.failOnTimeout ?? false;
    for (const name of CALLBACKS) if (data[name]) this.callbacks.set(list, name, data[name]);
    if (data.maxTime && data.maxTime > 0) this.countdowns.arm(list, undefined, toMs(data.maxTime));
    for (const task of tasks) {
      const timerSeconds = objectives[task.index]?.[1].timer?.timeLeft ?? 0;
      list.tasks.push(task);
      if (timerSeconds > 0) this.countdowns.arm(list, task, toMs(timerSeconds));
    }
    this.registry.add(list);
    return id;
  }

  update(list: L, fields: ListFields): void {
    const { listener, progress, callbacks } = this;
    if (fields.title !== undefined) list.title = fields.title || '';
    if (fields.description !== undefined) list.description = fields.description || '';
    if (fields.position !== undefined) list.position = fields.position || DEFAULT_POSITION;
    if (fields.accent !== undefined) list.accent = fields.accent || undefined;
    for (const name of ['title', 'description', 'position', 'accent'] as const) {
      if (fields[name] !== undefined) listener.headerChanged(list, name);
    }
    list.failOnTimeout = fields.failOnTimeout ?? list.failOnTimeout;
    const { autoClose } = fields;
    if (autoClose !== undefined) progress.setAutoClose(list, autoClose === false ? undefined : autoClose);
    for (const name of CALLBACKS) if (fields[name] !== undefined) callbacks.set(list, name, fields[name] || undefined);
    const gainedCallback = CALLBACKS.some((name) => fields[name]);
    listener.configured(list, gainedCallback);
  }

  private makeRoomFor(id: Id): void {
    const { registry } = this;
    const replaced = registry.find(id);
    if (!replaced && registry.size >= LIMITS.lists) {
      throw new Refusal(`there are already ${LIMITS.lists} lists, the limit: destroy those that are finished`);
    }
    if (!replaced) return;
    registry.destroy(replaced);
    // A listener of onDestroy may have taken the id again. Telling it a second time could go on for ever.
    const usurper = registry.find(id);
    if (usurper) registry.discard(usurper);
  }
}
