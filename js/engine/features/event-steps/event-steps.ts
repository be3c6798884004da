import type { Task } from '../../../core/model';
import type { Feature, Host } from '../../feature';
import type { Connection, ServerList } from '../../model';
import { Multimap } from '../../viewers/multimap';

type EventField = 'event' | 'netEvent';

const eventsOf = (task: Task, field: EventField): string[] => [task[field] ?? []].flat();

/** `event` and `netEvent`: other resources' events take steps. */
export class EventSteps implements Feature {
  /** By field and event, such as `event shop:paid`. */
  private readonly waiting = new Multimap<Task>();
  private readonly namesOf = new Map<Task, string[]>();
  private readonly listened = new Set<string>();

  constructor(private readonly host: Pick<Host, 'ports' | 'roster' | 'core' | 'admitsStep'>) {}

  playChanged(_list: ServerList, task: Task): void {
    if (task.event || task.netEvent) this.index(task, Boolean(task.inPlay));
  }

  taskChanged(_list: ServerList, task: Task, field: keyof Task): void {
    if (field === 'event' || field === 'netEvent') this.index(task, Boolean(task.inPlay));
  }

  removed(list: ServerList): void {
    for (const task of list.tasks) if (task.event || task.netEvent) this.index(task, false);
  }

  private index(task: Task, isInPlay: boolean): void {
    for (const name of this.namesOf.get(task) ?? []) this.waiting.delete(name, task);
    this.namesOf.delete(task);
    if (!isInPlay || !(task.event || task.netEvent)) return;
    const names = (['event', 'netEvent'] as const).flatMap((field) =>
      eventsOf(task, field).map((event) => this.listen(field, event)),
    );
    for (const name of names) this.waiting.add(name, task);
    this.namesOf.set(task, names);
  }

  private listen(field: EventField, event: string): string {
    const name = `${field} ${event}`;
    if (this.listened.has(name)) return name;
    this.listened.add(name);
    const heard = (player: () => number | undefined): void => {
      const source = this.waiting.count(name) > 0 ? player() : undefined;
      const connection = source === undefined ? undefined : this.host.roster.find(source);
      if (connection) this.take(connection, field, event);
    };
    if (field === 'event') this.host.ports.events.onLocal(event, heard);
    else this.host.ports.events.onClient(event, (sender) => heard(() => sender));
    return name;
  }

  /** One event takes at most one step of each list. */
  private take(connection: Connection, field: EventField, event: string): void {
    const waiting = [...connection.screen].flatMap((list) => {
      const tasks = list.tasks.filter((task) => task.inPlay && eventsOf(task, field).includes(event));
      return tasks.length > 0 ? { list, tasks } : [];
    });
    if (waiting.length === 0 || (field === 'netEvent' && !this.host.admitsStep(connection))) return;
    const { steps } = this.host.core;
    for (const { list, tasks } of waiting) {
      tasks.some((task) =>
        ['counted', 'held'].includes(steps.take({ list, task, player: connection.source, way: field })),
      );
    }
  }
}
