import { isInPhoneGroup } from '../../bridge/phones/membership';
import { print } from '../cfx/console';
import { isRunning } from '../cfx/resources';
import { sendToAll, setGlobalState } from '../cfx/server/network';
import { isConnected, licenseOf } from '../cfx/server/players';
import { holdReference, releaseReference, type Shim } from '../cfx/server/shim';
import { kvpStorage } from '../cfx/server/storage';
import { createGameClock, wakeIn } from '../cfx/timing';
import type { Ports } from '../engine/ports';
import { UPDATE_EVENT } from '../shared/wire';

export function createPorts(shim: Shim): Ports {
  return {
    clock: { now: createGameClock(), unixMs: () => Date.now(), wakeIn },
    transport: { send: (message, targets) => sendToAll(UPDATE_EVENT, message, targets) },
    scripts: { raise: shim.raise, invoke: shim.invoke, hold: holdReference, release: releaseReference, isRunning },
    players: { isConnected, licenseOf, isInPhoneGroup },
    storage: kvpStorage,
    publish: setGlobalState,
    print,
  };
}
