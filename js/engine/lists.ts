// `Create` and `Update`.
import { Refusal } from '../shared/api/arguments';
import { CALLBACKS, type ListData, type ListFields } from '../shared/api/records';
import type { Id } from '../shared/api/values';
import { LIMITS } from '../shared/limits';
import { HeaderSlot } from '../shared/wire';
import type { List, Task } from './model';
import { planTask } from './objectives';
import type { Parts } from './parts';
import { toMs } from './time';

const DEFAULT_POSITION = 'right';

export function createList(parts: Parts, owner: string, data: Partial<ListData>): Id {
  const { registry, objectives, timers, callbacks } = parts;
  if (data.persist && data.id === undefined) throw new Refusal('id is required when persist is set');
  const planned = new Map<string, Task>();
  const tasks = Array.from(data.objectives ?? [], ([key, objective]) => {
    const task = planTask(objective, planned, `objectives[${key}]`);
    planned.set(String(task.id), task);
    return { task, timerSeconds: objective.timer?.timeLeft };
  });
  const id = data.id ?? parts.nextId();
  const replaced = registry.find(id);
  if (!replaced && registry.size >= LIMITS.lists) {
    throw new Refusal(`the server already has ${LIMITS.lists} lists, the limit: destroy those that are finished`);
  }

  if (replaced) registry.destroy(replaced);
  // A listener of onDestroy may have taken the id again. Telling it a second time could go on for ever.
  const usurper = registry.find(id);
  if (usurper) registry.discard(usurper);

  const list = registry.add({
    id,
    owner,
    persist: data.persist ?? false,
    publish: data.publish ?? false,
    title: data.title ?? '',
    description: data.description ?? '',
    position: data.position ?? DEFAULT_POSITION,
    accent: data.accent,
    autoClose: data.autoClose,
  });
  for (const name of CALLBACKS) if (data[name]) callbacks.set(list, name, data[name]);
  if (data.maxTime && data.maxTime > 0) timers.start(list, undefined, toMs(data.maxTime));
  for (const { task, timerSeconds } of tasks) objectives.append(list, task, timerSeconds);
  return id;
}

export function updateList({ changes, progress, callbacks, expiries }: Parts, list: List, fields: ListFields): void {
  if (fields.title !== undefined) list.title = fields.title || '';
  if (fields.description !== undefined) list.description = fields.description || '';
  if (fields.position !== undefined) list.position = fields.position || DEFAULT_POSITION;
  if (fields.accent !== undefined) list.accent = fields.accent || undefined;
  for (const name of ['title', 'description', 'position', 'accent'] as const) {
    if (fields[name] !== undefined) changes.drawn(list, undefined, HeaderSlot[name]);
  }
  if (fields.autoClose !== undefined)
    progress.setAutoClose(list, fields.autoClose === false ? undefined : fields.autoClose);
  for (const name of CALLBACKS) if (fields[name] !== undefined) callbacks.set(list, name, fields[name] || undefined);
  if (CALLBACKS.some((name) => fields[name])) expiries.adopt(list);
  changes.internal(list);
}
