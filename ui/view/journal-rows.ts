import type { JournalEntry } from '../../js/shared/page';
import { readingOf, timeText } from '../model/journal';
import { advanceTimer, startTimer, type Timer } from '../model/timer';
import { drawRow, type RowSetting } from './journal-row';

interface Row {
  element: HTMLElement;
  /** All that the element was built from. */
  source: string;
  timer?: Timer;
  isWait: boolean;
  /** The time that is on screen. */
  reading?: number;
}

/** Keeps the journal's rows up to date, and builds only those that have changed. */
export class JournalRows {
  private rows = new Map<string, Row>();

  /** `sent` is the moment at which the entries' times were true, and `asking` the mission that may be quit. */
  draw(list: Element, entries: JournalEntry[], setting: RowSetting, sent: number, asking?: string): void {
    const earlier = this.rows;
    const style = JSON.stringify([setting.locale, setting.direction, setting.keys]);
    this.rows = new Map(
      entries.map((entry): [string, Row] => {
        const { clock, wait, ...rest } = entry;
        const [old, countdown, isAsking] = [earlier.get(entry.name), clock ?? wait, entry.name === asking];
        const source = style + JSON.stringify([rest, !clock, !wait, isAsking]);
        const kept = old?.source === source ? old : { source, element: drawRow(entry, setting, isAsking) };
        return [entry.name, { ...kept, isWait: !clock, timer: countdown && startTimer(countdown, sent, old?.timer) }];
      }),
    );
    for (const [name, { element }] of earlier) if (this.rows.get(name)?.element !== element) element.remove();
    for (const group of list.querySelectorAll<HTMLElement>('[data-group]')) {
      // After the group's heading. A row that is in its place is not touched, and so keeps the focus.
      let last = group.firstElementChild as Element;
      for (const { element } of this.rows.values()) {
        if (element.dataset.state !== group.dataset.group) continue;
        if (last.nextElementSibling !== element) last.after(element);
        last = element;
      }
    }
  }

  elementOf(name: string | undefined): HTMLElement | undefined {
    return this.rows.get(name ?? '')?.element;
  }

  tick(locale: string): void {
    const now = performance.now();
    for (const row of this.rows.values()) {
      const { timer, isWait } = row;
      advanceTimer(timer, now);
      if (!timer || row.reading === readingOf(timer, isWait)) continue;
      row.reading = readingOf(timer, isWait);
      const clock = row.element.querySelector('.clock') as HTMLElement;
      clock.textContent = timeText(timer, isWait, locale);
      if (!isWait) clock.dataset.urgency = timer.urgency;
    }
  }
}
