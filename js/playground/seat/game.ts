import type { Player } from '../../sim/index';
import type { GameAction, GameState, Point, Scene } from '../protocol';
import { parseCoords } from './typed';

/** What natives answer in each scene, where that differs from ordinary play. */
const ANSWERS: Partial<Record<Scene, Record<string, boolean>>> = {
  faded: { IsScreenFadedOut: true, IsScreenFadedIn: false },
  cutscene: { IsCutscenePlaying: true, IsCutsceneActive: true },
  switching: { IsPlayerSwitchInProgress: true },
  loading: { GetIsLoadingScreenActive: true },
};

/** Any distance takes this long, which is enough to watch it count down. */
const DRIVE_MS = 5000;

const routeOf = (player: Player): Point | undefined => [...player.blips.values()].find(({ route }) => route);

/** One seat's game: what it shows, its display settings, and where the player is going. */
export class Game {
  #scene: Scene = 'playing';
  #safeZone = 1;
  #metric = true;
  #drive: { to: Point; msLeft: number } | undefined;

  stateOf(player: Player): GameState {
    const { x, y, z } = player.coords;
    return {
      scene: this.#scene,
      safeZone: this.#safeZone,
      metric: this.#metric,
      coords: [x, y, z].map((value) => Number(value.toFixed(2))).join(', '),
      hasRoute: routeOf(player) !== undefined,
    };
  }

  applyTo(player: Player): void {
    player.paused = this.#scene === 'paused';
    player.natives.clear();
    player.natives.set('GetSafeZoneSize', this.#safeZone).set('ShouldUseMetricMeasurements', this.#metric);
    for (const [name, answer] of Object.entries(ANSWERS[this.#scene] ?? {})) player.natives.set(name, answer);
  }

  stop(): void {
    this.#drive = undefined;
  }

  tick(player: Player, ms: number): void {
    if (!this.#drive) return;
    const { to, msLeft } = this.#drive;
    const share = Math.min(ms / msLeft, 1);
    const along = (axis: keyof Point): number => player.coords[axis] + (to[axis] - player.coords[axis]) * share;
    player.coords = { x: along('x'), y: along('y'), z: along('z') };
    this.#drive = share < 1 ? { to, msLeft: msLeft - ms } : undefined;
  }

  perform(player: Player, action: GameAction): void {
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
      case 'move':
        player.coords = parseCoords(action.coords);
        this.stop();
        break;
      case 'drive': {
        const to = routeOf(player);
        if (!to) throw new Error('This player has no route. An active objective with coords gives one.');
        this.#drive = { to, msLeft: DRIVE_MS };
        break;
      }
    }
    this.applyTo(player);
  }
}
