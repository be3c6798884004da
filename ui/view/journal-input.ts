import type { Journal } from './journal';

const PAGE = 5;

/** Turns the mouse and the keys into the journal's selection and actions. */
export class JournalInput {
  constructor(private readonly journal: Journal) {}

  listen(): void {
    addEventListener('click', (event) => this.click(event));
    addEventListener('focusin', () => this.journal.labelEnter());
    addEventListener('keydown', (event) => this.press(event));
  }

  private click({ target }: MouseEvent): void {
    const { journal } = this;
    if (!journal.panel) return;
    const { mission } = nearest(target, 'mission');
    const [{ action }, { tab }] = [nearest(target, 'action'), nearest(target, 'tab')];
    journal.select(mission);
    if (tab) this.goToGroup(tab);
    else journal.act(action);
  }

  private press(event: KeyboardEvent): void {
    const { journal } = this;
    const { panel, index, entries } = journal;
    if (!panel) return;
    const [last, forward] = [entries.length - 1, panel.dir === 'rtl' ? -1 : 1];
    const keys: Record<string, () => void> = {
      Escape: () => journal.act('close'),
      // The Enter that sent the command from chat may still be held.
      Enter: () => event.repeat || journal.defaultButton?.click(),
      Tab: () => this.tab(panel, event.shiftKey ? -1 : 1),
      ArrowDown: () => this.goTo(index < last ? index + 1 : 0),
      ArrowUp: () => this.goTo(index > 0 ? index - 1 : last),
      PageDown: () => this.goTo(Math.min(last, index + PAGE)),
      PageUp: () => this.goTo(Math.max(0, index - PAGE)),
      Home: () => this.goTo(0),
      End: () => this.goTo(last),
      ArrowRight: () => this.sideways(forward),
      ArrowLeft: () => this.sideways(-forward),
    };
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]?.();
  }

  private goTo(index: number, block: ScrollLogicalPosition = 'nearest'): void {
    const { journal } = this;
    journal.select(journal.entries[index]?.name);
    journal.focus();
    journal.row?.scrollIntoView({ block });
  }

  private goToGroup(state: string | undefined): void {
    this.goTo(
      this.journal.entries.findIndex((entry) => entry.state === state),
      'start',
    );
  }

  /** Between the two answers of a question, and otherwise between the groups. */
  private sideways(step: number): void {
    const { entries, index, isAsking } = this.journal;
    const states = [...new Set(entries.map(({ state }) => state as string))];
    if (isAsking) this.journal.focus(step > 0 ? 'cancel' : 'confirm');
    else this.goToGroup(states.at((states.indexOf(entries[index]?.state ?? '') + step) % states.length));
  }

  /** Goes round the buttons. The browser's own Tab would leave for another resource's page after the last. */
  private tab(panel: HTMLElement, step: number): void {
    const { journal } = this;
    // A question keeps the focus on its two answers.
    const within = (journal.isAsking && journal.row) || panel;
    const stops = [...within.querySelectorAll<HTMLElement>('[data-action], [aria-current]')];
    const focused = stops.indexOf(document.activeElement as HTMLElement);
    const from = focused < 0 ? stops.indexOf(journal.row as HTMLElement) : focused;
    const around = (at: number): HTMLElement | undefined => stops.at(at % stops.length);
    const next = around(from + step) === journal.row ? around(from + 2 * step) : around(from + step);
    journal.select(nearest(next, 'mission').mission);
    next?.focus();
  }
}

/** The data of the nearest element, from `target` outwards, that has that attribute. */
function nearest(target: EventTarget | null | undefined, name: string): DOMStringMap {
  return (target instanceof Element && target.closest<HTMLElement>(`[data-${name}]`)?.dataset) || {};
}
