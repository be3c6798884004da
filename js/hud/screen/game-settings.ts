import type { Game } from './ports';

/** Players change them in the pause menu, and they are read again as it closes. This is for the console and a gamepad. */
const KEPT_MS = 950;
/** Nothing but the pause menu changes it. */
const SAFE_ZONE_KEPT_MS = 5000;

type Settings = Pick<Game, 'keyOf' | 'keyOfInput' | 'safeZone' | 'isMetric'>;

/** The player's keys, safe zone and units, which are remembered for a moment so that the game is seldom asked. */
export class GameSettings implements Settings {
  private readonly known = new Map<string, { value: unknown; until: number }>();

  constructor(private readonly game: Settings & Pick<Game, 'now'>) {}

  keyOf(command: string, defaultKey: string): string | undefined {
    return this.read(command, () => this.game.keyOf(command, defaultKey));
  }

  keyOfInput(code: string): string | undefined {
    return this.read(code, () => this.game.keyOfInput(code));
  }

  safeZone(): number {
    return this.read('safeZone', () => this.game.safeZone(), SAFE_ZONE_KEPT_MS);
  }

  isMetric(): boolean {
    return this.read('isMetric', () => this.game.isMetric());
  }

  forget(): void {
    this.known.clear();
  }

  private read<T>(name: string, ask: () => T, ms = KEPT_MS): T {
    const [now, known] = [this.game.now(), this.known.get(name)];
    if (known && now < known.until) return known.value as T;
    const value = ask();
    this.known.set(name, { value, until: now + ms });
    return value;
  }
}
