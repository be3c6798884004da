import { expect, test } from 'vitest';
import { startServer, titles } from '../support/server';

test.each(['oldest', 'newest'] as const)(
  'Show works as a player joins, with the %s listener first',
  async (listenerOrder) => {
    const { run, ask, join } = await startServer({ listenerOrder });
    run(`open() AddEventHandler('playerJoining', function() shown = api.Show('run', source) end)`);
    expect([titles(join()), ask('shown')]).toEqual([['Delivery'], true]);
  },
);
