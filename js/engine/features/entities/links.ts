// Which objectives share which entity.
import type { Task } from '../../../core/model';
import type { Spawn } from '../../../shared/api/spawn';
import { isSameId } from '../../../shared/api/values';
import { quoted } from '../../../shared/console-text';
import { isOpen, parentOf } from '../../../shared/rules';
import type { EntityKind } from '../../../shared/spawns';
import type { Host } from '../../feature';
import type { Made, ServerList } from '../../model';
import { isSpawn } from './each';

export const madeOf = ({ made }: ServerList, { key }: Task): Made | undefined =>
  made?.find(({ keys }) => keys.includes(key));

export const usersOf = ({ tasks }: ServerList, { keys }: Made): Task[] => tasks.filter(({ key }) => keys.includes(key));

export function modelOf({ vehicle, ped, object }: Spawn): [kind: EntityKind, model: string | number] {
  if (vehicle !== undefined) return ['vehicle', vehicle];
  return ped === undefined ? ['object', object ?? 0] : ['ped', ped];
}

function warnUnderSideObjective({ log }: Pick<Host, 'log'>, { owner, tasks }: ServerList, task: Task): void {
  const parent = parentOf(tasks, task);
  if (!parent?.optional || parent.status === 'active') return;
  const problem = `the entities under the optional objective ${quoted(parent.id)} are made only once it is set to active`;
  const text = `${owner}: ${problem}: remove optional, or give each place an optional objective of its own`;
  log.warnCaller(text, text);
}

/** Notes an objective that describes an entity, or names an earlier one's. Does nothing the second time. */
export function link(host: Pick<Host, 'core' | 'tell' | 'log'>, list: ServerList, task: Task): void {
  const { entity } = task;
  if (typeof entity !== 'string' && !isSpawn(entity)) return;
  if (task.target?.handle || madeOf(list, task)) return;
  if (isSpawn(entity)) {
    list.made = [...(list.made ?? []), { spawn: entity, keys: [task.key], makes: 0 }];
    warnUnderSideObjective(host, list, task);
    return;
  }
  const source = list.tasks.find(({ id }) => isSameId(id, entity));
  if (!source) return;
  madeOf(list, source)?.keys.push(task.key);
  task.target = { ...source.target };
  host.core.targets.expect(list, task);
  host.tell.taskChanged(list, task, 'target');
  host.core.conditions.watch(list, task);
}

/** After `UpdateTask` has given an objective another entity. Gives it and the open objectives that have moved with it. */
export function relink(host: Pick<Host, 'core' | 'tell' | 'log'>, list: ServerList, changed: Task): Task[] {
  const moved = [changed];
  for (const task of list.tasks.slice(list.tasks.indexOf(changed) + 1)) {
    const { entity } = task;
    if (typeof entity !== 'string' || !isOpen(task) || !moved.some(({ id }) => isSameId(id, entity))) continue;
    task.target = {};
    moved.push(task);
  }
  for (const task of moved) {
    const before = madeOf(list, task);
    if (before) before.keys = before.keys.filter((key) => key !== task.key);
    link(host, list, task);
  }
  return moved;
}
