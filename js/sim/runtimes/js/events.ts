import type { Callable } from '../../host/codec';
import type { Functions } from '../../host/functions';
import type { Machine } from '../../host/machine';
import { parametersOf } from '../../host/parameters';
import type { Resource } from '../../host/resource';
import type { GameEvent } from '../../host/runtime';

/** One JavaScript runtime's event handlers. */
export class Events {
  readonly #handlers = new Map<string, readonly Callable[]>();
  readonly #rawHandlers = new Map<string, readonly Callable[]>();
  readonly #netSafe = new Set<string>();

  constructor(
    private readonly machine: Machine,
    private readonly resource: Resource,
    private readonly functions: Functions,
    private readonly global: Record<string, unknown>,
  ) {}

  readonly openToNet = (name: string): void => {
    this.#netSafe.add(name);
    this.resource.netEvents.add(name);
  };

  readonly on = (name: string, handler: Callable, netSafe = false): void => {
    if (netSafe) this.openToNet(name);
    this.machine.listeners.add(this.resource, name);
    this.#handlers.set(name, [...(this.#handlers.get(name) ?? []), handler]);
  };

  /** A raw handler gets the packed payload and the sender, from the network too, and does not subscribe its resource. */
  readonly onRaw = (name: string, handler: Callable): object => {
    this.#rawHandlers.set(name, [...(this.#rawHandlers.get(name) ?? []), handler]);
    return { off: this.#offRaw };
  };

  readonly #offRaw = (name: string, handler: Callable): void => {
    const others = (this.#rawHandlers.get(name) ?? []).filter((other) => other !== handler);
    if (others.length > 0) this.#rawHandlers.set(name, others);
    else this.#rawHandlers.delete(name);
  };

  readonly off = (name: string, handler: Callable): void => {
    const handlers = this.#handlers.get(name) ?? [];
    const index = handlers.indexOf(handler);
    this.#handlers.set(
      name,
      handlers.filter((_, at) => at !== index),
    );
  };

  parameters(name: string): string[] | undefined {
    const [first] = this.#handlers.get(name) ?? [];
    return first && parametersOf(first);
  }

  readonly emit = (name: string, ...args: unknown[]): void => {
    this.machine.dispatch({ name, payload: this.functions.pack(args), sender: '', fromNet: false });
  };

  /** `source` is cleared afterwards, not restored: a nested event takes it from the outer handler. */
  deliver({ name, payload, sender, fromNet }: GameEvent): void {
    const handlers = this.#handlers.get(name) ?? [];
    this.global.source = sender;
    if (handlers.length > 0 && fromNet && !this.#netSafe.has(name)) {
      this.machine.print(`Event ${name} was not safe for net`);
    } else {
      const origin = sender === '' ? '' : `${fromNet ? 'net' : 'internal-net'}:${sender}`;
      for (const handler of this.#rawHandlers.get(name) ?? []) this.functions.guard(handler, [payload, origin]);
      const args = handlers.length > 0 && this.functions.guard(() => this.functions.unpack(payload) ?? [], []);
      if (Array.isArray(args)) for (const handler of handlers) this.functions.guard(handler, args);
    }
    this.global.source = null;
  }
}
