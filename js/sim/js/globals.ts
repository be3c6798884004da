import { createRequire } from 'node:module';
import { join } from 'node:path';
import { format } from 'node:util';
import type { Machine } from '../host/machine';
import type { Callable } from './codec';
import { createExports } from './exports';
import type { JsRuntime } from './runtime';

type Globals = Record<string, unknown>;

function createConsole(machine: Machine): Globals {
  const printer =
    (before: string, after = '') =>
    (...args: unknown[]): void =>
      machine.print(before + format(...args) + after);
  return {
    log: printer(''),
    debug: printer('Debug: '),
    info: printer('Info: '),
    warn: printer('^3Warning: ', '^7'),
    error: printer('^1Error: ', '^7'),
  };
}

function stateBags(runtime: JsRuntime): Globals {
  const isServer = runtime.machine.side === 'server';
  const bag = (name: string): object => {
    const set = (key: unknown, value: unknown, replicated: boolean): true => {
      const payload = runtime.functions.pack(value);
      runtime.native('SetStateBagValue', name, key, payload, payload.length, replicated);
      return true;
    };
    return new Proxy(
      {},
      {
        get: (_, key) => (key === 'set' ? set : runtime.native('GetStateBagValue', name, key)),
        set: (_, key, value) => set(key, value, isServer),
      },
    );
  };
  const player = (id: unknown): object => ({ state: bag(`player:${id}`) });
  return {
    GlobalState: bag('global'),
    Player: player,
    Entity: (handle: unknown) => ({ state: bag(`entity:${handle}`) }),
    ...(isServer ? {} : { LocalPlayer: player(runtime.machine.player?.id) }),
  };
}

/** The server runs Node. Its clocks are the virtual one, and it has no `process` to end. */
function serverGlobals(runtime: JsRuntime): Globals {
  const { machine, resource, functions, realm } = runtime;
  const emitNet = (name: string, target: unknown, ...args: unknown[]): unknown =>
    runtime.native('TriggerClientEventInternal', name, target, functions.pack(args));
  const list = (items: readonly unknown[]): unknown[] => Object.assign(realm.array(), items);
  const soon = (fn: Callable, ...args: unknown[]): void =>
    void realm.follow(
      realm.promise((resolve) => resolve(null)),
      () => functions.guard(fn, args),
      functions.report,
    );
  return {
    emitNet,
    TriggerClientEvent: emitNet,
    TriggerLatentClientEvent: (name: string, target: unknown, _: number, ...args: unknown[]) =>
      emitNet(name, target, ...args),
    getPlayers: () => list(machine.world.playerIds),
    getPlayerIdentifiers: (id: unknown) => list([runtime.native('GetPlayerIdentifier', id, 0)].filter(Boolean)),
    Buffer,
    TextEncoder,
    TextDecoder,
    URL,
    structuredClone,
    queueMicrotask: soon,
    require: createRequire(join(resource.manifest.files.folder ?? process.cwd(), 'index.js')),
    performance: { now: () => machine.gameTimer },
    process: { env: {}, versions: process.versions, platform: process.platform, nextTick: soon },
  };
}

function clientGlobals(runtime: JsRuntime): Globals {
  const emitNet = (name: string, ...args: unknown[]): unknown =>
    runtime.native('TriggerServerEventInternal', name, runtime.functions.pack(args));
  return {
    emitNet,
    TriggerServerEvent: emitNet,
    TriggerLatentServerEvent: (name: string, _: number, ...args: unknown[]) => emitNet(name, ...args),
    SendNUIMessage: (message: unknown) => runtime.native('SendNuiMessage', JSON.stringify(message)),
  };
}

/** What FiveM gives a script besides natives and timers. */
export function createGlobals(runtime: JsRuntime): Globals {
  const { machine, resource, functions, events, realm } = runtime;
  const onNet = (name: string, handler: Callable): void => events.on(name, handler, true);
  return {
    source: null,
    console: createConsole(machine),
    on: events.on,
    addEventListener: events.on,
    AddEventHandler: events.on,
    onNet,
    addNetEventListener: onNet,
    RegisterNetEvent: events.openToNet,
    RegisterServerEvent: events.openToNet,
    removeEventListener: events.off,
    RemoveEventHandler: events.off,
    emit: events.emit,
    TriggerEvent: events.emit,
    exports: createExports(resource.name, machine.side, events),
    msgpack_pack: (value: unknown) => realm.bytes(functions.pack(value)),
    msgpack_unpack: (data: Uint8Array) => functions.unpack(data),
    ...stateBags(runtime),
    ...(machine.side === 'server' ? serverGlobals(runtime) : clientGlobals(runtime)),
  };
}
