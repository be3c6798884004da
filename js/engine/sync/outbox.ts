import type { Task } from '../../core/model';
import { DeferredJob, type Scheduler } from '../../core/scheduler';
import { isVisible } from '../../shared/rules';
import { Update } from '../../shared/wire';
import type { Connection, ServerList } from '../model';
import type { Transport } from '../ports';
import { type Access, accessOf, encodeList, FOR_MEMBERS, headerSlotOf, taskSlotOf } from './encode';
import type { FullAnswers } from './full-answers';
import { type Marks, patchOf } from './patch';

interface Pending extends Marks {
  bubble: number;
  /** Who gained or lost the list, or has another part in it, and whether they had it before this tick. */
  moved: Map<Connection, boolean> | undefined;
}

type Kind = [access: Access, connections: Iterable<Connection>];

/** Sorts viewers by what they may see. A role matters only in a whole list: no change to a list alters one. */
function kindsOf(list: ServerList, connections: Iterable<Connection>, byRole: boolean): Kind[] {
  if (!list.hasParts && !list.payment) return [[{}, connections]];
  const kinds = new Map<string, [Access, Connection[]]>();
  const payouts = new Map<unknown, number>();
  for (const connection of connections) {
    const access = accessOf(list, connection);
    if (!payouts.has(access.payout)) payouts.set(access.payout, payouts.size);
    const name = access.watch ? '' : `${payouts.get(access.payout)} ${byRole ? (access.role ?? '') : ''}`;
    const kind = kinds.get(name);
    if (kind) kind[1].push(connection);
    else kinds.set(name, [access, [connection]]);
  }
  return [...kinds.values()];
}

/** Notes what changed, and once a tick sends each changed list's latest values, packed once for each kind of viewer. */
export class Outbox {
  /** While lists are restored at start: every client restarts with taskui, and asks for its own. */
  isMuted = false;
  private readonly pending = new Map<ServerList, Pending>();
  private readonly freeHandles: number[] = [];
  private handles = 0;
  private readonly flushing: DeferredJob;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly transport: Transport,
    private readonly fullAnswers: FullAnswers,
  ) {
    this.flushing = new DeferredJob(scheduler, () => this.flush());
  }

  added(list: ServerList): void {
    list.handle = this.freeHandles.pop() ?? this.handles++;
  }

  /** A field that has no slot is one that no viewer sees. */
  headerChanged(list: ServerList, name: string): void {
    const header = headerSlotOf(name) === undefined ? undefined : this.marksOf(list)?.header;
    if (header && !header.includes(name)) header.push(name);
  }

  taskChanged(list: ServerList, task: Task, name: string): void {
    const tasks = taskSlotOf(name) === undefined ? undefined : this.marksOf(list)?.tasks;
    if (!tasks || !isVisible(list.tasks, task)) return;
    const names = tasks.get(task);
    if (!names) tasks.set(task, [name]);
    else if (names !== 'whole' && !names.includes(name)) names.push(name);
  }

  taskAdded(list: ServerList, task: Task): void {
    this.marksOf(list)?.tasks.set(task, 'whole');
  }

  reordered(list: ServerList): void {
    const marks = this.marksOf(list);
    if (marks) marks.isReordered = true;
  }

  flashed(list: ServerList, seconds: number): void {
    const marks = this.marksOf(list);
    if (marks) marks.bubble += seconds;
  }

  viewerMoved(list: ServerList, connection: Connection, hadIt: boolean): void {
    if (this.isMuted) return;
    const pending = this.pendingOf(list);
    pending.moved ??= new Map();
    if (!pending.moved.has(connection)) pending.moved.set(connection, hadIt);
  }

  /** The handle stays taken until the list's viewers have been told that it has gone. */
  removed(list: ServerList): void {
    if (!this.pending.has(list)) this.freeHandles.push(list.handle);
  }

  resynced(connection: Connection): void {
    if (!this.fullAnswers.hasWaiting) this.flushing.request();
    this.fullAnswers.add(connection);
  }

  private marksOf(list: ServerList): Pending | undefined {
    return list.viewers.size === 0 || this.isMuted ? undefined : this.pendingOf(list);
  }

  private pendingOf(list: ServerList): Pending {
    let pending = this.pending.get(list);
    if (!pending) {
      if (this.pending.size === 0) this.flushing.request();
      pending = { header: [], tasks: new Map(), isReordered: false, bubble: 0, moved: undefined };
      this.pending.set(list, pending);
    }
    return pending;
  }

  private flush(): void {
    const now = this.scheduler.now();
    const lists = [...this.pending];
    this.pending.clear();
    try {
      for (const [list, pending] of lists) {
        if (!list.alive) this.freeHandles.push(list.handle);
        this.sendList(list, pending, now);
      }
      this.fullAnswers.sendSome((connection) => this.resynced(connection));
    } finally {
      if (this.fullAnswers.hasWaiting) this.flushing.request();
    }
  }

  private sendList(list: ServerList, pending: Pending, now: number): void {
    const { transport } = this;
    const { moved } = pending;
    const flashed = Math.round(pending.bubble * 1000) / 1000;
    const flash: [number?] = flashed === 0 ? [] : [flashed];
    const gained: Connection[] = [];
    const lost: Connection[] = [];
    for (const [connection, hadIt] of moved ?? []) {
      if (list.viewers.has(connection)) gained.push(connection);
      else if (hadIt && connection.connected) lost.push(connection);
    }
    if (lost.length > 0) transport.send([Update.remove, list.handle], lost);
    for (const [access, to] of gained.length > 0 ? kindsOf(list, gained, true) : []) {
      transport.send([Update.show, encodeList(list, access), now, ...flash], to);
    }
    if (gained.length === list.viewers.size) return;

    const others = moved
      ? [...list.viewers.keys()].filter((connection) => !moved.has(connection))
      : list.viewers.keys();
    const differs = pending.header.some((name) => FOR_MEMBERS.has(name));
    for (const [access, to] of differs ? kindsOf(list, others, false) : [[{}, others] as Kind]) {
      const header = access.watch ? pending.header.filter((name) => !FOR_MEMBERS.has(name)) : pending.header;
      const { changes, carriesTime } = patchOf(list, differs ? { ...pending, header } : pending, access);
      const times: [number?, number?] = flashed !== 0 || carriesTime ? [now, ...flash] : [];
      if (changes.length > 0 || flashed !== 0) transport.send([Update.patch, list.handle, changes, ...times], to);
    }
  }
}
