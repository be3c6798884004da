import { createSim, type Player } from 'taskui-bridge/testing';
import { expect, onTestFinished, test } from 'vitest';
import { ROUTE } from '../src/route';

async function startRound() {
  const sim = await createSim({ framework: 'qbcore' });
  onTestFinished(() => {
    sim.close();
    expect(sim.errors).toEqual([]);
  });
  sim.start('courier', './courier');
  const player = sim.join();
  sim.framework?.login(player, 'ann');
  player.command('courier');
  sim.advance(500);
  const paid = () => sim.framework?.payments().map(({ character, amount }) => `${character} ${amount}`);
  return { sim, player, paid };
}

const statuses = (player: Player) => player.sees()[0]?.tasks.map((task) => task.status);

test('a round pays once, after the last stop', async () => {
  const { sim, player, paid } = await startRound();
  for (const stop of ROUTE) {
    sim.advance(30_000);
    expect(paid()).toEqual([]);
    player.coords = stop.coords;
    player.command('deliver');
    sim.advance(500);
  }
  player.command('deliver');
  sim.advance(500);

  expect(player.sees()[0]?.outcome?.kind).toBe('complete');
  expect(paid()).toEqual(['ann 600']);
});

test('a courier who reconnects finishes the same round, and is paid', async () => {
  const { sim, player, paid } = await startRound();
  player.drop();
  const back = sim.join({ license: player.license });
  sim.framework?.login(back, 'ann');
  for (const stop of ROUTE) {
    sim.advance(30_000);
    back.coords = stop.coords;
    back.command('deliver');
    sim.advance(500);
  }

  expect(paid()).toEqual(['ann 600']);
});

test('a parcel cannot be delivered from afar', async () => {
  const { sim, player } = await startRound();
  player.command('deliver');
  sim.advance(500);

  expect(statuses(player)).toEqual(['active', 'pending', 'pending']);
});

test('the round ends when the clock runs out', async () => {
  const { sim, player } = await startRound();
  sim.advance(239_000);
  expect(player.sees()[0]?.timeLeft).toBe(1);

  sim.advance(2000);
  expect(player.sees()).toEqual([]);
});
