import type { JournalEntry, JournalView } from '../../js/shared/page';
import { type Direction, directionOf } from './direction';
import { formatCounter, formatDuration, type Progress, toProgress } from './format';
import { describeAll, type Language } from './offer';
import type { Timer } from './timer';

const STATES = ['running', 'open', 'closed'] as const;
/** The direction is judged by this many titles. */
const SAMPLE = 20;

/** What the template draws around the missions. */
export interface JournalFrame {
  direction: Direction;
  /** Only those that have a mission. */
  groups: { state: JournalEntry['state']; count: number }[];
  owed: string[];
  /** Said in place of the missions, when there are none. */
  notice?: string;
}

/** What is under way comes first. */
export function inOrder(missions: JournalEntry[]): JournalEntry[] {
  return STATES.flatMap((state) => missions.filter((entry) => entry.state === state));
}

export function toFrame({ missions, owed, isLoading }: JournalView, language: Language): JournalFrame {
  const words = language.missionStrings;
  const titles = missions.slice(0, SAMPLE).map(({ title }) => title);
  const groups = STATES.map((state) => ({ state, count: missions.filter((entry) => entry.state === state).length }));
  return {
    direction: directionOf([words?.missions, ...titles].join(' '), language.locale),
    groups: groups.filter(({ count }) => count > 0),
    owed: describeAll(owed, language),
    notice: missions.length > 0 ? undefined : words?.[isLoading ? 'loading' : 'noMissions'],
  };
}

/** For a mission of one objective the bar shows its counter, since 0/1 tells nothing. Otherwise that is a chip. */
export function progressOf({ progress, counter }: JournalEntry): { progress?: Progress; chip?: string } {
  if (progress?.total === 1 && counter && counter.style !== 'value' && counter.total > 0) {
    return { progress: toProgress(counter.current, counter.total) };
  }
  return { progress: progress && toProgress(progress.done, progress.total), chip: counter && formatCounter(counter) };
}

/** What a time reads, rounded so that it changes when its text does. From an hour on, a wait goes by the minute. */
export function readingOf({ seconds }: Timer, isWait: boolean): number {
  return isWait && seconds >= 3600 ? Math.ceil(seconds / 60) * 60 : seconds;
}

/** A wait that is over is left out: the server says next whether the mission is open. */
export function timeText(timer: Timer, isWait: boolean, locale: string): string {
  if (!isWait || (timer.seconds > 0 && timer.seconds < 3600)) return timer.text;
  return formatDuration(readingOf(timer, isWait), locale);
}
