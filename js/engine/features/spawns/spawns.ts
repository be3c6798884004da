import * as z from 'zod';
import { Update } from '../../../shared/wire';
import type { Feature, Host, Messages } from '../../feature';
import type { Connection, Person } from '../../model';

/** A character is loaded before it is in the world, and a spawn menu moves it about. Only its game knows when that ends. */
export function createSpawns({
  ports,
  roster,
  tell,
}: Pick<Host, 'ports' | 'roster' | 'tell'>): Feature & Messages<'spawned'> {
  const known = new WeakMap<Connection, Person>();
  const waiting = new Set<Connection>();
  /** Only a game that runs taskui will answer. */
  const games = new WeakSet<Connection>();
  let hasStarted = false;
  let handedOver = '[]';

  function update(connection: Connection): void {
    const isSpawning = waiting.has(connection) && games.has(connection);
    if (isSpawning) ports.transport.send([Update.characterLoaded], [connection]);
    if (isSpawning === connection.isSpawning) return;
    connection.isSpawning = isSpawning;
    tell.spawnChanged(connection);
  }

  return {
    starting(): void {
      hasStarted = true;
    },
    personChanged(connection): void {
      if (known.get(connection) === connection.person) return;
      known.set(connection, connection.person);
      // Those who are found as taskui starts have been playing.
      if (connection.hasCharacter && hasStarted) waiting.add(connection);
      else waiting.delete(connection);
      update(connection);
    },
    resynced(connection): void {
      games.add(connection);
      update(connection);
    },
    playerDropped: (connection) => waiting.delete(connection),
    messages: {
      spawned: { schema: z.tuple([]), handle: (connection) => waiting.delete(connection) && update(connection) },
    },
    handover: {
      name: 'spawns',
      give(): string | undefined {
        const before = handedOver;
        handedOver = JSON.stringify([...waiting].filter(({ isSpawning }) => isSpawning).map(({ source }) => source));
        return handedOver === before ? undefined : handedOver;
      },
      take(text): void {
        for (const connection of z
          .array(z.int())
          .parse(JSON.parse(text))
          .flatMap((source) => roster.find(source) ?? [])) {
          waiting.add(connection);
          games.add(connection);
          connection.isSpawning = true;
        }
      },
    },
  };
}
