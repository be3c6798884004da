import { createSim, type Player, type Sim } from 'taskui-bridge/testing';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { ROUTE } from '../src/route';

let sim: Sim;
let player: Player;

beforeEach(async () => {
  sim = await createSim();
  sim.start('courier', './courier');
  sim.start('bank', { serverLua: "paid = 0 AddEventHandler('courier:pay', function(_, wage) paid = paid + wage end)" });
  player = sim.join();
  player.command('courier');
  sim.advance(500);
});

afterEach(() => {
  expect(sim.errors).toEqual([]);
  sim.close();
});

const statuses = () => player.sees()[0]?.tasks.map((task) => task.status);

test('a round pays once, after the last stop', () => {
  for (const stop of ROUTE) {
    expect(sim.lua('bank', 'return paid')).toBe(0);
    player.coords = stop.coords;
    player.command('deliver');
    sim.advance(500);
  }
  player.command('deliver');
  sim.advance(500);

  expect(statuses()).toEqual(['complete', 'complete', 'complete']);
  expect(sim.lua('bank', 'return paid')).toBe(600);
});

test('a parcel cannot be delivered from afar', () => {
  player.command('deliver');
  sim.advance(500);

  expect(statuses()).toEqual(['active', 'pending', 'pending']);
});

test('the round ends when the clock runs out', () => {
  sim.advance(239_000);
  expect(player.sees()[0]?.timeLeft).toBe(1);

  sim.advance(2000);
  expect(player.sees()).toEqual([]);
});
