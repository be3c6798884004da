import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createSim, type FrameworkName, type Player } from '../../js/sim';
import { ROOT } from '../cli/folders';

/** A server that runs one example, and on which no script may fail and no call be refused. */
export async function serverWith(example: string, framework?: FrameworkName) {
  const sim = await createSim({ framework });
  sim.start(example, join(ROOT, 'examples', example));
  onTestFinished(() => {
    sim.close();
    expect(sim.errors).toEqual([]);
    expect(sim.console.filter((line) => line.includes(`${example}: `))).toEqual([]);
  });
  const joinAs = (character: string, job?: string) => {
    const player = sim.join({ license: `license:${character}` });
    sim.framework?.login(player, character);
    if (job) sim.framework?.setJob(player, job);
    sim.advance(300);
    return player;
  };
  return { sim, joinAs };
}

export const titles = (player: Player) => player.sees().map((list) => list.title);
export const statuses = (player: Player) => player.sees()[0]?.tasks.map((task) => task.status);
