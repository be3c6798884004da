import { describe, expect, it } from 'vitest';
import { list, message, numbered, running, steps, stopped, task } from '../../ui/gallery/samples';
import { boxesOf, listsOn, meet, onlyList, seek, styleOf, usePages } from './screen';

const { open } = usePages();
const job = (extras = {}) => list('Job', steps(['One', 'Two', 'Three'], 1), extras);

describe('a list', () => {
  it('carries the public attributes, each part holding just its text', async () => {
    const hud = await open();
    const tasks = [
      task('Done', 'complete'),
      task('Lost', 'failed'),
      task('Now', 'active', {
        description: 'Hurry',
        counter: { current: 3, total: 4, style: 'value' },
        timer: running(25),
        distance: '350 m',
      }),
      task('Part', 'pending', { nested: true, counter: { current: 0, total: 4, style: 'fraction' } }),
      task('Side', 'pending', { optional: true }),
    ];
    await hud.send(
      message([list('Job', tasks, { id: '7', description: 'Quietly', position: 'left', clock: running(90) })]),
    );
    const drawn = await onlyList(hud);
    expect(drawn).toMatchObject({
      id: '7',
      position: 'left',
      collapsed: 'false',
      title: 'Job',
      description: 'Quietly',
    });
    expect(drawn).toMatchObject({
      clock: '01:30',
      progress: '1/4',
      hint: 'Collapse K',
      bubble: undefined,
      more: undefined,
    });
    expect(drawn.tasks.map(({ box, id, ...shown }) => shown)).toEqual([
      { status: 'complete', text: 'Done' },
      { status: 'failed', text: 'Lost' },
      { status: 'active', text: 'Now', detail: 'Hurry', counter: '3', timer: '00:25', distance: '350 m' },
      { status: 'pending', text: 'Part', counter: '0/4' },
      { status: 'pending', text: 'Side', optional: 'Optional' },
    ]);
  });

  it('fills a bar by its counter', async () => {
    const hud = await open();
    await hud.send(message([list('Job', steps(['Load'], 0, { counter: { current: 1, total: 4, style: 'bar' } }))]));
    expect(await styleOf(hud, '[data-task] .bar > i', 'transform')).toBe('matrix(0.25, 0, 0, 1, 0, 0)');
  });

  it('stays while it is in the order, and goes when it is not', async () => {
    const hud = await open();
    const both = message([job({ id: 'a' }), job({ id: 'b' })]);
    await hud.send(both);
    await hud.send({ ...both, order: ['a', 'unknown', 'b'], changed: [job({ id: 'b', title: 'New' })] });
    expect((await listsOn(hud)).map(({ title }) => title)).toEqual(['Job', 'New']);
    await hud.send({ ...both, order: ['b'], changed: [] });
    expect((await onlyList(hud)).id).toBe('b');
  });

  it('keeps its title, clock, bubble and progress when collapsed, with the key in the player’s language', async () => {
    const hud = await open();
    await hud.send(
      message(
        [job({ clock: running(60), bubble: 5, description: 'Gone' })],
        { collapsed: true, toggleKey: 'F7' },
        'de',
      ),
    );
    expect(await onlyList(hud)).toMatchObject({
      collapsed: 'true',
      title: 'Job',
      clock: '01:00',
      bubble: '+5s',
      progress: '1/3',
    });
    expect(await onlyList(hud)).toMatchObject({ description: undefined, tasks: [], hint: 'Ausklappen F7' });
  });

  it('says how it ended and why, collapsed too', async () => {
    const hud = await open();
    const ends = [undefined, { kind: 'complete' }, { kind: 'failed', reason: 'The ~r~van~s~ <b>left' }] as const;
    for (const collapsed of [false, true]) {
      await hud.send(
        message(
          ends.map((outcome, id) => job({ id: `${id}`, outcome })),
          { collapsed },
        ),
      );
      expect((await listsOn(hud)).map(({ outcome }) => outcome)).toEqual([
        undefined,
        'Complete',
        'Failed The van <b>left',
      ]);
    }
    expect(await hud.page.$$eval('[data-outcome]', (all) => all.map((list) => list.dataset.outcome))).toEqual([
      'complete',
      'failed',
    ]);
  });

  it('shows the key on the newest list only, and not at all if it has no name', async () => {
    const hud = await open();
    const lists = [job({ id: 'a' }), job({ id: 'b' })];
    await hud.send(message(lists));
    expect((await listsOn(hud)).map(({ hint }) => hint)).toEqual([undefined, 'Collapse K']);
    await hud.send(message(lists, { toggleKey: undefined }));
    expect((await listsOn(hud)).map(({ hint }) => hint)).toEqual([undefined, undefined]);
  });
});

describe('time', () => {
  it('counts down by itself, drops an ended chip and stops at 00:00', async () => {
    const hud = await open();
    await hud.send(message([list('Job', steps(['Run'], 0, { timer: running(2.5) }), { clock: running(3601) })]));
    const readAfter = async (ms: number) => {
      await hud.pass(ms);
      const { clock, tasks } = await onlyList(hud);
      return [clock, tasks[0]?.timer];
    };
    expect(await readAfter(0)).toEqual(['1:00:01', '00:03']);
    expect(await readAfter(999)).toEqual(['1:00:01', '00:02']);
    expect(await readAfter(1001)).toEqual(['59:59', '00:01']);
    expect(await readAfter(500)).toEqual(['59:59', undefined]);
    await hud.page.clock.fastForward(4_000_000);
    expect(await readAfter(0)).toEqual(['00:00', undefined]);
  });

  it('counts the time that a message waited, and not a step of the system clock', async () => {
    const hud = await open();
    const now = () => hud.page.evaluate(() => Date.now());
    const sentAt = await now();
    await hud.pass(5000);
    await hud.send({ ...message([job({ clock: running(60), bubble: 5 })]), sentAt });
    expect(await onlyList(hud)).toMatchObject({ clock: '00:55', bubble: undefined });
    await hud.page.clock.setSystemTime(sentAt + 3_600_000);
    await hud.pass(1000);
    expect((await onlyList(hud)).clock).toBe('00:54');
    await hud.send({ ...message([job({ clock: running(54) })]), sentAt: await now() });
    expect((await onlyList(hud)).clock).toBe('00:54');
  });

  it('stands still while paused, and says so', async () => {
    const hud = await open();
    await hud.send(message([job({ clock: stopped(70), paused: true })]));
    await hud.pass(5000);
    expect(await onlyList(hud)).toMatchObject({ clock: '01:10', paused: 'Paused' });
  });

  it('is right again after the pause menu', async () => {
    const hud = await open();
    await hud.send(message([job({ clock: running(60), bubble: 5 })], { hidden: true }));
    expect(await listsOn(hud)).toEqual([]);
    await hud.pass(20_000);
    await hud.send({ ...message([job()]), changed: [] });
    expect(await onlyList(hud)).toMatchObject({ clock: '00:40', bubble: undefined });
  });

  it('keeps the bubble off a title that reaches the clock', async () => {
    const hud = await open();
    const extras = { clock: running(60), bubble: -120, position: 'top-right' } as const;
    await hud.send(message([list('W'.repeat(40), steps(['One'], 0), extras)], { scale: 2 }));
    const [bubble, title] = [await boxesOf(hud, '[data-part="bubble"]'), await boxesOf(hud, '[data-part="title"]')];
    expect(meet(bubble[0] as DOMRect, title[0] as DOMRect)).toBe(false);
  });

  it.each([
    ['open', 2, false, {}],
    ['collapsed', 3, true, {}],
    ['collapsed and empty', 3, true, { progress: { done: 0, total: 0 } }],
    ['on one line', 32, false, {}],
  ])('keeps the bubble inside its own list and off its clock, with lists %s', async (_, count, collapsed, extras) => {
    const hud = await open();
    const lists = (bubble?: number) => numbered(count).map((id) => job({ id, clock: running(60), bubble, ...extras }));
    await hud.send(message(lists(), { collapsed }));
    await hud.send(message(lists(-120), { collapsed }), { settle: false });
    await seek(hud, 0);
    const [cards, clocks] = [await boxesOf(hud, '[data-list]'), await boxesOf(hud, '[data-part="clock"]')];
    const inside = (await boxesOf(hud, '[data-part="bubble"]')).map((bubble, index) => {
      const { top, bottom } = cards[index] as DOMRect;
      return bubble.top > top - 0.5 && bubble.bottom < bottom + 0.5 && !meet(bubble, clocks[index] as DOMRect);
    });
    expect(inside).toEqual(Array(count).fill(true));
  });

  it('keeps a bubble through other changes, gives the next its full time, and then drops it', async () => {
    const hud = await open();
    const bubbleAfter = async (bubble: number | undefined, ms: number) => {
      await hud.send(message([job({ clock: stopped(60), bubble })]));
      await hud.pass(ms);
      return (await onlyList(hud)).bubble;
    };
    expect(await bubbleAfter(30, 1000)).toBe('+30s');
    expect(await bubbleAfter(undefined, 1000)).toBe('+30s');
    expect(await bubbleAfter(-120, 2000)).toBe('-120s');
    expect(await bubbleAfter(undefined, 1000)).toBeUndefined();
  });
});

describe('text', () => {
  it('stays text in every field', async () => {
    const hud = await open();
    const text = '<img src=x onerror="hit=1"><i x-init="hit=1"> {{hit=1}} &amp; "\']';
    const tasks = [task(text, 'active', { description: text })];
    await hud.send(message([list(text, tasks, { description: text, accent: 'url(x)' })], { toggleKey: text }));
    expect(await onlyList(hud)).toMatchObject({
      id: text,
      title: text,
      description: text,
      tasks: [{ id: text, text, detail: text }],
    });
    expect(await hud.page.evaluate('[typeof hit, document.images.length]')).toEqual(['undefined', 0]);
  });

  it('draws colours, key caps and line breaks', async () => {
    const hud = await open();
    await hud.send(message([list('Job', [task('Press [E] at ~r~red'), task('Press [E]~n~at red')])]));
    const [one, two] = (await onlyList(hud)).tasks;
    expect([one?.text, two?.text]).toEqual(['Press E at red', 'Press E\nat red']);
    expect(two?.box.height).toBeGreaterThan(Number(one?.box.height) * 1.5);
    expect(await hud.page.textContent('[data-task] kbd')).toBe('E');
    expect(await styleOf(hud, '[data-colour="red"]', 'color')).toBe('rgb(255, 132, 121)');
  });

  it('draws the bound key anew when it changes, and bold text heavier', async () => {
    const hud = await open();
    for (const key of ['E', 'G']) {
      await hud.send(message([list('Job', [task('~h~Hold~h~ ~INPUT_CONTEXT~')], { keys: { INPUT_CONTEXT: key } })]));
      expect(await hud.page.textContent('[data-task] kbd')).toBe(key);
    }
    expect(await styleOf(hud, '[data-part="text"] b', 'font-weight')).toBe('700');
  });

  it.each([
    ['tr', 'Şirket işi [shift]', 'ŞİRKET İŞİ SHIFT'],
    ['el', 'Ληστεία τράπεζας', 'ΛΗΣΤΕΙΑ ΤΡΑΠΕΖΑΣ'],
  ])('has the capitals of the language %s', async (locale, title, capitals) => {
    const hud = await open();
    await hud.send(message([list(title, [])], { locale }));
    expect(await hud.page.innerText('[data-part="title"]')).toBe(capitals);
  });

  it('reads every row of a right-to-left list from the right, and only such rows of another', async () => {
    const hud = await open();
    const rows = (...texts: string[]) => steps(['Fleeca هو التالي', ...texts], 0);
    await hud.send(message([list('سرقة', rows('Fleeca')), list('The bank job', rows('Crack the safe'))]));
    const directions = await hud.page.$$eval('[data-part="text"]', (all) =>
      all.map((row) => getComputedStyle(row).direction),
    );
    expect(directions).toEqual(['rtl', 'rtl', 'rtl', 'ltr']);
  });

  it('keeps the punctuation of English at its end in a right-to-left list, and the text at the right edge', async () => {
    const hud = await open();
    const tasks = steps(['Open the safe!', 'افتح الخزنة!'], 0, { description: 'Quietly.' });
    await hud.send(message([list('سرقة', tasks, { description: '3 doors (locked)' })], {}, 'ar'));
    const parts = '[data-part="description"], [data-part="text"], [data-part="detail"]:not(:empty)';
    const sides = await hud.page.$$eval(parts, (all) =>
      all.map((part) => {
        const range = new Range();
        range.selectNodeContents(part);
        const whole = range.getBoundingClientRect();
        range.setStart(part.firstChild as Node, Number(part.textContent?.length) - 1);
        const isAtEdge = part.getBoundingClientRect().right - whole.right < 1;
        return [whole.right - range.getBoundingClientRect().right < 1 ? 'right' : 'left', isAtEdge];
      }),
    );
    expect(sides).toEqual(['right', 'right', 'right', 'left'].map((side) => [side, true]));
  });

  it('mirrors a right-to-left list, but not its numbers', async () => {
    const hud = await open();
    await hud.send(message([list('سرقة', steps(['[E] افتح'], 0), { clock: running(60), bubble: -5 })]));
    expect(await styleOf(hud, '[data-part="text"]', 'direction')).toBe('rtl');
    const [title, minus, unit] = await hud.page.evaluate(() =>
      (
        [
          ['title', 0],
          ['bubble', 0],
          ['bubble', 2],
        ] as const
      ).map(([part, offset]) => {
        const range = new Range();
        const node = document.querySelector(`[data-part="${part}"]`)?.firstChild as Node;
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect(minus).toBeLessThan(Number(unit));
    expect(unit).toBeLessThan(Number(title));
  });
});
