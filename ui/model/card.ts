import type { HudView, ListView, TaskView } from '../../js/shared/page';
import { legibleAccent } from './accent';
import { type Direction, directionOf } from './direction';
import { byImportance } from './folding';
import { formatBubble, formatCounter, type Progress, share, toProgress } from './format';
import { NONE, type Shape } from './plan';
import { type SummaryLine, summaryOf } from './summary';
import { advanceTimer, startTimer, type Timer } from './timer';

export const BUBBLE_MS = 2600;

export interface Row extends Omit<TaskView, 'counter' | 'timer'> {
  /** The row is drawn while the card's shape has more rows than this. */
  rank: number;
  counter?: string;
  bar?: number;
  timer?: Timer;
}

/** A list, ready for the template. */
export interface Card extends Omit<ListView, 'accent' | 'clock' | 'bubble' | 'progress' | 'tasks' | 'summary'> {
  accent: string;
  direction: Direction;
  clock?: Timer;
  bubble?: { text: string; gain: boolean; endsAt: number };
  progress?: Progress;
  /** Only the objectives that could be drawn, in list order. */
  rows: Row[];
  /** Goes up when the objectives are all replaced, so that rows with the same ids still leave and come in. */
  generation: number;
  summary: SummaryLine[];
  /** Objectives and lines of the summary, drawn or not. */
  rowCount: number;
  shape: Shape;
}

export interface Setting {
  maxRows: number;
  hud: HudView;
  /** The moment, on the page's clock, at which the list's times were true. */
  sent: number;
}

function toRow(task: TaskView, rank: number, sent: number, previous?: Card): Row {
  const { counter, timer } = task;
  return {
    ...task,
    rank,
    counter: counter && formatCounter(counter),
    bar: counter?.style === 'bar' ? share(counter.current, counter.total) : undefined,
    timer: timer && startTimer(timer, sent, previous?.rows.find(({ id }) => id === task.id)?.timer),
  };
}

/** A lone objective with a new text is more likely a script's own countdown than a new stage. */
function replacesAll(tasks: TaskView[], rows: Row[]): boolean {
  const stays = (row: Row): boolean => tasks.some(({ id, text }) => id === row.id && text === row.text);
  return tasks.length + rows.length > 2 && !rows.some(stays);
}

export function toCard(list: ListView, { maxRows, hud, sent }: Setting, previous?: Card): Card {
  const { tasks, clock, bubble, progress, ...rest } = list;
  const kept = byImportance(tasks).slice(0, maxRows);
  const summary = summaryOf(list, hud);
  const texts = [list.title, ...tasks.slice(0, maxRows).map(({ text }) => text)];
  return {
    ...rest,
    accent: legibleAccent(list.accent),
    // A list keeps its direction when a summary replaces its objectives.
    direction:
      list.summary && previous
        ? previous.direction
        : directionOf([...texts, ...(list.summary ?? []).map(({ label }) => label)].join(' '), hud.locale),
    clock: clock && startTimer(clock, sent, (bubble ?? 0) > 0 ? undefined : previous?.clock),
    bubble: bubble ? { text: formatBubble(bubble), gain: bubble > 0, endsAt: sent + BUBBLE_MS } : previous?.bubble,
    progress: toProgress(progress.done, progress.total),
    rows: tasks.flatMap((task, index) =>
      kept.includes(index) ? toRow(task, kept.indexOf(index), sent, previous) : [],
    ),
    generation: previous ? previous.generation + Number(replacesAll(tasks, previous.rows)) : 0,
    summary,
    rowCount: tasks.length + summary.length,
    shape: previous?.shape ?? NONE,
  };
}

/** All that a card's size depends on. Digits have one width, so a count or a time matters only by its length. */
export function sizeKeyOf({ clock, bubble, progress, rows, shape, ...header }: Card): string {
  const rowKeys = rows.map(({ counter, distance, bar, timer, ...rest }) => [
    rest,
    counter?.replace(/\d/g, '0'),
    !distance,
    bar === undefined,
    timer?.seconds ? timer.text.length : 0,
  ]);
  return JSON.stringify([header, clock?.text.length, !progress, rowKeys]);
}

/** Updates what is drawn of a card, and gives the milliseconds until that next changes. */
export function advanceCard(card: Card, now: number): number {
  if (card.shape.form === 'none') return Infinity;
  if (card.bubble && card.bubble.endsAt <= now) card.bubble = undefined;
  const timers = [card.clock, ...card.rows.filter((row) => row.rank < card.shape.rows).map((row) => row.timer)];
  return Math.min((card.bubble?.endsAt ?? Infinity) - now, ...timers.map((timer) => advanceTimer(timer, now)));
}
