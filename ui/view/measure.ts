import { type Cover, isCollapsed, type Lane, type Metrics, type Shape } from '../model/plan';

/** The height that an element takes in its stack. Unlike its bounding box, this ignores motion. */
function outerHeight(element: Element | null): number {
  if (!element) return 0;
  const { height, marginTop, marginBottom } = getComputedStyle(element);
  return [height, marginTop, marginBottom].reduce((sum, length) => sum + (Number.parseFloat(length) || 0), 0);
}

/** The stretch of a lane's height that the prompt and the offer lie over, or undefined if they are beside its lists. */
export function measureCover(lane: Element, dock: HTMLElement | null): Cover | undefined {
  if (!dock || lane.contains(dock)) return undefined;
  const stack = (lane.querySelector('.stack') ?? lane).getBoundingClientRect();
  const { left, right, top, bottom } = dock.getBoundingClientRect();
  if (Math.min(right - stack.left, stack.right - left) < 1) return undefined;
  const start = lane.getBoundingClientRect().top;
  // Lists at `bottom` that have no room leave their count above the prompt.
  const count = outerHeight(dock.parentElement?.querySelector('.overflow:not(:empty)') ?? null);
  return { top: top - start - count, bottom: bottom - start };
}

export function measureLane(lane: Element): Lane {
  const [firstStack = lane] = lane.getElementsByClassName('stack');
  return {
    height: lane.getBoundingClientRect().height - outerHeight(lane.querySelector('.dock')),
    reserved: Number.parseFloat(getComputedStyle(firstStack).minHeight) || 0,
    overflow: outerHeight(lane.querySelector('.overflow')),
  };
}

/** Tries a card in each form and puts it back, all before the browser paints. */
export function measureCard(card: HTMLElement): Metrics {
  const { form, collapsed } = card.dataset;
  const rows = [...card.querySelectorAll<HTMLElement>('[data-rank]')];
  rows.sort((a, b) => Number(a.dataset.rank) - Number(b.dataset.rank));

  function heightAs(trial: Shape['form']): number {
    Object.assign(card.dataset, { form: trial, collapsed: isCollapsed(trial) });
    return outerHeight(card) - outerHeight(card.querySelector('.footer'));
  }

  card.classList.add('measuring');
  const [slim, header, tight, open] = [heightAs('slim'), heightAs('header'), heightAs('tight'), heightAs('open')];
  const heights = rows.map(outerHeight);
  const footer = outerHeight(card.querySelector('.footer'));
  card.classList.remove('measuring');
  Object.assign(card.dataset, { form, collapsed });
  return { slim, header, tight, frame: heights.reduce((rest, row) => rest - row, open), rows: heights, footer };
}
