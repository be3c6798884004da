import { activeStep } from '../shared/rules';
import type { HeldList } from './list';
import type { Game } from './ports';

const NAME_LENGTH = 48;

/** The game would act on codes and markup in a blip's name. */
function blipName(text: string): string {
  const bare = text.replace(/~n~/g, ' ').replace(/~[a-z]~|[~<>]/g, '');
  return [...bare].slice(0, NAME_LENGTH).join('');
}

/** Keeps one blip, with its GPS route, on each list's active objective. */
export class Blips {
  private readonly placed = new Map<string, () => void>();

  constructor(private readonly game: Game) {}

  follow(lists: readonly HeldList[]): void {
    const wanted = new Map<string, () => () => void>();
    for (const list of lists) {
      const { coords, text } = activeStep(list) ?? {};
      if (!coords) continue;
      const name = blipName(text || list.title);
      wanted.set(JSON.stringify([list.key, coords, name]), () => this.game.addBlip(coords, name));
    }
    for (const [key, remove] of this.placed) {
      if (wanted.has(key)) continue;
      remove();
      this.placed.delete(key);
    }
    for (const [key, add] of wanted) if (!this.placed.has(key)) this.placed.set(key, add());
  }
}
