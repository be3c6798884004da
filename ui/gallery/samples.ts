// Builders for the messages that the game's client would send. The page's tests use them too.
import { LOCALES, type LocaleName } from '../../js/shared/locales';
import type {
  Countdown,
  GoodsView,
  HudView,
  JournalView,
  ListView,
  PageMessage,
  PromptView,
  Status,
  TaskView,
} from '../../js/shared/page';

export const running = (seconds: number): Countdown => ({ ms: seconds * 1000, running: true });
export const stopped = (seconds: number): Countdown => ({ ms: seconds * 1000, running: false });

export function task(text: string, status: Status = 'pending', extras: Partial<TaskView> = {}): TaskView {
  return { id: text, text, status, optional: false, nested: false, ...extras };
}

/** One objective for each text, complete up to the one that is active. */
export function steps(texts: string[], active: number, extras: Partial<TaskView> = {}): TaskView[] {
  return texts.map((text, index) => {
    const id = String(index);
    return index === active
      ? task(text, 'active', { id, ...extras })
      : task(text, index < active ? 'complete' : 'pending', { id });
  });
}

export function numbered(count: number, text = 'Checkpoint'): string[] {
  return Array.from({ length: count }, (_, index) => `${text} ${index + 1}`);
}

export function list(title: string, tasks: TaskView[], extras: Partial<ListView> = {}): ListView {
  const needed = tasks.filter(({ optional }) => !optional);
  const progress = { done: needed.filter(({ status }) => status === 'complete').length, total: needed.length };
  const id = extras.id ?? title;
  return { key: id, id, title, description: '', position: 'right', paused: false, progress, tasks, ...extras };
}

export function message(lists: ListView[], hud: Partial<HudView> = {}, locale: LocaleName = 'en'): PageMessage {
  return {
    hud: { collapsed: false, hidden: false, scale: 1, toggleKey: 'K', locale, strings: LOCALES[locale], ...hud },
    order: lists.map(({ key }) => key),
    changed: lists,
  };
}

/** Money by its kind, or else an item by its label. */
export function goods(name: string, min = 1, max = min): GoodsView {
  const kind = (['cash', 'bank', 'dirty'] as const).find((each) => each === name);
  return kind ? { kind, min, max } : { kind: 'item', label: name, min, max };
}

export function offered(prompt: PromptView, locale: LocaleName = 'en'): PageMessage {
  return message([], { prompt, missionStrings: LOCALES[locale] }, locale);
}

export function journal(view: JournalView | null, locale: LocaleName = 'en'): PageMessage {
  return { ...message([], { missionStrings: LOCALES[locale] }, locale), journal: view };
}

/** In a scene, the `startedAt` of work counts from the moment of sending. */
export function fromNow(frame: PageMessage, now: number): PageMessage {
  const { prompt } = frame.hud;
  if (!prompt?.progress) return frame;
  const progress = { ...prompt.progress, startedAt: now + prompt.progress.startedAt };
  return { ...frame, hud: { ...frame.hud, prompt: { ...prompt, progress } } };
}

export interface Scene {
  name: string;
  /** The first is sent at once. If there are more, they play in a loop. */
  frames: PageMessage[];
  /** Shows the whole of this many monitors, not only the place of a list on the right. */
  monitors?: 1 | 3;
}

export const still = (name: string, ...lists: ListView[]): Scene => ({ name, frames: [message(lists)] });

export const wide = (name: string, lists: ListView[], hud: Partial<HudView> = {}): Scene => ({
  name,
  frames: [message(lists, hud)],
  monitors: 1,
});
