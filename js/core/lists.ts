import { assignFields, CALLBACKS, LIST_FIELDS } from '../shared/api/fields';
import { Refusal } from '../shared/api/reading';
import type { ListData, ListFields } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import { LIMITS } from '../shared/limits';
import type { Callbacks } from './callbacks';
import { toMs } from './durations';
import type { List } from './model';
import { planTasks } from './plan';
import type { Registry } from './registry';
import type { TaskParts, Tasks } from './tasks';

/** Makes the empty list, with whatever else its side of the network keeps in one. */
export type NewList<L extends List> = (id: Id, serial: number) => L;

/** `Create` and `Update`. */
export class Lists<L extends List> {
  constructor(
    private readonly parts: TaskParts<L>,
    private readonly registry: Registry<L>,
    private readonly callbacks: Callbacks,
    private readonly tasks: Tasks<L>,
  ) {}

  /** `beforeStart` runs once the list exists, and before its first objective starts. */
  create(data: ListData & { isRun?: boolean }, newList: NewList<L>, beforeStart?: (list: L) => void): Id {
    const { countdowns, targets, play } = this.parts;
    const given = data.objectives ?? [];
    const objectives = targets.maker?.plan(given) ?? given;
    const tasks = planTasks(objectives, 0, targets);
    const id = data.id ?? this.registry.newId();
    if (!data.isRun) this.makeRoomFor(id);

    const list = newList(id, this.registry.nextSerial);
    assignFields(LIST_FIELDS, list, data);
    this.setCallbacks(list, data);
    if (data.maxTime && data.maxTime > 0) countdowns.arm(list, undefined, toMs(data.maxTime));
    this.tasks.install(list, tasks, objectives);
    this.registry.add(list);
    play.change(list, beforeStart && (() => beforeStart(list)));
    return id;
  }

  update(list: L, fields: ListFields): void {
    const { listener, outcomes, play } = this.parts;
    assignFields(LIST_FIELDS, list, fields, (name) => listener.headerChanged(list, name));
    if (fields.autoClose !== undefined) outcomes.armClosing(list);
    this.setCallbacks(list, fields);
    listener.updated(
      list,
      CALLBACKS.some((name) => fields[name]),
    );
    if (fields.onTaskStart) play.change(list);
  }

  private setCallbacks(list: L, given: ListFields): void {
    for (const name of CALLBACKS) {
      if (given[name] !== undefined) this.callbacks.set(list, name, given[name] || undefined);
    }
  }

  private makeRoomFor(id: Id): void {
    const { registry } = this;
    const replaced = registry.find(id);
    if (!replaced && registry.size - registry.runs >= LIMITS.lists) {
      throw new Refusal(`there are already ${LIMITS.lists} lists, the limit: destroy those that are finished`);
    }
    if (!replaced) return;
    registry.destroy(replaced);
    // A listener of onDestroy may have taken the id again. Telling it a second time could go on for ever.
    const again = registry.find(id);
    if (again) registry.discard(again);
  }
}
