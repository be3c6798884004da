import { msLeft } from '../../core/durations';
import type { JournalChanges, WireEntry } from '../../shared/offers';
import {
  type GoodsView,
  JOURNAL_ALIVE_MS,
  type JournalAction,
  type JournalEntry,
  type JournalView,
} from '../../shared/page';
import { activeTask, neededTasks } from '../../shared/rules';
import type { StepMessage } from '../../shared/wire';
import { type HeldList, isRunOf } from '../list';
import type { GameSettings } from '../screen/game-settings';
import type { Game } from '../screen/ports';
import { formatDistance, inputsIn, keysOf } from '../screen/readings';
import { counterOf } from '../screen/view';
import { measured, type NearPlace, type StartPlaces } from './start-places';

/** A page that has been silent for this long is dead, and must not keep the focus. */
const SILENCE_MS = 2.5 * JOURNAL_ALIVE_MS;

export interface JournalPorts {
  game: Pick<Game, 'now' | 'wakeIn' | 'focusPage' | 'position' | 'setWaypoint' | 'isDead'>;
  settings: Pick<GameSettings, 'isMetric' | 'keyOfInput'>;
  places: StartPlaces;
  send(step: StepMessage): void;
  changed(): void;
}

function progressOf(run: HeldList, now: number): Partial<JournalEntry> {
  const { tasks, timer } = run;
  const needed = neededTasks(tasks);
  const active = activeTask(run);
  return {
    progress: { done: needed.filter(({ status }) => status === 'complete').length, total: needed.length },
    objective: active?.text,
    counter: active && counterOf(active),
    clock: timer && { ms: msLeft(timer, now), running: timer.endsAt !== undefined },
  };
}

/** The screen that lists a player's missions. It has the focus while it is open, and forgets everything as it closes. */
export class Journal {
  private readonly entries = new Map<string, { entry: WireEntry; heardAt: number }>();
  private owed: GoodsView[] | undefined;
  private cancelTimeout: (() => void) | undefined;
  /** The runs as the page has them, or absent if the page is out of date anyway. */
  private drawnRuns: HeldList[] | undefined = [];

  constructor(private readonly ports: JournalPorts) {}

  get isOpen(): boolean {
    return this.cancelTimeout !== undefined;
  }

  open(): void {
    if (!this.isOpen && !this.ports.game.isDead()) this.turn(true);
  }

  close(): void {
    if (this.isOpen) this.turn(false);
  }

  heard({ entries, removed, owed }: JournalChanges): void {
    if (!this.isOpen) return;
    for (const name of removed) this.entries.delete(name);
    for (const entry of entries) this.entries.set(entry.name, { entry, heardAt: this.ports.game.now() });
    this.owed = owed ?? this.owed;
    this.redraw();
  }

  /** Any page can post to this one's callbacks, so `body` may be anything, at any time. */
  act(body: unknown): void {
    if (!this.isOpen) return;
    const { action, name = '' } = (body ?? {}) as Partial<JournalAction>;
    const place = action === 'route' && this.nearestPlaces().get(name);
    if (action === 'alive') this.waitForPage();
    if (action === 'quit' && this.entries.get(name)?.entry.canQuit) this.ports.send(['quit', name]);
    if (place) this.ports.game.setWaypoint(place.start.coords);
    if (place || action === 'close') this.close();
  }

  /** What the page must be told: nothing if it is up to date, and null to close it. */
  news(lists: readonly HeldList[]): JournalView | null | undefined {
    const runs = this.isOpen ? lists.filter(({ mission }) => mission) : [];
    const { drawnRuns } = this;
    this.drawnRuns = runs;
    if (drawnRuns?.length === runs.length && runs.every((run, index) => run === drawnRuns[index])) return undefined;
    return this.isOpen ? this.view(runs) : null;
  }

  private view(runs: HeldList[]): JournalView {
    const { game, settings } = this.ports;
    const [now, places] = [game.now(), this.nearestPlaces()];
    const metresTo = (name: string): number => places.get(name)?.metres ?? Number.MAX_VALUE;
    const missions = Array.from(this.entries.values(), ({ entry, heardAt }): JournalEntry => {
      const { seconds, closedPlaces: _, ...plain } = entry;
      const run = runs.find((list) => isRunOf(list, entry.name));
      if (entry.state === 'running') return { ...plain, ...(run && progressOf(run, now)) };
      const place = places.get(entry.name);
      return {
        ...plain,
        wait: seconds ? { ms: Math.max(heardAt + seconds * 1000 - now, 0), running: true } : undefined,
        distance: place && formatDistance(place.metres, settings.isMetric()),
        canRoute: place && entry.state === 'open',
      };
    }).sort((a, b) => metresTo(a.name) - metresTo(b.name));
    const texts = missions.flatMap(({ title, objective, reason, offer }) => [
      title,
      objective,
      reason,
      offer?.description,
    ]);
    return { missions, owed: this.owed ?? [], isLoading: !this.owed, keys: keysOf(inputsIn(texts), settings) };
  }

  /** By mission. A mission with some open places counts only those. */
  private nearestPlaces(): Map<string, NearPlace> {
    const { places, game } = this.ports;
    const open = places.all().filter(({ mission, address }) => {
      const entry = this.entries.get(mission)?.entry;
      return entry && entry.state !== 'running' && !entry.closedPlaces?.includes(address[1]);
    });
    const farthestFirst = measured(open, game.position()).reverse();
    return new Map(farthestFirst.map((place) => [place.start.mission, place]));
  }

  private turn(isOpen: boolean): void {
    this.cancelTimeout?.();
    this.cancelTimeout = undefined;
    if (isOpen) this.waitForPage();
    this.ports.game.focusPage(isOpen);
    this.entries.clear();
    this.owed = undefined;
    this.redraw();
    this.ports.send(['journal', isOpen]);
  }

  private waitForPage(): void {
    this.cancelTimeout?.();
    this.cancelTimeout = this.ports.game.wakeIn(SILENCE_MS, () => this.close());
  }

  private redraw(): void {
    this.drawnRuns = undefined;
    this.ports.changed();
  }
}
