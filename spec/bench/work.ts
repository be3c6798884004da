// What timed work that gives an item costs: on the network for one step, and in a tick for many players.
import assert from 'node:assert/strict';
import { STEP_EVENT, UPDATE_EVENT } from '../../js/shared/wire';
import type { Player, Sim } from '../../js/sim/index';
import { sum } from './measure';
import { countGameNatives, countSent } from './probes';
import { figure, type Table, targetTable } from './report';
import { FRAME, finish, stage } from './stage';

const SECONDS = 6;
const WORKERS = 512;
const AT_ROCK = { x: 2954.1, y: 2790.3, z: 41.2 };

/** Gives each player a list of their own. */
function showRocks(sim: Sim, players: Player[]): void {
  for (const player of players) player.coords = AT_ROCK;
  sim.lua(
    'heist',
    `local players, at = ...
    for _, player in ipairs(players) do
      T.Show(NewList({ objectives = { { id = 'rock', text = 'Mine the rock', coords = at, counter = { goal = 5 },
        interact = { seconds = ${SECONDS}, anim = 'mine' }, gives = 'bandage' } } }), player)
    end`,
    players.map(({ id }) => id),
    AT_ROCK,
  );
  sim.advance(3000);
}

/** All press the key in one tick, so that all their work is due in one too. `serial` is that of the next list. */
export function startWork(sim: Sim, serial: number): { check(): void } {
  const workers = sim.players.slice(0, WORKERS);
  showRocks(sim, workers);
  for (const [index, worker] of workers.entries()) worker.emitNet(STEP_EVENT, 'use', [serial + index, 0]);
  sim.advance(100);
  return { check: () => assert.ok(workers.every((worker) => sim.framework?.items(worker).bandage === 1)) };
}

export async function work(): Promise<Table[]> {
  const sim = await stage({ include: 'init', framework: 'qbox' });
  const player = sim.join();
  sim.framework?.login(player, player.id);
  showRocks(sim, [player]);
  const [natives, sent, before] = [countGameNatives(sim, player), countSent([player]), player.received.length];
  player.press('E');
  sim.advance(SECONDS * 1000 + 500, FRAME);
  assert.equal(sim.framework?.items(player).bandage, 1);
  // The inventory's own messages are not counted.
  const got = player.received.slice(before).filter(({ name }) => name === UPDATE_EVENT);
  finish(sim);
  const bytes = sent.bytes + sum(got.map((event) => event.bytes));
  const detail = `${figure(natives.calls)} calls`;
  return [
    targetTable('Timed work', [
      { measure: 'A step of 6 s that gives an item, both ways', value: bytes, limit: 150, unit: 'bytes' },
      { measure: 'Frames of its 650 in which the game calls a native', value: natives.frames, limit: 40, detail },
    ]),
  ];
}
