import type { Player, Sim } from '../sim/index';
import type { Output } from './output';
import type { AutoplayState, Scene, SeatState } from './protocol';
import { countLists } from './queries';

const HIDDEN_BY: Record<Scene, string> = {
  playing: 'Lists are hidden by /taskhud hide, or by a script’s SetHidden or fade.',
  paused: 'Lists hide in the pause menu.',
  faded: 'Lists hide while the screen is faded out.',
  cutscene: 'Lists hide in a cutscene.',
  switching: 'Lists hide during a player switch.',
  loading: 'Lists hide on the loading screen.',
};

/** Explains why a screen has no list, which is the first thing that an author wonders. */
export class EmptyScreen {
  readonly #usesTaskui: boolean;

  constructor(
    private readonly sim: Sim,
    private readonly heist: string,
    private readonly output: Output,
  ) {
    const manifest = sim.state(heist) === 'missing' ? undefined : sim.manifest(heist);
    const files = [...(manifest?.scripts('server') ?? []), ...(manifest?.scripts('client') ?? [])];
    this.#usesTaskui = files.some((file) => /taskui|cc_lib|GroupStage/i.test(`${file} ${manifest?.files.read(file)}`));
  }

  explain(player: Player, { loggedIn, scene }: SeatState, autoplay: AutoplayState): string | undefined {
    const { sim, heist } = this;
    if (!player.connected) return 'A script has dropped this player. The console has its reason.';
    if (sim.state('taskui') !== 'started') return 'taskui is stopped. Type “start taskui” in the console.';
    if (player.sees().length > 0 || player.hud?.moving || player.journal)
      return player.hud?.hidden ? HIDDEN_BY[scene] : undefined;
    if (!loggedIn) return 'Lists belong to characters, and this player is logged out. Log in, in the Player tab.';
    if (this.output.problem) return this.output.problem;
    if (sim.state(heist) !== 'started') return `${heist} is not running. The console says why.`;
    if (player.hud?.prompt) return undefined;
    if (autoplay.problem) return 'The example cannot go on. Replay starts again.';
    if (autoplay.done > 0 && autoplay.done === autoplay.steps.length)
      return 'That was the last step. Replay starts again.';
    const count = countLists(sim);
    if (count > 0) return `The server has ${count === 1 ? 'a list' : `${count} lists`}, but shows none to this player.`;
    if (!this.#usesTaskui) return `${heist} does not call taskui yet. Add a TaskUI.Create to it, or try the Lua tab.`;
    if (autoplay.playing && autoplay.steps.length > 0) return 'There is no list yet.';
    if (player.map.blips.length > 0)
      return 'There is no list at the moment. Go to a blip, in the Play tab or on the map.';
    return 'There is no list at the moment. Start one in the Play tab.';
  }
}
