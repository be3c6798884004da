import {
  ANCHORS,
  type HudView,
  type JournalEntry,
  type JournalView,
  type ListView,
  type PageMessage,
  type RewardRow,
  type SummaryRow,
  type TaskView,
} from '../../js/shared/page';

type Loose<T> = { [K in keyof T]?: unknown } | null | undefined;

const isText = (value: unknown): boolean => typeof value === 'string';
const isListOf = <T>(value: unknown, test: (item: T) => boolean): boolean => Array.isArray(value) && value.every(test);

function isTask(task: Loose<TaskView>): boolean {
  return [task?.id, task?.text, task?.status].every(isText);
}

function isList(list: Loose<ListView>): boolean {
  return (
    [list?.key, list?.id, list?.title].every(isText) &&
    ANCHORS.some((anchor) => anchor === list?.position) &&
    Boolean(list?.progress) &&
    isListOf(list?.tasks, isTask) &&
    isListOf(list?.summary ?? [], (row: Loose<SummaryRow>) => isText(row?.label)) &&
    isListOf(list?.reward ?? [], (row: Loose<RewardRow>) => Number.isFinite(row?.amount))
  );
}

function isHud(hud: Loose<HudView>): boolean {
  return Number.isFinite(hud?.scale) && isText((hud?.strings as Loose<HudView['strings']>)?.more);
}

function isJournal(journal: Loose<JournalView>): boolean {
  const isEntry = (entry: Loose<JournalEntry>): boolean => isText(entry?.name) && isText(entry?.title);
  return !journal || (isListOf(journal.missions, isEntry) && Array.isArray(journal.owed));
}

/** Browser extensions, developer tools and other frames post to the window too. */
export function isPageMessage(data: unknown): data is PageMessage {
  const message = data as Loose<PageMessage>;
  return (
    isHud(message?.hud as Loose<HudView>) &&
    isListOf(message?.order, isText) &&
    isListOf(message?.changed, isList) &&
    isJournal(message?.journal as Loose<JournalView>)
  );
}
