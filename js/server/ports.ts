import { isRunning } from '../cfx/resources';
import { createServerClock, steadyMs, wakeServerIn } from '../cfx/server/clock';
import { sendToAll, setGlobalState } from '../cfx/server/network';
import { hasOneSync, isConnected, licenseOf, positionOf } from '../cfx/server/players';
import { raiseThrough } from '../cfx/server/raise';
import { kvpStorage } from '../cfx/server/storage';
import { holdReference, releaseReference, type Shim } from '../cfx/shim';
import type { Ports } from '../engine/ports';
import { UPDATE_EVENT } from '../shared/wire';

export function createPorts(shim: Shim): Ports {
  return {
    clock: { now: createServerClock(), unixMs: () => Date.now(), steadyMs, wakeIn: wakeServerIn },
    transport: { send: (message, targets) => sendToAll(UPDATE_EVENT, message, targets) },
    scripts: { raise: raiseThrough(shim), invoke: shim.invoke, hold: holdReference, release: releaseReference },
    players: { isConnected, licenseOf, positionOf },
    storage: kvpStorage,
    publish: setGlobalState,
    isRunning,
    hasOneSync,
  };
}
