// What a player can do now. Stand-ins answer an event with their offers: `StandIn.offers` in lua/prelude.lua.
import type { Client } from '../host/client';
import type { Machine } from '../host/machine';
import { distance, type Vector3 } from '../host/space';
import type { GameUi } from './game-ui';

export interface Offer {
  label: string;
  /** A `place` is a zone, a point, a marker, a blip or the waypoint: there is nothing to use, but somewhere to go. */
  kind: 'target' | 'menu' | 'item' | 'place';
  coords?: Vector3;
  /** An item is in reach while the player holds one. */
  inReach: boolean;
}

/** A target out of reach whose check fails from here. It may pass once the player has gone there. */
type MaybeHidden = Offer & { isHidden?: boolean };

const keyOf = ({ label, kind, coords }: Offer): string =>
  JSON.stringify([label, kind, coords?.x, coords?.y, coords?.z]);

/** The stand-in that made an offer uses it when `isChosen` says so. */
function ask(server: Machine, player: Client, isChosen: (offer: MaybeHidden) => boolean): void {
  for (const machine of [player.game, server]) machine?.emit('standIn:offers', isChosen, player.id);
}

/** Those in reach first, then the nearest, and each only once. */
export function offersTo(player: Client, ui: GameUi, server: Machine, withHidden = false): Offer[] {
  const away = ({ coords }: Offer): number => (coords ? distance(coords, player.coords) : 0);
  const place = (label: string, coords: Vector3): Offer => ({
    label,
    kind: 'place',
    coords,
    inReach: distance(coords, player.coords) < 1,
  });
  const offers = ui.markers.map((coords) => place('Marker', coords));
  for (const { name = 'Blip', x, y, z } of player.blips.values()) offers.push(place(name, { x, y, z }));
  if (player.gameMap.waypoint) offers.push(place('Waypoint', player.gameMap.waypoint));
  ask(server, player, (offer) => {
    if (withHidden || !offer.isHidden) offers.push(offer);
    return false;
  });
  const distinct = new Map(offers.map((offer) => [keyOf(offer), offer]));
  return [...distinct.values()].sort((a, b) => Number(b.inReach) - Number(a.inReach) || away(a) - away(b));
}

export function useOffer(player: Client, chosen: Offer, server: Machine): void {
  let isUsed = false;
  ask(server, player, (offer) => {
    if (isUsed || keyOf(offer) !== keyOf(chosen)) return false;
    isUsed = true;
    return true;
  });
}
