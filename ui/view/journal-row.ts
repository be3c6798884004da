// One mission of the journal. Built by hand, because Alpine's bindings for 1,000 of them would take seconds.
import type { JournalEntry } from '../../js/shared/page';
import type { Progress } from '../model/format';
import { progressOf } from '../model/journal';
import { factsOf, type Language, payOf } from '../model/offer';
import { drawText, type TextOwner } from './text';

export type RowSetting = Language & TextOwner;
type Child = Node | string | false | undefined;

/** Strings become text, never markup. */
function element(tag: string, className: string, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

function button(action: string, label: string | undefined): HTMLElement {
  const made = element('button', '', label);
  made.dataset.action = action;
  return made;
}

function drawProgress({ text, share, steps }: Progress): HTMLElement {
  const fill = element('i', '');
  const bar = element('div', 'bar steps', fill);
  fill.style.transform = `scaleX(${share})`;
  bar.style.setProperty('--steps', String(steps));
  return element('div', 'progress', bar, text);
}

/** With `isAsking` it has the question in place of its actions, and Cancel where Quit was, for a double click. */
export function drawRow(entry: JournalEntry, setting: RowSetting, isAsking: boolean): HTMLElement {
  const { name, title, state, offer, objective, reason, distance, canRoute, canQuit } = entry;
  const { progress, chip } = progressOf(entry);
  const words = setting.missionStrings;
  const text = (className: string, written?: string): Child =>
    written && drawText(element('p', className), written, setting);
  const { pay, payNote } = offer ? payOf(offer, setting) : { pay: '' };
  const facts = (offer ? factsOf(offer, setting) : []).map(({ label, values }) => {
    const entries = values.map((value) => element('span', 'entry', element('bdi', '', value), ' '));
    return element('p', 'fact', element('span', 'term', label), ' ', ...entries);
  });
  const about = [
    element('div', 'name', text('title', title || name), ' ', distance && element('p', 'distance', distance)),
    (objective || chip) &&
      element('div', 'name', text('detail', objective), ' ', chip && element('span', 'chip', chip)),
    text('detail why', reason),
    text('description', offer?.description),
    facts.length > 0 && element('div', 'facts', ...facts),
  ];
  const figures = [
    (entry.clock ?? entry.wait) && element('p', entry.clock ? 'clock' : 'clock wait'),
    progress && drawProgress(progress),
    pay && element('bdi', 'pay', pay),
    payNote && element('p', 'pay-note', payNote),
  ];
  const actions = isAsking
    ? [
        element('b', 'question', words?.quitAsk),
        button('confirm', words?.quit),
        button('cancel', setting.strings.cancel),
      ]
    : [canRoute && button('route', words?.route), canQuit && button('quit', words?.quit)];
  // The spaces keep words apart for whoever reads the row as text.
  const part = (className: string, children: Child[]): HTMLElement =>
    element('div', className, ...children.flatMap((child) => (child ? [child, ' '] : [])));
  const row = element(
    'article',
    isAsking ? 'mission asking' : 'mission',
    element('i', 'mark'),
    part('about', about),
    part('figures', figures),
    part('actions', actions),
  );
  Object.assign(row.dataset, { mission: name, state });
  row.tabIndex = -1;
  return row;
}
