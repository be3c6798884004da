import type { ListenerOrder } from './listeners';
import type { Kvp } from './store';

export interface HostOptions {
  /** Storage, such as an earlier simulator's `kvp`. */
  kvp?: Kvp;
  /** The wall clock at the start. */
  unixMs?: number;
  /** Server JavaScript gets a wrong `GetInvokingResource`, as on builds 14427 to 27091. */
  invokerBug?: boolean;
  /** Which resource, and which of its languages, hears an event first. `oldest` by default. */
  listenerOrder?: ListenerOrder;
  /** The server's build number, 31623 by default. */
  build?: number;
  /** As on FiveM for GTA V Enhanced, what a player's command prints does not reach their chat. */
  enhanced?: boolean;
}

/** The builds from which FiveM behaves as it does today. */
export const BUILDS = { deadReferencesThrow: 8978, convarListeners: 10543, newest: 31623 };
