import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import type { JournalAction, JournalEntry, JournalView } from '../../js/shared/page';
import { goods, journal, numbered, running } from '../../ui/gallery/samples';
import { type Hud, JOURNAL_URL, type Size } from './harness';
import { boxesOf } from './screen';

export const JOURNAL = '[data-part="journal"]';

export const entry = (
  name: string,
  state: JournalEntry['state'],
  extras: Partial<JournalEntry> = {},
): JournalEntry => ({
  ...{ name, state, title: name.toUpperCase() },
  ...{ canQuit: state === 'running', canRoute: state === 'open', ...extras },
});

/** Not in the order in which they are drawn. */
export const MISSIONS = [
  entry('bank', 'closed', { reason: 'Too few police.', wait: running(90) }),
  entry('shop', 'open', {
    distance: '350 m',
    offer: { title: 'Shop', description: 'Be quick', reward: [goods('cash', 345)], seconds: 900 },
  }),
  entry('daily', 'running', { objective: 'Take ~y~fares', progress: { done: 2, total: 5 }, clock: running(600) }),
  entry('mine', 'open'),
];

export const THOUSAND = numbered(1000, 'm').map((name, index) => ({ ...(MISSIONS[index % 3] as JournalEntry), name }));

/** A page with the journal open, and what it has posted. */
export async function openJournal(
  open: (size?: Size, prepare?: (page: Page) => Promise<unknown>) => Promise<Hud>,
  missions = MISSIONS,
  size?: Size,
) {
  const posts: JournalAction[] = [];
  const hud = await open(size, (page) =>
    page.route(JOURNAL_URL, (route) => {
      posts.push(route.request().postDataJSON());
      return route.fallback();
    }),
  );
  const show = (view: Partial<JournalView>) => hud.send(journal({ missions, owed: [], ...view }));
  await show({});
  return {
    ...{ hud, show, posts },
    /** Waits until these, and no others but `alive`, have been posted. */
    posted: (...actions: JournalAction[]) =>
      expect.poll(() => posts.filter(({ action }) => action !== 'alive'), { timeout: 20_000 }).toEqual(actions),
    /** Presses each key, and gives where it leaves the player: the selected mission, and the action in focus. */
    async press(...keys: string[]) {
      const places: string[] = [];
      for (const key of keys) {
        await hud.page.keyboard.press(key);
        const place = await hud.page.evaluate(() => [
          document.querySelector<HTMLElement>('[aria-current]')?.dataset.mission,
          (document.activeElement as HTMLElement).dataset.action,
        ]);
        places.push(place.join(' ').trim());
      }
      return places;
    },
    async click(selector: string, clickCount = 1) {
      const [box] = await boxesOf(hud, selector);
      if (!box) throw new Error(`${selector} is not drawn`);
      await hud.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, { clickCount });
    },
  };
}
