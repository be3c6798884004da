import {
  JOURNAL_ALIVE_MS,
  type JournalAction,
  type JournalEntry,
  type JournalView,
  PAGE_JOURNAL,
} from '../../js/shared/page';
import { inOrder, toFrame } from '../model/journal';
import type { Language } from '../model/offer';
import { post } from './host';
import type { RowSetting } from './journal-row';
import { JournalRows } from './journal-rows';
import type { State } from './state';

/** One timer serves every clock, however many missions have one. */
const TICK_MS = 250;

/** Not sent again if it fails: by then the player may have done something else. */
const tell = (action: JournalAction): void => void post(PAGE_JOURNAL, action, 0);

/** The journal: what it shows, which mission is selected, and what its actions do. The client gives and takes focus. */
export class Journal {
  /** In the order in which they are drawn. */
  entries: JournalEntry[] = [];
  private rows = new JournalRows();
  private shown: { setting: RowSetting; sent: number } | undefined;
  private selected: string | undefined;
  /** The mission that the player is asked about quitting. */
  private asking: string | undefined;
  private timers: ReturnType<typeof setInterval>[] = [];

  constructor(
    private readonly state: State,
    private readonly root: HTMLElement,
  ) {}

  /** Null while it is closed. */
  get panel(): HTMLElement | null {
    return this.state.journal ? this.root.querySelector('[data-part="journal"]') : null;
  }

  get index(): number {
    return this.entries.findIndex(({ name }) => name === this.selected);
  }

  get row(): HTMLElement | undefined {
    return this.rows.elementOf(this.selected);
  }

  get isAsking(): boolean {
    return this.asking !== undefined;
  }

  /** The button that Enter presses: the one in focus, or else the selected mission's first. */
  get defaultButton(): HTMLElement | null | undefined {
    const first = this.row?.querySelector<HTMLElement>('button:not([data-action="confirm"])');
    return this.panel?.querySelector<HTMLElement>('[data-action]:focus') ?? first;
  }

  labelEnter(): void {
    const button = this.defaultButton;
    this.state.journalKey = this.row?.contains(button ?? null) ? (button?.textContent ?? '') : '';
  }

  /** Changes the frame. Call `draw` once Alpine has drawn that. */
  receive(view: JournalView | null, language: Language, sent: number): void {
    if (!view) {
      this.hide();
      return;
    }
    const frame = toFrame(view, language);
    const earlier = Math.max(0, this.index);
    this.state.journal = frame;
    this.shown = { setting: { ...language, direction: frame.direction, keys: view.keys }, sent };
    this.entries = inOrder(view.missions);
    if (this.index < 0) this.selected = (this.entries[earlier] ?? this.entries.at(-1))?.name;
    if (this.asking !== this.selected || !this.entries[this.index]?.canQuit) this.asking = undefined;
  }

  draw(): void {
    const { panel, shown } = this;
    if (!panel || !shown) return;
    const focused = document.activeElement as HTMLElement;
    const tick = (): void => this.rows.tick(shown.setting.locale);
    this.rows.draw(panel, this.entries, shown.setting, shown.sent, this.asking);
    tick();
    this.mark();
    if (!panel.contains(focused)) this.focus(focused.dataset.action);
    if (this.timers.length > 0) return;
    // Only now, so that a page that could not draw does not keep the focus.
    const alive = (): void => tell({ action: 'alive' });
    this.timers = [setInterval(tick, TICK_MS), setInterval(alive, JOURNAL_ALIVE_MS)];
    alive();
  }

  select(name: string | undefined): void {
    if (name === undefined || name === this.selected) return;
    this.selected = name;
    if (this.isAsking) this.ask(undefined);
    else this.mark();
  }

  /** Focuses that action of the selected mission, or else the mission. */
  focus(action?: string): void {
    const { row } = this;
    // In the gallery, another frame may have the keyboard.
    if (document.hasFocus())
      (row?.querySelector<HTMLElement>(`[data-action="${action}"]`) ?? row)?.focus({ preventScroll: true });
  }

  /** Does what a button of the selected mission, or of the frame, stands for. */
  act(action: string | undefined): void {
    const name = this.selected;
    if (action === 'close') {
      this.hide();
      tell({ action });
    } else if (action === 'route') tell({ action, name });
    else if (action === 'quit' || action === 'cancel' || action === 'confirm') {
      if (action === 'confirm' && this.isAsking) tell({ action: 'quit', name });
      this.ask(action === 'quit' ? name : undefined);
      // Enter, pressed twice, quits nothing.
      this.focus(action === 'quit' ? 'cancel' : undefined);
    }
  }

  private ask(name: string | undefined): void {
    this.asking = name;
    this.draw();
  }

  private mark(): void {
    this.panel?.querySelector('[aria-current]')?.removeAttribute('aria-current');
    this.row?.setAttribute('aria-current', 'true');
    this.state.journalGroup = this.entries[this.index]?.state;
    this.labelEnter();
  }

  private hide(): void {
    for (const timer of this.timers.splice(0)) clearInterval(timer);
    this.state.journal = this.shown = this.selected = this.asking = undefined;
    this.entries = [];
    this.rows = new JournalRows();
  }
}
