import type { Clock } from './clock';
import { Functions } from './functions';
import { type ListenerOrder, Listeners } from './listeners';
import type { Side } from './manifest';
import type { PlayerState } from './player-state';
import { References } from './references';
import type { Resource, Watcher } from './resource';
import { type Lifecycle, Resources } from './resources';
import type { GameEvent, Language, Runtime } from './runtime';
import { type Kvp, Store } from './store';

const MAX_NESTING = 120;

/** Packed values by `bag/key`. */
export type Bags = Map<string, Uint8Array>;

type Player = PlayerState & { readonly id: number };

export interface MachineParts {
  /** Whose game it is. The server has none. */
  player: Player | undefined;
  clock: Clock;
  kvp: Kvp | undefined;
  bags: Bags;
  lifecycle: Lifecycle;
  /** Where uncaught errors are listed. */
  errors: string[];
  listenerOrder: ListenerOrder;
  deadReferencesThrow: boolean;
  nextHandle(): number;
  unheard(event: GameEvent): void;
  skipsMissing(owner: string, file: string): boolean;
  isRepeat(resource: string, message: string): boolean;
  createRuntime(resource: Resource, language: Language): Runtime;
}

/** One FiveM process: the server, or a player's game. */
export class Machine {
  readonly side: Side;
  readonly resources: Resources;
  readonly references: References;
  /** Packs and unpacks for the simulator and the test, whose functions scripts may call. */
  readonly own: Functions;
  readonly store: Store;
  readonly bags: Bags;
  readonly console: string[];
  readonly clock: Clock;
  readonly createRuntime: MachineParts['createRuntime'];
  readonly skipsMissing: MachineParts['skipsMissing'];
  readonly listeners: Listeners;
  readonly #unheard: MachineParts['unheard'];
  readonly #isRepeat: MachineParts['isRepeat'];
  readonly #player: Player | undefined;
  readonly #errors: string[];
  readonly #callers: (Resource | undefined)[] = [];
  #queue: GameEvent[] = [];
  cancelled = false;
  wasCancelled = false;
  /** What the Lua function that has just thrown leaves for its caller. */
  errorForCaller: string | undefined;

  constructor(parts: MachineParts) {
    const { player } = parts;
    this.side = player ? 'client' : 'server';
    this.console = player?.console ?? [];
    this.resources = new Resources(this, parts.lifecycle);
    this.listeners = new Listeners(this.resources.all, parts.listenerOrder);
    this.references = new References(parts.nextHandle, parts.deadReferencesThrow);
    this.own = new Functions(this, undefined);
    this.store = new Store(parts.kvp);
    this.bags = parts.bags;
    this.clock = parts.clock;
    this.createRuntime = parts.createRuntime;
    this.skipsMissing = parts.skipsMissing;
    this.#unheard = parts.unheard;
    this.#isRepeat = parts.isRepeat;
    this.#player = player;
    this.#errors = parts.errors;
  }

  /** The resource that called the one now running. */
  get invoker(): Resource | undefined {
    return this.#callers.at(-2);
  }

  /** The line of the script that has called the resource now running, by whatever way. */
  get callerPosition(): string | undefined {
    const caller = this.#callers.findLast((resource) => resource !== this.#callers.at(-1));
    return caller?.runtimes.map((runtime) => runtime.position?.()).find(Boolean);
  }

  enter<Result>(resource: Resource | undefined, action: () => Result): Result {
    if (this.#callers.length >= MAX_NESTING) throw new Error('Events or exports call each other without end');
    this.#callers.push(resource);
    try {
      return action();
    } finally {
      this.#callers.pop();
    }
  }

  print(message: string): void {
    for (const line of message.split('\n')) this.console.push(line);
  }

  fail(resource: string, message: string): void {
    if (this.#isRepeat(resource, message)) return;
    this.print(`^1SCRIPT ERROR: ${message}^7`);
    this.#errors.push(`[${resource}${this.#player ? `, player ${this.#player.id}` : ''}] ${message}`);
  }

  /** Returns false when a handler cancelled the event. */
  dispatch(event: GameEvent): boolean {
    const outer = this.cancelled;
    this.cancelled = false;
    this.#player?.noteChat(event);
    let isHeard = false;
    for (const { events, usage, runtimes } of this.listeners.candidates(event.name)) {
      if (!events.has(event.name)) continue;
      isHeard = true;
      if (event.fromNet) usage.wakeUps++;
      for (const runtime of this.listeners.order === 'oldest' ? runtimes : runtimes.toReversed())
        runtime.deliver(event);
    }
    if (!isHeard) this.#unheard(event);
    this.wasCancelled = this.cancelled;
    this.cancelled = outer;
    return !this.wasCancelled;
  }

  emit(name: string, ...args: unknown[]): boolean {
    return this.dispatch({ name, payload: this.own.pack(args), sender: '', fromNet: false });
  }

  emitNextTick(name: string, ...args: unknown[]): void {
    this.enqueue({ name, payload: this.own.pack(args), sender: '', fromNet: false });
  }

  enqueue(event: GameEvent): void {
    this.#queue.push(event);
  }

  notify(topic: Watcher['topic'], names: string[], args: () => unknown[]): void {
    for (const { watchers } of this.resources.all.values()) {
      for (const watcher of watchers) {
        if (watcher.topic !== topic || !watcher.matches(...names)) continue;
        this.references.call(watcher.reference, this.own.pack(args()));
      }
    }
  }

  /** Returns whether a script had registered the command. `from` is the player who sent it to the server. */
  command(line: string, from?: Player): boolean {
    const [name = '', ...args] = words(line);
    for (const { commands } of this.resources.all.values()) {
      const command = [...commands].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
      if (!command) continue;
      if (from && command.restricted && !from.isAllowed(`command.${name}`)) {
        from.chat.push(`Access denied for command ${name}.`);
        return false;
      }
      this.references.call(command.reference, this.own.pack([from?.id ?? 0, args, line]));
      return true;
    }
    return false;
  }

  tick(): void {
    if (this.#queue.length > 0) {
      const events = this.#queue;
      this.#queue = [];
      for (const event of events) this.dispatch(event);
    }
    for (const { runtimes } of this.resources.all.values()) for (const runtime of runtimes) runtime.tick();
  }
}

/** A console line's words, of which a quoted one may hold spaces. */
export function words(line: string): string[] {
  return [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
}
