import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../support/browser';
import { type Hud, openPage, type Size } from './harness';

export const FULL_HD = { width: 1920, height: 1080 };

/** One browser for the calling test file. Pages are closed after each test, which fails if one of them threw. */
export function usePages() {
  let browser: Browser;
  const opened: Hud[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(opened.splice(0).flatMap((hud) => hud.errors)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return {
    blank: () => browser.newPage({ viewport: FULL_HD }),
    async open(size: Size = FULL_HD, prepare?: (page: Page) => Promise<unknown>) {
      const hud = await openPage(browser, size, prepare);
      opened.push(hud);
      return hud;
    },
  };
}

/** The lists that are drawn, read through the public attributes. A part that is not drawn is undefined. */
export function listsOn({ page }: Hud) {
  return page.evaluate(() => {
    const drawn = (within: ParentNode, selector: string) =>
      Array.from(within.querySelectorAll<HTMLElement>(selector)).filter(
        (element) => element.offsetWidth > 0 && getComputedStyle(element).visibility === 'visible',
      );
    const part = (within: Element, name: string) =>
      drawn(within, `[data-part="${name}"], [data-chip="${name}"]`)[0]?.textContent;

    return drawn(document, '[data-list]').map((list) => ({
      id: list.dataset.list,
      position: list.dataset.position,
      collapsed: list.dataset.collapsed,
      box: list.getBoundingClientRect().toJSON() as DOMRect,
      title: part(list, 'title'),
      description: part(list, 'description'),
      clock: part(list, 'clock'),
      bubble: part(list, 'bubble'),
      outcome: part(list, 'outcome')?.replace(/\s+/g, ' ').trim(),
      progress: drawn(list, '.progress')[0]?.querySelector('[data-part="progress"]')?.textContent,
      paused: part(list, 'paused'),
      more: part(list, 'more'),
      hint: part(list, 'hint')?.replace(/\s+/g, ' ').trim(),
      crew: drawn(list, '[data-member]').map((member) => [member.textContent, member.dataset.state]),
      summary: drawn(list, '[data-part="summary"] > div').map((line) => line.textContent?.replace(/ +/g, ' ').trim()),
      tasks: drawn(list, '[data-task]').map((task) => ({
        id: task.dataset.task,
        status: task.dataset.status,
        box: task.getBoundingClientRect().toJSON() as DOMRect,
        text: part(task, 'text'),
        detail: part(task, 'detail'),
        optional: part(task, 'optional'),
        counter: part(task, 'counter'),
        timer: part(task, 'timer'),
        distance: part(task, 'distance'),
        role: part(task, 'role'),
        mine: task.dataset.mine === 'false' ? false : undefined,
      })),
    }));
  });
}

export async function onlyList(hud: Hud) {
  const [list, ...others] = await listsOn(hud);
  if (!list || others.length) throw new Error(`expected one list on screen, not ${list ? others.length + 1 : 0}`);
  return list;
}

export function styleOf({ page }: Hud, selector: string, property: string) {
  return page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);
}

/** The box of each drawn element that matches, as motion has it now. */
export function boxesOf({ page }: Hud, selector: string) {
  return page.$$eval(selector, (all) =>
    all.filter((one) => one.getClientRects().length).map((one) => one.getBoundingClientRect().toJSON() as DOMRect),
  );
}

type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

export const meet = (a: Box, b: Box) =>
  Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 0.5;

/** Stops every motion at that many milliseconds after its start. */
export function seek({ page }: Hud, ms: number) {
  return page.evaluate((time) => {
    for (const animation of document.getAnimations()) animation.currentTime = time;
  }, ms);
}

/** The text of each drawn element that matches and is too narrow for it. */
export function cutTexts({ page }: Hud, selector: string) {
  return page.$$eval(selector, (all) =>
    all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent),
  );
}

/** The text of each drawn element that matches, with single spaces. */
export function textsOf({ page }: Hud, selector: string) {
  return page.$$eval(selector, (all) =>
    all.filter((one) => one.getClientRects().length).map((one) => one.textContent?.replace(/\s+/g, ' ').trim()),
  );
}
