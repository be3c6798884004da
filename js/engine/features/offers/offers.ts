import * as z from 'zod';
import type { Feature, Host, Messages } from '../../feature';
import type { Missions } from '../missions/missions';
import { StartPlaces } from './start-places';

/** How players find missions, and start them by the key. */
export function createOffers(
  host: Pick<Host, 'roster' | 'scheduler' | 'ports' | 'calls'>,
  missions: Missions,
): Feature & Messages<'start'> {
  const places = new StartPlaces(host, missions.catalogue, host.ports);
  missions.catalogue.listen((mission) => places.missionChanged(mission));
  return {
    messages: {
      start: {
        schema: z.tuple([z.int()]),
        handle(connection, number): void {
          const mission = places.missionAt(connection, number);
          if (!mission) return;
          const party = host.calls.GetParty('', connection.source) as number[];
          missions.startByItself(
            mission,
            party.flatMap((source) => host.roster.current(source) ?? []),
            { notify: true },
          );
        },
      },
    },
    personChanged: (connection) => places.playerChanged(connection),
    regrouped: (connection) => places.playerChanged(connection),
    resynced: (connection) => places.playerChanged(connection, true),
  };
}
