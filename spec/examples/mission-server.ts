import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { ListState } from '../../js/sdk';
import {
  createSim,
  type Framework,
  type FrameworkName,
  type Player,
  type ResourceSource,
  type SimOptions,
} from '../../js/sim';
import { ROOT } from '../cli/folders';

type Gate = { ok: boolean; reason?: string };

export const PAYING_FRAMEWORKS = ['esx', 'qbcore', 'qbox'] as const;
export const folderOf = (example: string) => join(ROOT, 'examples', example);

/** A server that runs an example's missions. No script may fail, and a test must take each line that is printed. */
export async function missionServer(
  example: string,
  framework: FrameworkName,
  { source = folderOf(example), ...options }: SimOptions & { source?: ResourceSource } = {},
) {
  const sim = await createSim({ framework, ...options });
  sim.takeConsole();
  sim.start(example, source);
  onTestFinished(() => {
    sim.close();
    expect([sim.errors, sim.takeConsole().filter((line) => line.includes(`${example}: `))]).toEqual([[], []]);
  });
  const core = sim.framework as Framework;

  function joinAs(character: string, job?: string) {
    const player = sim.join({ license: `license:${character}` });
    core.login(player, character, { name: character });
    if (job) core.setJob(player, job);
    sim.advance(500);
    return player;
  }

  function goTo(coords: Player['coords'], ...players: Player[]) {
    for (const player of players) player.coords = { ...coords };
    sim.advance(2500);
  }

  function use(player: Player) {
    player.press('E');
    sim.advance(500);
  }

  const run = (mission: string, player: Player) =>
    sim.lua(example, 'local id = TaskUI.GetRun(...) return id and TaskUI.Get(id)', mission, player.id) as ListState;
  const check = (mission: string, player: Player) =>
    sim.lua(example, 'return TaskUI.CheckStart(...)', mission, player.id) as Gate;
  const paid = () => core.payments().map(({ character, amount }) => [character, amount]);

  /** The server crashes, and is up again a minute later, with other `files` if they are given. */
  function afterCrash(files = source) {
    sim.advance(1500);
    const { kvp, unixMs } = sim;
    sim.close();
    return missionServer(example, framework, { ...options, source: files, kvp, unixMs: unixMs + 60_000 });
  }

  return { sim, core, joinAs, goTo, use, run, check, paid, afterCrash };
}

export type MissionServer = Awaited<ReturnType<typeof missionServer>>;
export const listOf = (player: Player, title: string) => player.sees().find((list) => list.title === title);
export const activeOf = (player: Player, title: string) =>
  listOf(player, title)?.tasks.find(({ status }) => status === 'active');
