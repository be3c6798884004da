import { forEachSurely } from '../../shared/each';
import type { Game } from '../screen/ports';
import { nearestFirst, type Spot } from './spots';

/** The game has 61 checkpoints, which every script shares. */
const MOST = 8;
const DIAMETER = 2;

/** Keeps a checkpoint, which the game draws by itself, at the nearest objectives with `marker`. */
export class Markers {
  private readonly removers = new Map<string, () => void>();

  constructor(private readonly game: Pick<Game, 'addMarker'>) {}

  update(spots: readonly Spot[], metresTo: (spot: Spot) => number): void {
    const marked = spots.filter(({ task, isMine }) => isMine && task.marker && task.coords);
    const nearest = marked
      .map((spot) => ({ spot, metres: metresTo(spot) }))
      .sort(nearestFirst)
      .slice(0, MOST);
    const wanted = new Map(
      nearest.map(({ spot: { name, place, task } }) => {
        const diameter = 2 * (task.arriveWithin ?? 0) || DIAMETER;
        return [`${name} ${place} ${diameter}`, [place, diameter] as const];
      }),
    );
    forEachSurely(this.removers, ([name, remove]) => {
      if (wanted.has(name)) return;
      remove();
      this.removers.delete(name);
    });
    for (const [name, marker] of wanted)
      if (!this.removers.has(name)) this.removers.set(name, this.game.addMarker(...marker));
  }
}
