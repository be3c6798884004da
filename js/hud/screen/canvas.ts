import type { Messages } from '../../shared/locales/en';
import type { Anchor, HudView, JournalView } from '../../shared/page';
import type { HeldList } from '../list';
import type { Spot } from '../world/spots';
import type { GameSettings } from './game-settings';
import { PageLink } from './page-link';
import type { Game } from './ports';
import { type Readings, readerOf } from './readings';
import { toView } from './view';

/** Faster than this, a distance is a blur. */
const READ_EVERY_MS = 450;

interface Drawn {
  list: HeldList;
  read(lead?: Spot): Readings;
  readings: string;
}

/** Turns lists into views for the page, doing the work only for those that may look different. */
export class Canvas {
  private readonly link: PageLink;
  private drawn = new Map<string, Drawn>();
  private position: Anchor | undefined;
  private nextReading = 0;

  constructor(
    private readonly game: Game,
    private readonly settings: GameSettings,
    private readonly leads: ReadonlyMap<string, Spot | undefined>,
    private readonly words: () => Messages,
  ) {
    this.link = new PageLink(game);
  }

  /** For a page that has just loaded. */
  clear(): void {
    this.drawn.clear();
    this.link.forget();
  }

  draw(
    hud: HudView,
    lists: HeldList[],
    position: Anchor | undefined,
    bubbles: ReadonlyMap<string, number>,
    journal?: JournalView | null,
  ): void {
    const now = this.game.now();
    const isUnseen = hud.hidden || hud.collapsed;
    const reads = !isUnseen && now >= this.nextReading;
    if (reads || isUnseen) this.nextReading = isUnseen ? 0 : now + READ_EVERY_MS;

    const before = this.drawn;
    const isMoved = position !== this.position;
    this.position = position;
    this.drawn = new Map();
    const views = lists.flatMap((list) => {
      const known = before.get(list.key);
      const isSame = known?.list === list && !isMoved;
      const drawn = isSame ? known : { list, read: readerOf(list, this.settings), readings: '' };
      this.drawn.set(list.key, drawn);
      if (isSame && !reads) return [];
      const readings = drawn.read(this.leads.get(list.key));
      const last = drawn.readings;
      drawn.readings = JSON.stringify(readings);
      if (drawn.readings === last) return [];
      return { ...toView(list, now, position, readings, this.words()), bubble: bubbles.get(list.key) || undefined };
    });
    this.link.update(hud, [...this.drawn.keys()], views, journal);
  }
}
