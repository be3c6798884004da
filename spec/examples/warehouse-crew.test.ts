import { expect, test } from 'vitest';
import type { Player } from '../../js/sim';
import { serverWith, statuses, titles } from './server';

const NAME = 'warehouse_crew';
const WAREHOUSE = { x: 926, y: -1560, z: 31 };
const DOCKS = { x: 1240, y: -3168, z: 7 };

async function atTheWarehouse() {
  const { sim, joinAs } = await serverWith(NAME);
  const [leader, mate, stranger] = ['leader', 'mate', 'stranger'].map((name) => joinAs(name));
  sim.lua(NAME, "paid = {} AddEventHandler('warehouse_crew:paid', function(player) paid[#paid + 1] = player end)");
  stranger.coords = WAREHOUSE;
  leader.command('warehouse');
  sim.advance(1000);
  expect([statuses(leader)?.[0], titles(mate), titles(stranger)]).toEqual(['active', ['Warehouse job'], []]);
  const go = (coords: typeof DOCKS) => {
    for (const player of [leader, mate]) player.coords = coords;
    sim.advance(1000);
  };
  const use = (...players: Player[]) => {
    for (const player of players) {
      player.press('E');
      sim.advance(300);
    }
  };
  go(WAREHOUSE);
  return { sim, leader, mate, go, use, paid: () => sim.lua(NAME, 'return paid') };
}

test.each([
  [60_000, [1, 2]],
  [0, []],
])('a crew shares the steps, and after a drive of %d ms these are paid: %j', async (driveMs, payees) => {
  const { sim, leader, mate, go, use, paid } = await atTheWarehouse();
  use(leader, mate, leader, mate, leader, mate, mate);
  expect(statuses(leader)).toEqual(['complete', 'complete', 'complete', 'active']);
  sim.advance(driveMs);
  go(DOCKS);
  expect([mate.sees()[0].outcome?.kind, paid(), leader.console]).toEqual(['complete', payees, []]);
});

test('a step taken from far away blows the job', async () => {
  const { mate, go, use, paid } = await atTheWarehouse();
  go(DOCKS);
  use(mate);
  expect([mate.sees()[0].outcome, paid()]).toEqual([{ kind: 'failed', reason: 'The job was blown' }, []]);
});
