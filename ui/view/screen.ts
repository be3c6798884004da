import type { PageMessage, Place } from '../../js/shared/page';
import { legibleAccent } from '../model/accent';
import { advanceCard, type Card, sizeKeyOf, toCard } from '../model/card';
import { MessageAge } from '../model/message-age';
import { toOffer } from '../model/offer';
import { clearance, type Metrics, NONE, planLane, shapesOf } from '../model/plan';
import type { Journal } from './journal';
import { measureCard, measureCover, measureLane } from './measure';
import { fadeCopy } from './motion';
import { prepareSlide } from './slide';
import { LANES, type State } from './state';

const DEFAULT_MAX_ROWS = 12;
const RESIZING = ['scale', 'safeZone', 'locale'] as const;

/** Alpine applies changes in a microtask, which is queued ahead of this one. Its own nextTick would allow a paint. */
const rendered = (): Promise<void> => Promise.resolve();

/** Takes messages to the screen: updates the state, fits the lists into their lanes and keeps the clocks going. */
export class Screen {
  private metrics = new WeakMap<HTMLElement, Metrics & { sizeKey: string }>();
  private readonly messageAge = new MessageAge(
    () => Date.now(),
    () => performance.now(),
  );
  private work = Promise.resolve();
  private timeout?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly state: State,
    private readonly root: HTMLElement,
    private readonly journal: Pick<Journal, 'receive' | 'draw'>,
  ) {}

  receive(message: PageMessage): void {
    this.redraw(() => this.apply(message));
    if (message.journal) this.work = this.work.then(() => this.journal.draw()).catch(reportError);
  }

  /** For when the window or the font has changed. */
  remeasure(): void {
    this.redraw(() => {
      this.metrics = new WeakMap();
    });
  }

  /** Moves the lists until `/taskhud move` ends. `place` is asked once earlier changes have been drawn. */
  draft(place: (cards: Map<string | undefined, HTMLElement>) => Place): void {
    this.redraw(() => {
      if (this.state.hud?.moving) this.state.draft = place(this.elements());
    }, false);
  }

  private redraw(change: () => void, slides = true): void {
    this.work = this.work
      .then(async () => {
        const slide = prepareSlide(() => (slides ? [...this.elements().values()] : []));
        change();
        await rendered();
        this.fit();
        this.tick();
        await rendered();
        slide();
      })
      .catch(reportError);
  }

  private elements(): Map<string | undefined, HTMLElement> {
    const cards = [...this.root.querySelectorAll<HTMLElement>('[data-list]')];
    return new Map(cards.map((card) => [card.dataset.key, card]));
  }

  private apply({ hud, order, changed, sentAt, journal }: PageMessage): void {
    const { state } = this;
    const page = document.documentElement;
    const theme = getComputedStyle(page);
    const maxRows = Math.max(1, Number(theme.getPropertyValue('--max-rows')) || DEFAULT_MAX_ROWS);
    const cards = new Map(state.cards.map((card) => [card.key, card]));
    const setting = { maxRows, hud, sent: this.messageAge.sentAt(sentAt) };
    for (const list of changed) cards.set(list.key, toCard(list, setting, cards.get(list.key)));
    if (journal !== undefined) this.journal.receive(journal, hud, setting.sent);

    for (const [key = '', element] of this.elements()) if (!order.includes(key)) this.fadeOut(element);
    if (!hud.prompt) this.fadeOut(this.root.querySelector('[data-part="prompt"]'));
    if (!hud.prompt?.offer) this.fadeOut(this.root.querySelector('[data-part="offer"]'));
    state.cards = [...new Set(order)].flatMap((key) => cards.get(key) ?? []);

    if (JSON.stringify(hud) === JSON.stringify(state.hud)) return;
    if (RESIZING.some((field) => hud[field] !== state.hud?.[field])) this.metrics = new WeakMap();
    if (!hud.moving) state.draft = undefined;
    state.hud = hud;
    state.offer = toOffer(hud);
    // The stylesheet copies the theme's accent to caret-color, where the browser resolves any notation to rgb().
    state.accent = legibleAccent(hud.accent) || legibleAccent(theme.caretColor);
    page.lang = hud.locale;
    page.style.setProperty('--scale', String(hud.scale));
    page.style.setProperty('--unsafe', String((1 - (hud.safeZone ?? 1)) / 2));
  }

  private fadeOut(element: HTMLElement | null): void {
    if (element?.offsetWidth) fadeCopy(element, this.root, element.getBoundingClientRect());
  }

  private metricsOf(card: Card, element: HTMLElement): Metrics {
    const sizeKey = sizeKeyOf(card);
    const known = this.metrics.get(element);
    const metrics = known?.sizeKey === sizeKey ? known : { ...measureCard(element), sizeKey };
    this.metrics.set(element, metrics);
    return metrics;
  }

  private fit(): void {
    const { state } = this;
    const elements = this.elements();
    for (const [name, anchors] of Object.entries(LANES)) {
      const cards = state.cards.filter((card) => anchors.includes(state.stackOf(card)));
      const lane = this.root.querySelector(`[data-lane="${name}"]`);
      if (!lane || cards.length === 0) continue;

      const entries = cards.map((card) => {
        const metrics = this.metricsOf(card, elements.get(card.key) as HTMLElement);
        const shapes = shapesOf(metrics, card.rowCount, state.hasNotes(card), Boolean(state.hud?.collapsed));
        return { stack: anchors.indexOf(state.stackOf(card)), shapes };
      });
      const room = measureLane(lane);
      const whole = planLane(room, entries);
      const cover = measureCover(lane, this.root.querySelector('.dock'));
      const clear = cover ? clearance(room, whole, Math.max(0, state.place?.y ?? 0), cover) : 0;
      const plan = clear ? planLane({ ...room, height: room.height - clear }, entries) : whole;
      if (name === 'free') state.clearance = clear;
      cards.forEach((card, index) => {
        const { form, rows } = plan[index] ?? NONE;
        if (form !== card.shape.form || rows !== card.shape.rows) card.shape = { form, rows };
      });
    }
  }

  /** One timeout, for the next moment at which something visible changes; none if nothing will. */
  private tick(): void {
    clearTimeout(this.timeout);
    if (this.state.hud?.hidden) return;
    const now = performance.now();
    const wait = Math.min(...this.state.cards.map((card) => advanceCard(card, now)));
    if (wait < Infinity) this.timeout = setTimeout(() => this.tick(), Math.ceil(wait));
  }
}
