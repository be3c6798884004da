// A Qbox server with one sample of the manual on it, and a player.
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { createSim, type Player, type SimOptions } from '../../js/sim';
import { read, type Sample } from './samples';

/** As the guide tells its reader to write it. */
const MANIFEST = /^```text\n(.*?)^```/ms.exec(read('docs/guide.md'))?.[1];

function bundled(contents: string): string {
  const stdin = { contents, loader: 'ts' as const, resolveDir: process.cwd() };
  const alias = { 'taskui-bridge': './js/sdk/index.ts' };
  return buildSync({ stdin, bundle: true, write: false, alias }).outputFiles[0].text;
}

function resourceOf(samples: Sample[]) {
  if (samples[0].language !== 'lua') return { serverJs: bundled(samples[0].code) };
  const isClient = ({ code }: Sample) => code.startsWith('-- client.lua');
  const files = {
    'fxmanifest.lua': `${MANIFEST}client_script 'client.lua'`,
    'server.lua': samples.find((sample) => !isClient(sample))?.code ?? '',
    'client.lua': samples.find(isClient)?.code ?? '',
  };
  return { files };
}

export async function stageOf(samples: Sample[], options: SimOptions = {}) {
  const sim = await createSim({ standIns: true, ...options });
  onTestFinished(() => sim.close());
  const qbox = sim.startFramework('qbox');
  const wait = (seconds = 2) => sim.advance(seconds * 1000, seconds > 20 ? 1000 : 50);
  const characters = new Map<Player, string>();

  function join(character: string, license?: string): Player {
    const player = sim.join({ license });
    qbox.login(player, character);
    characters.set(player, character);
    wait(1);
    return player;
  }

  const stage = {
    sim,
    qbox,
    wait,
    join,
    player: join('first'),
    /** Each objective as `text: status`. */
    rows: (player?: Player): string[] | undefined =>
      (player ?? stage.player).sees()[0]?.tasks.map(({ text, status }) => `${text}: ${status}`),
    start(mission: string): void {
      sim.command(`taskui start ${mission} ${stage.player.id}`);
      wait();
      expect(sim.takeConsole()).toEqual([expect.stringContaining(`started ${mission}`)]);
    },
    /** The player comes back under a new server id. */
    reconnect(): void {
      const { player } = stage;
      player.drop();
      wait();
      stage.player = join(characters.get(player) ?? '', player.license);
      expect(stage.player.id).not.toBe(player.id);
    },
    /** Goes where the GPS leads, or else to the only blip. */
    follow(player?: Player): void {
      const who = player ?? stage.player;
      const { route, blips } = who.map;
      expect(route ? [route] : blips).toHaveLength(1);
      const { x, y, z } = route ?? blips[0];
      who.coords = { x, y, z };
      wait();
    },
    use(prompt: string, player?: Player): void {
      const who = player ?? stage.player;
      expect(who.prompt).toBe(prompt);
      who.press('E');
      wait();
    },
    work(prompt: string, seconds: number): void {
      stage.use(prompt);
      wait(seconds);
    },
    /** It says so, and then leaves the screen. */
    expectEnd(kind: 'complete' | 'failed'): void {
      expect(stage.player.sees().map(({ outcome }) => outcome?.kind)).toEqual([kind]);
      stage.player.leaveVehicle();
      wait(9);
      expect([stage.player.sees(), sim.entities]).toEqual([[], []]);
    },
  };
  sim.start('sample', resourceOf(samples));
  wait();
  return stage;
}

export type Stage = Awaited<ReturnType<typeof stageOf>>;
