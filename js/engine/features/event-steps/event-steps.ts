import type { Task } from '../../../core/model';
import { DeferredJob } from '../../../core/scheduler';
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
  /** What stops listening to each. */
  private readonly listened = new Map<string, () => void>();
  private readonly unused = new Set<string>();
  private readonly pruning: DeferredJob;

  constructor(private readonly host: Pick<Host, 'ports' | 'roster' | 'core' | 'scheduler' | 'admitsStep'>) {
    this.pruning = new DeferredJob(host.scheduler, () => this.prune());
  }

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
    const before = this.namesOf.get(task) ?? [];
    const fields = isInPlay ? (['event', 'netEvent'] as const) : [];
    const names = fields.flatMap((field) => eventsOf(task, field).map((event) => this.listen(field, event)));
    for (const name of before) this.waiting.delete(name, task);
    for (const name of names) this.waiting.add(name, task);
    if (names.length > 0) this.namesOf.set(task, names);
    else this.namesOf.delete(task);
    for (const name of before) this.unused.add(name);
    if (before.length > 0) this.pruning.request();
  }

  private listen(field: EventField, event: string): string {
    const name = `${field} ${event}`;
    if (this.listened.has(name)) return name;
    const { roster, ports } = this.host;
    const heard = (player: () => number | undefined): void => {
      const source = this.waiting.count(name) > 0 ? player() : undefined;
      const connection = source === undefined ? undefined : roster.find(source);
      if (connection) this.take(connection, field, event);
    };
    const { onLocal, onClient } = ports.events;
    this.listened.set(
      name,
      field === 'event' ? onLocal(event, heard) : onClient(event, (sender) => heard(() => sender)),
    );
    return name;
  }

  /** A tick later, or the next objective's new listener would hear the very event that ended this one. */
  private prune(): void {
    for (const name of this.unused) {
      if (this.waiting.count(name) > 0) continue;
      this.listened.get(name)?.();
      this.listened.delete(name);
    }
    this.unused.clear();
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
