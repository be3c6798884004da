import type { Player, Sim } from '../../sim/index';
import type { GameAction } from '../actions';
import type { GameState, Point, Scene } from '../protocol';
import { secondsTo, setOff } from '../travel';
import { mapOf } from './map';
import { wayOf } from './next';
import { parseCoords } from './typed';

/** What natives answer in each scene, where that differs from ordinary play. */
const ANSWERS: Partial<Record<Scene, Record<string, boolean>>> = {
  faded: { IsScreenFadedOut: true, IsScreenFadedIn: false },
  cutscene: { IsCutscenePlaying: true, IsCutsceneActive: true },
  switching: { IsPlayerSwitchInProgress: true },
  loading: { GetIsLoadingScreenActive: true },
};

/** Real time. A longer journey is fast-forwarded. */
const LONGEST_WAIT_SECONDS = 5;

function doingOf(sim: Sim, { animation, props }: Player): string | undefined {
  const held = props.flatMap(({ model }) => sim.nameOf(model) ?? []);
  return animation && [animation.scenario ?? animation.clip, ...held].join(', with ');
}

/** One seat's game: what it shows, its settings, and where the player goes. */
export class Game {
  #scene: Scene = 'playing';
  #safeZone = 1;
  #metric = true;
  #failsMinigames = false;
  #pace = 1;
  isInParty = false;

  /** How many times as fast time should pass for this player's journey. */
  paceOf(player: Player): number {
    return player.connected && player.speed > 0 ? this.#pace : 1;
  }

  stateOf(sim: Sim, player: Player): GameState {
    return {
      scene: this.#scene,
      safeZone: this.#safeZone,
      metric: this.#metric,
      failsMinigames: this.#failsMinigames,
      at: { ...player.coords },
      isDown: player.ped.isDead,
      isCuffed: player.isCuffed,
      isInParty: this.isInParty,
      doing: doingOf(sim, player),
      vehicle: player.ped.vehicle?.handle,
      map: mapOf(player),
      mappedKeys: Array.from(player.keys.values(), ({ key }) => key).filter(Boolean),
    };
  }

  applyTo(player: Player): void {
    player.paused = this.#scene === 'paused';
    player.failsMinigames = this.#failsMinigames;
    player.natives.clear();
    player.natives.set('GetSafeZoneSize', this.#safeZone).set('ShouldUseMetricMeasurements', this.#metric);
    for (const [name, answer] of Object.entries(ANSWERS[this.#scene] ?? {})) player.natives.set(name, answer);
  }

  #setOff(player: Player, to: Point): void {
    this.#pace = Math.ceil(secondsTo(player, to) / LONGEST_WAIT_SECONDS);
    setOff(player, to);
  }

  perform(sim: Sim, player: Player, action: GameAction): void {
    switch (action.type) {
      case 'scene':
        this.#scene = action.scene;
        break;
      case 'safeZone':
        this.#safeZone = action.size;
        break;
      case 'units':
        this.#metric = !this.#metric;
        break;
      case 'minigames':
        this.#failsMinigames = !this.#failsMinigames;
        break;
      case 'move':
        player.coords = parseCoords(action.coords);
        break;
      case 'cuffs':
        player.cuff(!player.isCuffed);
        break;
      case 'party':
        this.isInParty = !this.isInParty;
        break;
      case 'go':
        this.#setOff(player, action.to);
        break;
      case 'drive': {
        const way = wayOf(sim, player);
        if (!way) throw new Error('This player has no route. An active objective with coords gives one.');
        this.#setOff(player, way.to);
        // The game clears it on arrival.
        player.gameMap.waypoint = undefined;
        break;
      }
    }
    this.applyTo(player);
  }
}
