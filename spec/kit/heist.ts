import { expect, onTestFinished } from 'vitest';
import { createSim, type Framework, type FrameworkName, type Player, type Sim } from '../../js/sim/index';

interface Script {
  server?: string;
  client?: string;
  /** Shared scripts of other resources, such as `@ox_lib/init.lua`. */
  includes?: string[];
  manifest?: string;
  files?: Record<string, string>;
}

export const OX_LIB = '@ox_lib/init.lua';

/** Runs a script as `heist`, with stand-ins and one player who is logged in. No script error may be left at the end. */
export async function heist(name: FrameworkName, script: Script) {
  const sim = await createSim({ taskui: false, framework: name, standIns: true });
  onTestFinished(() => {
    sim.close();
    expect(sim.errors).toEqual([]);
  });
  const { server = '', client = '', includes = [], manifest = '', files } = script;
  const lines = [
    ...includes.map((file) => `shared_script '${file}'`),
    manifest,
    "server_script 's.lua' client_script 'c.lua'",
  ];
  sim.start('heist', { files: { ...files, 'fxmanifest.lua': lines.join('\n'), 's.lua': server, 'c.lua': client } });
  const framework = sim.framework as Framework;
  const player = sim.join();
  framework.login(player, 'robber');
  sim.advance(300);
  return { sim, framework, player };
}

/** What a game has printed since the last take, less what the stand-ins say of themselves. */
export function takePrinted(player: Player): string[] {
  return player.console.splice(0).filter((line) => !line.startsWith('[stand-ins]'));
}

export function goTo(sim: Sim, player: Player, x: number, y: number, z: number): void {
  player.coords = { x, y, z };
  sim.advance(100);
}
