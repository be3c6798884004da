import type { Id } from '../shared/api/values';
import type { Alarms } from './alarms';
import type { Callbacks } from './callbacks';
import type { Changes } from './changes';
import type { List } from './model';
import type { Audience } from './viewers/audience';

export type ListBasics = Pick<
  List,
  'id' | 'owner' | 'persist' | 'publish' | 'title' | 'description' | 'position' | 'accent' | 'autoClose'
>;

/** Every list, oldest first, and the two ends of a list's life. */
export class Registry {
  private readonly lists = new Map<string, List>();
  private lastSerial = 0;

  constructor(
    private readonly alarms: Alarms,
    private readonly changes: Changes,
    private readonly callbacks: Callbacks,
    private readonly audience: Audience,
  ) {}

  get size(): number {
    return this.lists.size;
  }

  find(id: Id): List | undefined {
    return this.lists.get(String(id));
  }

  all(): List[] {
    return [...this.lists.values()];
  }

  /** A restored list brings its serial along. */
  add(basics: ListBasics, serial = this.lastSerial + 1): List {
    const list: List = {
      id: basics.id,
      handle: this.changes.outbox.takeHandle(),
      serial,
      owner: basics.owner,
      persist: basics.persist,
      publish: basics.publish,
      alive: true,
      title: basics.title,
      description: basics.description,
      position: basics.position,
      accent: basics.accent,
      tasks: [],
      tasksById: new Map(),
      timer: undefined,
      paused: false,
      callbacks: {},
      completed: false,
      autoClose: basics.autoClose,
      closing: undefined,
      orphan: undefined,
      overdue: [],
      shownTo: new Map(),
      hiddenFrom: undefined,
      everyone: false,
      groups: [],
      viewers: new Set(),
    };
    this.lastSerial = Math.max(this.lastSerial, serial);
    this.lists.set(String(list.id), list);
    this.changes.content(list);
    return list;
  }

  destroy(list: List): void {
    if (!list.alive) return;
    this.discard(list);
    this.callbacks.scripts.raise('Destroy', [list.id]);
  }

  /** Ends a list without a word to scripts. */
  discard(list: List): void {
    list.alive = false;
    this.lists.delete(String(list.id));
    for (const { timer } of [list, ...list.tasks]) this.alarms.cancel(timer?.alarm);
    this.alarms.cancel(list.closing);
    this.alarms.cancel(list.orphan?.patience);
    this.audience.clear(list);
    this.callbacks.release(list);
    this.changes.removed(list);
  }
}
