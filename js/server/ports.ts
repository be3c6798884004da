import { Parties } from '../../bridge/phones/parties';
import { Vehicles } from '../../bridge/vehicles/vehicles';
import { emitLocal } from '../cfx/events';
import { isRunning } from '../cfx/resources';
import { createServerClock, steadyMs, wakeServerIn } from '../cfx/server/clock';
import { offerCommand } from '../cfx/server/commands';
import { readConvar } from '../cfx/server/convars';
import { createServerEntities } from '../cfx/server/entities';
import { sendToAll, setGlobalState } from '../cfx/server/network';
import { onClientPacked, onLocalPacked, unpack } from '../cfx/server/packed-events';
import { createPeds } from '../cfx/server/peds';
import { createOneSyncCheck, isConnected, licenseOf, nameOf } from '../cfx/server/players';
import { raiseThrough } from '../cfx/server/raise';
import { spawner } from '../cfx/server/spawner';
import { kvpStorage } from '../cfx/server/storage';
import { askThrough, holdReference, namesVersion, releaseReference, type Shim } from '../cfx/shim';
import type { Ports } from '../engine/ports';
import { asPlayer } from '../shared/api/notations';
import type { CharacterServices } from '../shared/characters';
import { UPDATE_EVENT } from '../shared/wire';
import { phoneJobReader } from './phones';

export function createPorts(
  shim: Shim,
  characters: () => CharacterServices,
  complain: (text: string) => void,
  journalCommand: () => string,
): Ports {
  const hasOneSync = createOneSyncCheck();
  const parties = new Parties(complain);
  return {
    clock: { now: createServerClock(), unixMs: () => Date.now(), steadyMs, wakeIn: wakeServerIn },
    transport: { send: (message, targets) => sendToAll(UPDATE_EVENT, message, targets) },
    scripts: {
      raise: raiseThrough(shim),
      invoke: shim.invoke,
      ask: (callback, args) => askThrough(shim, callback, args),
      hold: holdReference,
      release: releaseReference,
    },
    players: {
      ...{ isConnected, licenseOf, nameOf },
      ...createPeds(hasOneSync),
      partyOf: (source) => parties.partyOf(source),
      phoneJobOf: phoneJobReader(complain),
    },
    entities: createServerEntities(hasOneSync),
    spawner,
    vehicles: new Vehicles(() => readConvar('taskui:frameworkResource').trim() || undefined, complain),
    events: {
      onLocal: (name, listener) =>
        onLocalPacked(name, (payload) => listener(() => asPlayer((unpack(payload) as unknown[])[0]))),
      onClient: onClientPacked,
      emit: emitLocal,
    },
    characters,
    storage: kvpStorage,
    publish: setGlobalState,
    isRunning,
    namesVersion,
    hasOneSync,
    onJournalCommand: (run) => journalCommand() && offerCommand(journalCommand(), run),
  };
}
