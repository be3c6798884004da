import { Codec, HOST_REALM } from './codec';

/** Packs as a game does whose functions mean nothing to the server. */
export const WIRE = new Codec({ referenceTo: () => 'client:0:0', callable: () => () => undefined }, HOST_REALM);

/** The arguments of an event that a player has received. */
export function unpack(payload: Uint8Array): unknown {
  return WIRE.unpack(payload);
}
