// A server with a mission that starts at a place, and players who stand there.
import type { Membership } from '../../js/shared/characters';
import type { Point } from '../../js/shared/distance';
import type { PlaceOffer, WireEntry, WireStart } from '../../js/shared/offers';
import { Update, type UpdateMessage } from '../../js/shared/wire';
import { missionServer } from '../missions/server';

export const DEPOT: Point = [500, 0, 0];
export const SITES = { north: { start: DEPOT }, south: { start: [1500, 0, 0] } };

type Kind = keyof typeof Update;
type Message<K extends Kind> = Extract<UpdateMessage, [(typeof Update)[K], ...unknown[]]>;

export function offerServer(fields: object = {}) {
  const server = missionServer();
  const { sent, positions, sendStep, advance } = server;
  const define = (more: object = {}, name = 'shop') => server.define({ startOn: { coords: DEPOT }, ...more }, name);
  const messages = <K extends Kind>(player: number, kind: K) =>
    sent.flatMap(({ to, message }) => (to === player && message[0] === Update[kind] ? [message as Message<K>] : []));

  /** As the player's game has them. */
  function starts(player: number): WireStart[] {
    return messages(player, 'startPlaces').reduce<WireStart[]>(
      (known, [, added, removed]) => [...known.filter(([number]) => removed && !removed.includes(number)), ...added],
      [],
    );
  }

  /** Each mission's number, as the first who could see it was told. */
  const numberOf = (name: string) =>
    sent
      .flatMap(({ message }) => (message[0] === Update.startPlaces ? message[1] : []))
      .findLast((start) => start[1] === name)?.[0];

  function entries(player: number): WireEntry[] {
    const known = new Map<string, WireEntry>();
    for (const [, changes] of messages(player, 'journal')) {
      for (const name of changes.removed) known.delete(name);
      for (const entry of changes.entries) known.set(entry.name, entry);
    }
    return [...known.values()];
  }

  define(fields);
  return {
    ...{ ...server, define, messages, starts, entries },
    /** Loads a character who stands at the depot. */
    arrive(name: string, ...memberships: Membership[]) {
      const player = server.login(name, ...memberships);
      server.framework.names.set(player, name);
      positions.set(player, DEPOT);
      advance(150);
      return player;
    },
    press: (player: number, index = 0, name = 'shop') => sendStep(player, 'start', numberOf(name), index),
    watch: (player: number, index = 0, name = 'shop') => sendStep(player, 'watch', numberOf(name), index),
    offer: (player: number): PlaceOffer | undefined => messages(player, 'offer').at(-1)?.[2],
    notices: (player: number) => messages(player, 'notice').map(([, text]) => text),
    openJournal(player: number) {
      sendStep(player, 'journal', true);
      advance(200);
    },
    /** The players of each run. */
    runs: () => server.api.GetLists().map((id) => server.api.GetViewers(id)),
  };
}
