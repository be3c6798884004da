import type { Log } from '../../../core/log';
import { quoted, reasonOf } from '../../../shared/console-text';
import { addEnding, type Ending, type ListRow, type PageRow, parseRow } from './rows';

const MOST_REPORTED = 5;

/** Work that is spread over ticks. Each step yields its cost, in characters of a record. */
export type Steps<Result = void> = Generator<number, Result>;

/** What even the smallest step costs. */
export const STEP = 500;

/** All that a store holds. */
export interface Survey {
  /** By list id. */
  lists: Map<string, ListRow[]>;
  /** The latest of each id. */
  endings: Map<string, Ending>;
  pages: PageRow[];
  unreadable: string[];
  highestSerial: number;
  highestRevision: number;
}

/** Lua's empty table arrives as an empty array. */
export function faultOfResult(result: unknown): string | undefined {
  const isTable = typeof result === 'object' && result !== null && !(Array.isArray(result) && result.length > 0);
  return isTable ? undefined : 'LoadTaskLists must answer done(nil, table of text by name), with {} for no lists';
}

function include(survey: Survey, row: ListRow | PageRow): void {
  survey.highestRevision = Math.max(survey.highestRevision, row.revision);
  if ('record' in row) {
    const id = String(row.record.id);
    survey.lists.set(id, [...(survey.lists.get(id) ?? []), row]);
    survey.highestSerial = Math.max(survey.highestSerial, row.record.serial);
    return;
  }
  survey.pages.push(row);
  for (const ending of row.endings) {
    addEnding(survey.endings, ending);
    survey.highestSerial = Math.max(survey.highestSerial, ending.serial);
  }
}

export function* surveyOf(texts: Record<string, unknown>, store: string, log: Log): Steps<Survey> {
  const survey: Survey = {
    ...{ lists: new Map(), endings: new Map(), pages: [], unreadable: [] },
    ...{ highestSerial: 0, highestRevision: 0 },
  };
  const report = (line: string): void => log.warnOnce(line, line);
  for (const name of Object.keys(texts)) {
    const text = texts[name];
    try {
      include(survey, parseRow(name, text));
    } catch (error) {
      if (survey.unreadable.push(name) <= MOST_REPORTED) {
        report(`row ${quoted(name)} of ${store} cannot be read and is left in place: ${reasonOf(error)}`);
      }
    }
    yield STEP + (typeof text === 'string' ? text.length : 0);
  }
  const more = survey.unreadable.length - MOST_REPORTED;
  if (more > 0) report(`${more} more rows of ${store} cannot be read and are left in place`);
  return survey;
}
