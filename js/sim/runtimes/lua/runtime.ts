import { type Machine, words } from '../../host/machine';
import type { ReferenceOwner } from '../../host/references';
import type { Resource } from '../../host/resource';
import type { GameEvent, Runtime } from '../../host/runtime';
import { bytes, text } from '../../host/text';
import type { Caller } from '../../host/world';
import { bindNative, isNative } from '../natives/index';
import type { HostCalls, LuaEngine, LuaState } from './engine';

const INVOKE = 0;

/** What Lua gave as packed data, which the stack reads as text when it happens to be UTF-8. */
function packed(value: unknown): Uint8Array {
  return value instanceof Uint8Array ? value : bytes(value);
}

/** A resource's Lua, in a state of its own. The prelude beside this file is its other half. */
export class LuaRuntime implements Runtime, ReferenceOwner {
  readonly language = 'lua';
  readonly #machine: Machine;
  readonly #resource: Resource;
  readonly #prefix: string;
  readonly #state: LuaState;
  /** Runs once the resource knows this runtime, so that it can listen to events and hear its own. */
  #prelude: Buffer | undefined;
  /** The times for which threads sleep, ascending. */
  readonly #alarms: number[] = [];

  constructor(
    caller: Caller,
    private readonly engine: LuaEngine,
  ) {
    this.#machine = caller.machine;
    this.#resource = caller.resource;
    this.#prefix = caller.machine.references.register(caller.resource.name, this);
    this.#state = engine.open(this.#hostCalls(caller), 'scripts');
    this.#prelude = caller.world.extension?.luaPrelude(caller.resource);
  }

  #hostCalls(caller: Caller): HostCalls {
    const { world, machine, resource } = caller;
    const { references, clock } = machine;
    let lastNative = INVOKE;
    const calls: HostCalls = {
      [INVOKE]: (reference, args) => references.call(text(reference), packed(args)),
      retain: (reference) => references.retain(text(reference)),
      release: (reference) => references.release(text(reference)),
      referencePrefix: () => this.#prefix,
      print: (message) => machine.print(text(message)),
      fail: (message) => machine.fail(resource.name, text(message)),
      failCall: (message) => {
        machine.errorForCaller = world.extension?.errorForCaller?.(caller, text(message));
        if (machine.errorForCaller === undefined) machine.fail(resource.name, text(message));
      },
      takeError: () => {
        const message = machine.errorForCaller;
        machine.errorForCaller = undefined;
        return message;
      },
      sleep: (ms) => this.#setAlarm(clock.tickCount + Math.max(Math.trunc(Number(ms)) || 1, 1)),
      openToNet: (name) => void resource.netEvents.add(text(name)),
      unixSeconds: () => Math.floor(clock.unixMs / 1000),
      unknownNative: (name) => world.noteUnknownNative(caller, text(name)),
      findNative: (name) => {
        if (!isNative(caller, text(name))) return null;
        calls[++lastNative] = bindNative(caller, text(name));
        return lastNative;
      },
    };
    return calls;
  }

  #setAlarm(at: number): number {
    const alarms = this.#alarms;
    let [low, high] = [0, alarms.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((alarms[middle] ?? at) < at) low = middle + 1;
      else high = middle;
    }
    if (alarms[low] !== at) alarms.splice(low, 0, at);
    return at;
  }

  #enter(name: string, ...args: unknown[]): unknown {
    return this.#machine.enter(this.#resource, () => this.#state.call(name, ...args));
  }

  #run(script: Buffer, chunkName: string): void {
    this.#enter('run', this.engine.compiled(script, chunkName), chunkName);
  }

  #runPrelude(): void {
    const prelude = this.#prelude;
    this.#prelude = undefined;
    if (prelude) this.#run(prelude, '=[sim]/stand-ins');
  }

  run(script: Buffer, name: string): void {
    this.#runPrelude();
    this.#run(script, `@${name}`);
  }

  evaluate(code: string, args: Uint8Array): Uint8Array {
    this.#runPrelude();
    return packed(this.#enter('evaluate', code, args));
  }

  deliver({ name, payload, sender, fromNet }: GameEvent): void {
    this.#enter('event', name, payload, sender, fromNet);
  }

  call(id: number, args: Uint8Array): Uint8Array {
    return packed(this.#enter('call', id, args));
  }

  parameters(event: string): string[] | undefined {
    const names = this.#state.call('handlerParameters', event);
    return names === null ? undefined : words(text(names));
  }

  position(): string | undefined {
    const position = this.#state.call('position');
    return position == null ? undefined : text(position);
  }

  parametersOf(id: number): string[] {
    return words(text(this.#state.call('referenceParameters', id)));
  }

  retain(id: number): void {
    this.#state.call('retain', id);
  }

  release(id: number): void {
    this.#state.call('release', id);
  }

  tick(): void {
    while ((this.#alarms[0] ?? Number.POSITIVE_INFINITY) <= this.#machine.clock.tickCount) {
      this.#resource.usage.wakeUps += Number(this.#enter('wake', this.#alarms.shift()));
    }
  }

  close(): void {
    this.#machine.references.unregister(this.#prefix);
    this.#state.close();
  }
}
