import { describe, expect, it } from 'vitest';
import { journal } from '../../ui/gallery/samples';
import { entry, JOURNAL, MISSIONS, openJournal } from './journal';
import { styleOf, textsOf, usePages } from './screen';

const { open } = usePages();
const CONFIRM = '[data-action="confirm"]';

describe('by keyboard', () => {
  it('walks the missions and the groups, sets a waypoint and closes', async () => {
    const { hud, press, posted } = await openJournal(open);
    expect(await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp')).toEqual([
      'shop',
      'mine',
      'bank',
      'daily',
      'bank',
    ]);
    expect(await press('Enter', 'Home', 'PageDown', 'PageUp', 'End')).toEqual([
      'bank',
      'daily',
      'bank',
      'daily',
      'bank',
    ]);
    expect(await press('ArrowRight', 'ArrowLeft', 'ArrowLeft')).toEqual(['daily', 'bank', 'shop']);
    expect(await textsOf(hud, `${JOURNAL} footer > *`)).toEqual(['Select ↑↓', 'Set waypoint ENTER', 'Close ESC']);
    await press('Enter', 'Escape');
    expect(await hud.page.$(JOURNAL)).toBeNull();
    await press('Enter', 'Escape');
    await posted({ action: 'route', name: 'shop' }, { action: 'close' });
  });

  it('goes round its buttons with Tab, each with a ring', async () => {
    const { hud, press, posted } = await openJournal(open);
    const round = ['daily quit', 'shop route', 'mine route', 'mine close', 'daily quit'];
    expect(await press(...Array(5).fill('Tab'))).toEqual(round);
    expect(await styleOf(hud, ':focus', 'outline-style')).toBe('solid');
    expect(await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Tab', 'Tab')).toEqual([
      'daily close',
      'mine route',
      'shop route',
      'mine route',
      'mine close',
    ]);
    await press('Enter');
    await posted({ action: 'close' });
  });

  it('quits only on the second button, however often Enter is pressed', async () => {
    const { hud, press, posted } = await openJournal(open);
    expect(await press('Enter', 'Enter', 'Enter')).toEqual(['daily cancel', 'daily', 'daily cancel']);
    expect(await press('ArrowDown', 'ArrowUp')).toEqual(['shop', 'daily']);
    expect(await hud.page.$(CONFIRM)).toBeNull();
    expect(await press('Enter', 'ArrowLeft', 'Tab', 'Shift+Tab')).toEqual([
      'daily cancel',
      'daily confirm',
      'daily cancel',
      'daily confirm',
    ]);
    await press('Enter', 'Escape');
    await posted({ action: 'quit', name: 'daily' }, { action: 'close' });
  });

  it('stays on the two answers of a question with Tab', async () => {
    const { press } = await openJournal(open);
    const answers = ['daily cancel', 'daily confirm', 'daily cancel', 'daily confirm'];
    expect(await press('Enter', 'Tab', 'Tab', 'Shift+Tab')).toEqual(answers);
  });

  it('ignores an Enter that is still held from chat', async () => {
    const { hud, show, press, posted } = await openJournal(open, []);
    await hud.page.keyboard.down('Enter');
    await show({ missions: [entry('shop', 'open')] });
    await hud.page.keyboard.down('Enter');
    await press('Escape');
    await posted({ action: 'close' });
  });

  it('mirrors left and right in Arabic', async () => {
    const { hud, press } = await openJournal(open);
    await hud.send(journal({ missions: MISSIONS, owed: [] }, 'ar'));
    expect(await press('ArrowLeft', 'ArrowRight', 'Enter', 'ArrowRight')).toEqual([
      'shop',
      'daily',
      'daily cancel',
      'daily confirm',
    ]);
  });
});

describe('by mouse', () => {
  it('selects, sets a waypoint, asks before it quits, and closes', async () => {
    const { hud, click, posted } = await openJournal(open);
    await click('[data-mission="mine"] .title');
    expect(await textsOf(hud, '[aria-current] .title')).toEqual(['MINE']);
    await click('[data-tab="closed"]');
    expect(await textsOf(hud, '[aria-current] .title, [data-tab].current')).toEqual(['Unavailable 1', 'BANK']);
    await click('[data-mission="shop"] [data-action="route"]');
    await click('[data-mission="daily"] [data-action="quit"]');
    await click(`[data-mission="daily"] ${CONFIRM}`);
    await click('[data-action="close"]');
    await posted({ action: 'route', name: 'shop' }, { action: 'quit', name: 'daily' }, { action: 'close' });
    expect(await hud.page.$(JOURNAL)).toBeNull();
  });

  it('quits nothing on a double click', async () => {
    const { click, press, posted } = await openJournal(open);
    await click('[data-action="quit"]', 2);
    await press('Escape');
    await posted({ action: 'close' });
  });
});

describe('when the missions change', () => {
  it('keeps the selection, the question and the focus', async () => {
    const { show, press } = await openJournal(open);
    await press('Enter', 'ArrowLeft');
    await show({ missions: [entry('new', 'running'), entry('daily', 'running', { objective: 'Next' })] });
    expect(await press('Shift')).toEqual(['daily confirm']);
  });

  it('drops the question with its run, so that it quits no other', async () => {
    const { hud, show, press } = await openJournal(open);
    for (const missions of [[entry('other', 'running')], [entry('other', 'open')]]) {
      await press('Enter', 'ArrowLeft');
      await show({ missions });
      expect([await press('Shift'), await hud.page.$(CONFIRM)]).toEqual([['other'], null]);
    }
  });

  it('starts anew when it is opened again', async () => {
    const { hud, show, press } = await openJournal(open);
    await press('End');
    await hud.send(journal(null));
    await show({});
    expect([await press('Shift'), (await textsOf(hud, '[data-mission]')).length]).toEqual([['daily'], 4]);
  });
});
