import { expect, it } from 'vitest';
import { LOCALES, type LocaleName } from '../../js/shared/locales';
import { goods, journal, message, running } from '../../ui/gallery/samples';
import { SCENES } from '../../ui/gallery/scenes';
import { entry, JOURNAL, MISSIONS, openJournal, THOUSAND } from './journal';
import { boxesOf, cutTexts, styleOf, textsOf, usePages } from './screen';

const { open } = usePages();

it('draws what is under way first, each mission with its progress, offer or reason, and its actions', async () => {
  const { hud } = await openJournal(open);
  const states = await hud.page.$$eval('[data-mission]', (all) =>
    all.map(({ dataset }) => `${dataset.mission} ${dataset.state}`),
  );
  expect(states).toEqual(['daily running', 'shop open', 'mine open', 'bank closed']);
  expect(await textsOf(hud, '[data-mission]')).toEqual([
    'DAILY Take fares 10:00 2/5 Quit',
    'SHOP 350 m Be quick Time 15 min $345 Set waypoint',
    'MINE Set waypoint',
    'BANK Too few police. 01:30',
  ]);
  expect(await textsOf(hud, '[data-tab]')).toEqual(['In progress 1', 'Available 2', 'Unavailable 1']);
});

it('shows the counter of a mission’s objective, as its progress if there is no other objective', async () => {
  const counter = { current: 4, total: 5, style: 'fraction' } as const;
  const runs = [1, 3].map((total) =>
    entry(`r${total}`, 'running', { objective: 'Win', counter, progress: { done: 0, total } }),
  );
  const { hud } = await openJournal(open, runs);
  expect(await textsOf(hud, '[data-mission]')).toEqual(['R1 Win 4/5 Quit', 'R3 Win 4/5 0/3 Quit']);
});

it('hides a prompt while it is open', async () => {
  const { hud } = await openJournal(open);
  const waiting = message([], { prompt: { text: 'Waiting for players' } });
  for (const [frame, visibility] of [
    [waiting, 'hidden'],
    [{ ...waiting, journal: null }, 'visible'],
  ] as const) {
    await hud.send(frame);
    expect(await styleOf(hud, '[data-part="prompt"]', 'visibility')).toBe(visibility);
  }
});

it('says that it is loading or empty, and lists what is owed', async () => {
  const { hud, show, press } = await openJournal(open, []);
  expect(await textsOf(hud, '.notice, [data-part="owed"]')).toEqual([LOCALES.en.noMissions]);
  expect(await press('ArrowDown', 'ArrowRight', 'End', 'Enter', 'Tab', 'Tab')).toEqual([
    '',
    '',
    '',
    '',
    'close',
    'close',
  ]);
  await show({ isLoading: true });
  expect(await textsOf(hud, '.notice')).toEqual(['Loading…']);
  await show({ missions: MISSIONS, owed: [goods('bank', 1500), goods('Ore', 2)] });
  expect(await textsOf(hud, '.notice, [data-part="owed"]')).toEqual(['Owed to you $1,500 Bank 2× Ore']);
});

it('keeps texts as text, whatever a mission is named', async () => {
  const html = '<img src=x onerror=fail()>"]';
  const offer = { title: html, description: html, requires: [goods(html)] };
  const missions = [
    entry(html, 'open', { title: html, offer }),
    entry('__proto__', 'closed', { title: '', reason: html }),
  ];
  const { hud, press, posted } = await openJournal(open, missions);
  expect(await textsOf(hud, '[data-mission]')).toEqual([
    `${html} ${html} You need ${html} Set waypoint`,
    `__proto__ ${html}`,
  ]);
  expect(await hud.page.$('img')).toBeNull();
  await press('Enter');
  await posted({ action: 'route', name: html });
});

it('counts its times down, and drops a wait that is over', async () => {
  const waits = [entry('a', 'closed', { wait: running(30) }), entry('b', 'closed', { wait: running(7260) })];
  const { hud } = await openJournal(open, [entry('run', 'running', { clock: running(100) }), ...waits]);
  expect(await textsOf(hud, '.clock')).toEqual(['01:40', '00:30', '2 hr 1 min']);
  await hud.pass(61_000);
  expect(await textsOf(hud, '.clock')).toEqual(['00:39', '2 hr']);
});

it('says that it is alive at once and every 2 s, until the client closes it', async () => {
  const { hud, posts } = await openJournal(open);
  await hud.send(message([], { hidden: true, missionStrings: LOCALES.en }));
  expect(await styleOf(hud, JOURNAL, 'visibility')).toBe('visible');
  await hud.pass(4100);
  await hud.send(journal(null));
  await hud.pass(10_000);
  await expect.poll(() => posts, { timeout: 20_000 }).toEqual(Array(3).fill({ action: 'alive' }));
  expect(await hud.page.$(JOURNAL)).toBeNull();
});

it('draws 1,000 missions, and for a change to one rebuilds only that one', async () => {
  const { hud, show, press } = await openJournal(open, THOUSAND);
  expect(await boxesOf(hud, '[data-mission]')).toHaveLength(1000);
  expect(await press('End')).toEqual(['m 1000']);
  await hud.page.evaluate(`{
    window.added = [];
    new MutationObserver((records) => added.push(...records.flatMap((record) => [...record.addedNodes])))
      .observe(document.querySelector('.missions'), { subtree: true, childList: true });
  }`);
  await show({ missions: THOUSAND.map((each) => (each.name === 'm 500' ? { ...each, state: 'closed' } : each)) });
  expect(await hud.page.evaluate('added.flatMap((node) => node.dataset?.mission ?? [])')).toEqual(['m 500']);
});

it('keeps the selected one of 1,000 in view', async () => {
  const { hud, press } = await openJournal(open, THOUSAND);
  const isInView = async () => {
    const [list, row] = (await boxesOf(hud, '.missions, [aria-current]')) as [DOMRect, DOMRect];
    return row.top >= list.top - 1 && row.bottom <= list.bottom + 1;
  };
  for (const key of [
    'End',
    'PageUp',
    'ArrowLeft',
    'PageDown',
    'PageDown',
    'PageDown',
    'ArrowDown',
    'Home',
    'ArrowUp',
  ]) {
    await press(key);
    // A screenshot waits for a frame, in which the rows that came into view get their real height.
    for (const _ of [1, 2]) await hud.page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
    expect(await isInView(), key).toBe(true);
  }
});

it('cuts none of its own words in any language, and mirrors in Arabic', async () => {
  const { hud, press } = await openJournal(open, MISSIONS, { width: 1280, height: 720 });
  await press('Enter');
  for (const locale of Object.keys(LOCALES) as LocaleName[]) {
    await hud.send(journal({ missions: MISSIONS, owed: [goods('dirty', 5)] }, locale));
    expect(await textsOf(hud, '.question'), locale).toEqual([LOCALES[locale].quitAsk]);
    expect(await cutTexts(hud, `${JOURNAL}, ${JOURNAL} :is(header, footer, button, [data-mission])`), locale).toEqual(
      [],
    );
    expect(await styleOf(hud, JOURNAL, 'direction')).toBe(locale === 'ar' ? 'rtl' : 'ltr');
  }
});

it.each([
  { width: 1280, height: 720 },
  { width: 1280, height: 1024 },
  { width: 3840, height: 2160 },
  { width: 5760, height: 1080 },
])('stays in the middle of the safe zone at %j, with its buttons inside it', async (size) => {
  const { hud, press } = await openJournal(open, [], size);
  const frame = SCENES.find(({ name }) => name === 'A journal with long texts')?.frames[0];
  for (const scale of [0.5, 1, 2]) {
    await hud.send({ ...frame, hud: { ...frame?.hud, scale, safeZone: 0.9 } });
    await press('Enter');
    const [box] = await boxesOf(hud, JOURNAL);
    const { x = 0, y = 0, width = 0, height = 0 } = box ?? {};
    expect(2 * x + width).toBeCloseTo(size.width, -1);
    expect([x >= size.width * 0.05 - 1, y >= size.height * 0.05, y + height <= size.height * 0.95]).toEqual([
      true,
      true,
      true,
    ]);
    const [panel, ...buttons] = (await boxesOf(hud, `${JOURNAL}, [data-action]`)) as [DOMRect, ...DOMRect[]];
    expect(buttons.filter(({ left, right }) => left < panel.left || right > panel.right)).toEqual([]);
  }
});
