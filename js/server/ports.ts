import { isRunning } from '../cfx/resources';
import { sendToAll, setGlobalState } from '../cfx/server/network';
import { isConnected, licenseOf } from '../cfx/server/players';
import { kvpStorage } from '../cfx/server/storage';
import { holdReference, releaseReference, type Shim } from '../cfx/shim';
import { createGameClock, wakeIn } from '../cfx/timing';
import type { Ports } from '../engine/ports';
import { UPDATE_EVENT } from '../shared/wire';

export function createPorts(shim: Shim): Ports {
  return {
    clock: { now: createGameClock(), unixMs: () => Date.now(), wakeIn },
    transport: { send: (message, targets) => sendToAll(UPDATE_EVENT, message, targets) },
    scripts: { raise: shim.raise, invoke: shim.invoke, hold: holdReference, release: releaseReference },
    players: { isConnected, licenseOf },
    storage: kvpStorage,
    publish: setGlobalState,
    isRunning,
  };
}
