// Shares out a lane's height among its lists. Pure: every height is measured beforehand.

/** Least first. `slim` is the header on one line; `tight` is the header and one objective, both cut short. */
export const FORMS = ['none', 'slim', 'header', 'tight', 'open'] as const;

/** How much of a list is drawn. */
export interface Shape {
  form: (typeof FORMS)[number];
  rows: number;
}

export interface SizedShape extends Shape {
  height: number;
}

/** One list's heights, less its footer, each with the gap to the next list. */
export interface Metrics {
  slim: number;
  header: number;
  tight: number;
  /** Open, with no rows. */
  frame: number;
  /** Most important first. */
  rows: number[];
  footer: number;
}

export interface Lane {
  height: number;
  /** What the first stack takes even when it is empty: this lowers the second below chat or notifications. */
  reserved: number;
  /** The label that counts a stack's lists that are not drawn. */
  overflow: number;
}

export interface Entry {
  /** Which of the lane's stacks the list is in. */
  stack: number;
  /** The ways in which it can be drawn, least first. */
  shapes: SizedShape[];
}

export const NONE: SizedShape = { form: 'none', rows: 0, height: 0 };

/** Rows that each anchor's newest list gets before older lists get a header. */
const FIRST_ROWS = 3;
/** Rows that every list gets before any gets more. */
const FAIR_ROWS = 5;

export function isCollapsed(form: Shape['form']): boolean {
  return form !== 'tight' && form !== 'open';
}

export function shapesOf(metrics: Metrics, rowCount: number, hasFooter: boolean, collapsed: boolean): SizedShape[] {
  const sized = (form: Shape['form'], rows: number, height: number): SizedShape => {
    const folded = rows > 0 && rows < rowCount;
    return { form, rows, height: height + (hasFooter || folded ? metrics.footer : 0) };
  };
  const headers = [sized('slim', 0, metrics.slim), sized('header', 0, metrics.header)];
  if (collapsed) return headers;
  if (rowCount === 0) return [...headers, sized('open', 0, metrics.frame)];

  let height = metrics.frame;
  const open = metrics.rows.map((row, index) => {
    height += row;
    return sized('open', index + 1, height);
  });
  return [...headers, sized('tight', 1, metrics.tight), ...open];
}

/** A shape for each entry (oldest first), such that all fit the lane. Newer lists get their room first. */
export function planLane(lane: Lane, entries: readonly Entry[]): SizedShape[] {
  const slots = entries.map((entry) => ({ ...entry, shape: NONE })).reverse();
  type Slot = (typeof slots)[number];

  function stackHeight(stack: number): number {
    const shapes = slots.filter((slot) => slot.stack === stack).map((slot) => slot.shape);
    return shapes.reduce((sum, shape) => sum + shape.height, shapes.includes(NONE) ? lane.overflow : 0);
  }

  function fits(): boolean {
    return Math.max(lane.reserved, stackHeight(0)) + stackHeight(1) + stackHeight(2) <= lane.height;
  }

  function grow(slot: Slot, wanted: (shape: Shape) => boolean): void {
    const current = slot.shape;
    const larger = slot.shapes.slice(slot.shapes.indexOf(current) + 1).filter(wanted);
    for (const shape of larger.reverse()) {
      slot.shape = shape;
      if (fits()) return;
    }
    slot.shape = current;
  }

  /** Stops in each stack at the first list that does not fit, so that an older list never shows more than a newer. */
  function growInTurn(among: Slot[], form: Shape['form'], mostRows = Infinity): void {
    const full = new Set<number>();
    for (const slot of among) {
      if (full.has(slot.stack)) continue;
      grow(slot, (shape) => shape.form === form && shape.rows <= mostRows);
      if (FORMS.indexOf(slot.shape.form) < FORMS.indexOf(form)) full.add(slot.stack);
    }
  }

  const newest = slots.filter((slot) => slot === slots.find(({ stack }) => stack === slot.stack));
  for (const form of FORMS) growInTurn(newest, form, FIRST_ROWS);
  for (const form of ['slim', 'header', 'open'] as const) growInTurn(slots, form, FAIR_ROWS);
  growInTurn(slots, 'open');
  return slots.map((slot) => slot.shape).reverse();
}

/** Where the prompt lies over a lane, from the lane's top. */
export interface Cover {
  top: number;
  bottom: number;
}

/** How much of a lane's foot its one stack must leave free to miss `cover`. It starts at `share` of the lane if it can. */
export function clearance(lane: Lane, plan: readonly SizedShape[], share: number, cover: Cover): number {
  const height = plan.reduce((sum, shape) => sum + shape.height, plan.includes(NONE) ? lane.overflow : 0);
  const top = Math.min(share * lane.height, lane.height - height);
  return top < cover.bottom && top + height > cover.top ? lane.height - cover.top : 0;
}
