// What the framework holds about this game's player. Most resurrect a downed ped, so its health does not tell.
import { sessionSlot } from '../js/cfx/client/player';
import { onResource } from '../js/cfx/events';
import { askByEvent, type Foreign, findExport, runningAs } from '../js/cfx/resources';

type Metadata = { isdead?: unknown; inlaststand?: unknown; ishandcuffed?: unknown };
type PlayerData = { metadata?: Metadata } | null | undefined;
type CoreObject = { Functions?: { GetPlayerData?: Foreign } } | null | undefined;

export interface FrameworkState {
  isDown(): boolean;
  isCuffed(): boolean;
}

/** An older qb-core has no such export, only the core object's function, and the oldest hands that object out by event. */
function findPlayerData(): Foreign | undefined {
  const [folder] = runningAs('qb-core');
  const exported = (name: string): Foreign | undefined =>
    folder ? (findExport(folder, name) ?? findExport('qb-core', name)) : undefined;
  const core = (): CoreObject => (exported('GetCoreObject')?.() ?? askByEvent('QBCore:GetObject')) as CoreObject;
  return exported('GetPlayerData') ?? core()?.Functions?.GetPlayerData;
}

export function frameworkState(): FrameworkState {
  // The core object is large, so it is fetched again only when its functions may have died.
  let found: { read: Foreign | undefined } | undefined;
  for (const event of ['onResourceStop', 'onClientResourceStop', 'onClientResourceStart'] as const) {
    onResource(event, () => {
      found = undefined;
    });
  }
  function metadata(): Metadata {
    found ??= { read: findPlayerData() };
    return (found.read?.() as PlayerData)?.metadata ?? {};
  }
  return {
    isDown(): boolean {
      // QBCore has no state bag for it.
      const { isdead, inlaststand } = metadata();
      return Boolean(isdead || inlaststand) || sessionSlot('isDead').read() === 'true';
    },
    isCuffed: () => Boolean(metadata().ishandcuffed),
  };
}
