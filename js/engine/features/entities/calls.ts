// What the functions that change objectives do besides, when those describe entities.
import type { Handlers } from '../../../core/handlers';
import type { Task } from '../../../core/model';
import { planTask, taskOf } from '../../../core/plan';
import type { TaskValues } from '../../../shared/api/fields';
import type { Objective, TaskFields } from '../../../shared/api/records';
import { parentOf, subsOf } from '../../../shared/rules';
import type { Host } from '../../feature';
import type { ServerList } from '../../model';
import { divided, expanded, hasEach, isSpawn, PASSED_DOWN } from './each';
import { relink } from './links';
import type { Maker } from './maker';
import { checkEntity, checkRoom, countSpawns, planEntities } from './plan';

export type EntityCalls = Pick<Handlers, 'AddTask' | 'SetTasks' | 'UpdateTask' | 'OwnEntity'>;

/** The sub-objectives that `each` made. */
const copiesOf = ({ tasks }: ServerList, parent: Task): Task[] =>
  subsOf(tasks, parent).filter(
    ({ id, text, entity }) => isSpawn(entity) && !text && `${id}`.startsWith(`${parent.id}.`),
  );

export function entityCalls(host: Host, maker: Maker): EntityCalls {
  const { calls, core, tell } = host;
  const { registry, tasks, play, targets } = core;

  /** Refuses now whatever would be refused halfway. */
  function tryOut(list: ServerList, kept: Task[], added: Objective[]): void {
    const all = [...kept];
    for (const [at, objective] of added.entries())
      all.push(planTask(objective, all, { key: list.nextKey + at, index: all.length, name: 'task', targets }));
    checkRoom(list, countSpawns(all), 'entity');
  }

  function update(list: ServerList, task: Task, fields: TaskFields): void {
    const { entity, netId } = fields;
    if (entity === undefined && netId === undefined) {
      tasks.update(list, task, fields);
      return;
    }
    checkEntity(entity, list.tasks.slice(0, list.tasks.indexOf(task)), '');
    if (isSpawn(entity)) checkRoom(list, countSpawns(list.tasks.filter((other) => other !== task)) + 1, 'entity');
    tasks.update(list, task, fields);
    if (!list.alive || !list.tasks.includes(task)) return;
    const moved = relink(host, list, task);
    maker.prune(list);
    for (const one of moved) maker.provide(list, one);
  }

  function updateToEach(list: ServerList, task: Task, fields: TaskFields, copies: Task[]): void {
    const [passed, kept] = divided(fields);
    const [had] = divided<TaskValues>(copies[0] ?? task);
    const given = Object.fromEntries(Object.entries(passed).filter(([, value]) => value !== undefined));
    const { id } = task;
    const whole = { id, parent: parentOf(list.tasks, task)?.id, need: fields.need ?? task.need, entity: fields.entity };
    const [parent, ...subs] = expanded({ ...had, ...given, ...whole }, '');
    tryOut(
      list,
      list.tasks.filter((other) => !copies.includes(other)),
      subs,
    );
    // Without its `need` meanwhile, so that the old sub-objectives' going decides nothing.
    update(list, task, { ...kept, entity: false, need: false });
    for (const name of PASSED_DOWN) {
      task[name] = undefined;
      tell.taskChanged(list, task, name);
    }
    for (const copy of copies) tasks.remove(list, copy);
    const next = list.tasks[list.tasks.indexOf(task) + 1];
    for (const sub of subs) tasks.add(list, sub, next?.id);
    tasks.update(list, task, { need: parent?.need });
  }

  return {
    AddTask(caller, id, objective, options): unknown {
      const { entity } = objective;
      const list = (typeof entity === 'string' || isSpawn(entity)) && registry.find(id);
      if (!list) return calls.AddTask(caller, id, objective, options);
      const before = options?.before;
      const index = before === undefined ? undefined : list.tasks.indexOf(taskOf(list, before, 'options.before'));
      checkEntity(entity, list.tasks.slice(0, index), 'task.');
      const added = expanded(objective, 'task.');
      tryOut(list, list.tasks, added);
      play.change(list, () => {
        for (const one of added) tasks.add(list, one, before);
      });
      return true;
    },
    SetTasks(_caller, id, given): unknown {
      const list = registry.find(id);
      const objectives = list ? planEntities(given) : [];
      if (list?.ownedEntities) checkRoom(list, countSpawns(objectives.map(([, one]) => one)), 'objectives');
      if (list) tasks.replace(list, objectives);
      return list && true;
    },
    UpdateTask(caller, id, taskId, fields): unknown {
      const list = registry.find(id);
      const isConcerned = list && (list.made || fields.entity !== undefined || fields.netId !== undefined);
      if (!isConcerned) return calls.UpdateTask(caller, id, taskId, fields);
      const task = taskOf(list, taskId);
      const copies = copiesOf(list, task);
      play.change(list, () => {
        if (hasEach(fields)) return updateToEach(list, task, fields, copies);
        const [passed, kept] = copies.length > 0 ? divided(fields) : [{}, fields];
        update(list, task, kept);
        for (const copy of copies) if (list.alive && list.tasks.includes(copy)) tasks.update(list, copy, passed);
      });
      return true;
    },
    OwnEntity(caller, id, entity): unknown {
      const list = registry.find(id);
      if (list?.made && !list.ownedEntities?.includes(entity)) checkRoom(list, countSpawns(list.tasks) + 1, 'entity');
      return calls.OwnEntity(caller, id, entity);
    },
  };
}
