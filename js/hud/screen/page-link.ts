import type { Countdown, HudView, JournalView, ListView } from '../../shared/page';
import type { Game } from './ports';

/** A deadline that has moved by less than this is the same one, estimated anew. */
const SAME_DEADLINE_MS = 100;

/** What the page draws of a list, in a form that holds still while its clocks run. */
interface Likeness {
  text: string;
  deadlines: number[];
}

function likenessOf(view: ListView, now: number): Likeness {
  const deadlines: number[] = [];
  const still = (countdown: Countdown | undefined): unknown => {
    if (countdown?.running) deadlines.push(now + countdown.ms);
    return countdown && (countdown.running || Math.ceil(countdown.ms / 1000));
  };
  const tasks = view.tasks.map((task) => ({ ...task, timer: still(task.timer) }));
  return { text: JSON.stringify({ ...view, bubble: undefined, clock: still(view.clock), tasks }), deadlines };
}

function isAlike(a: Likeness, b: Likeness | undefined): boolean {
  return a.text === b?.text && a.deadlines.every((at, i) => Math.abs(at - Number(b.deadlines[i])) < SAME_DEADLINE_MS);
}

/** Knows what the page has, and sends it a message only when that is out of date. */
export class PageLink {
  private frame = '';
  private readonly lists = new Map<string, Likeness>();

  constructor(private readonly game: Pick<Game, 'now' | 'unixMs' | 'sendToPage'>) {}

  /** For a page that has just loaded. */
  forget(): void {
    this.frame = '';
    this.lists.clear();
  }

  /** `views` are the lists that may have changed. */
  update(hud: HudView, order: string[], views: ListView[], journal?: JournalView | null): void {
    const now = this.game.now();
    for (const key of this.lists.keys()) if (!order.includes(key)) this.lists.delete(key);
    const changed = views.filter((view) => {
      const likeness = likenessOf(view, now);
      const isNews = view.bubble || !isAlike(likeness, this.lists.get(view.key));
      return isNews && this.lists.set(view.key, likeness);
    });
    const frame = JSON.stringify([hud, order]);
    if (frame === this.frame && changed.length === 0 && journal === undefined) return;
    this.frame = frame;
    this.game.sendToPage({ sentAt: this.game.unixMs(), hud, order, changed, journal });
  }
}
