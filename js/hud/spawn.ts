import type { Game } from './screen/ports';

const LOOK_MS = 250;
const CALM_MS = 1000;

/** Tells when a character that has loaded is in the world. Until then a spawn menu may move the player about. */
export class Spawn {
  private cancel: (() => void) | undefined;

  constructor(
    private readonly game: Pick<Game, 'now' | 'wakeIn' | 'isFading' | 'isPageFocused'>,
    private readonly spawned: () => void,
  ) {}

  get isUnderWay(): boolean {
    return this.cancel !== undefined;
  }

  begin(): void {
    this.end();
    this.look(undefined);
  }

  end(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private look(calmSince: number | undefined): void {
    const { game } = this;
    const since = game.isFading() || game.isPageFocused() ? undefined : (calmSince ?? game.now());
    const left = since === undefined ? LOOK_MS : since + CALM_MS - game.now();
    this.cancel = left > 0 ? game.wakeIn(Math.min(left, LOOK_MS), () => this.look(since)) : undefined;
    if (!this.cancel) this.spawned();
  }
}
