import { expect, it } from 'vitest';
import { ANCHORS, type HudView, type PromptView } from '../../js/shared/page';
import { list, message, numbered, steps } from '../../ui/gallery/samples';
import type { Hud } from './harness';
import { boxesOf, meet, seek, styleOf, usePages } from './screen';

const { open } = usePages();
const PROMPT = '[data-part="prompt"]';
const prompt = { key: 'E', text: 'Search the ~y~bin' };

const read = async ({ page }: Hud) =>
  (await page.$(PROMPT)) ? (await page.innerText(PROMPT)).replace(/\s+/g, ' ') : '';

it.each<[PromptView | undefined, Partial<HudView>, string]>([
  [prompt, {}, 'E Search the bin'],
  [prompt, { collapsed: true }, 'E Search the bin'],
  [prompt, { hidden: true }, ''],
  [{ text: '<b>Closed' }, {}, '<b>Closed'],
  [{ key: 'E', text: 'Hold ~INPUT_JUMP~', keys: { INPUT_JUMP: 'SPACE' } }, {}, 'E Hold SPACE'],
  [undefined, {}, ''],
])('with no list, draws %j and %j as %j', async (next, extras, text) => {
  const hud = await open();
  await hud.send(message([], { prompt: { key: 'G', text: 'Earlier' } }));
  await hud.send(message([], { prompt: next, ...extras }));
  expect(await read(hud)).toBe(text);
});

it('has a key cap for a key with no name, and none in a notice', async () => {
  const hud = await open();
  for (const key of ['', undefined]) {
    await hud.send(message([], { prompt: { key, text: 'Open' } }));
    expect(await boxesOf(hud, `${PROMPT} kbd`)).toHaveLength(key === '' ? 1 : 0);
  }
});

it('reads from the right when its text does', async () => {
  const hud = await open();
  await hud.send(message([], { prompt: { key: 'E', text: 'افتح الخزنة' } }));
  expect(await styleOf(hud, PROMPT, 'direction')).toBe('rtl');
});

it.each([
  { width: 1280, height: 720 },
  { width: 1280, height: 1024 },
  { width: 5760, height: 1080 },
])('is low in the middle of the safe zone at %j, and covers no list', async (size) => {
  const hud = await open(size);
  const lists = ANCHORS.map((position) => list(position, steps(numbered(12), 3), { position }));
  for (const text of ['Open', 'word '.repeat(200), 'W'.repeat(1000)]) {
    for (const scale of [1, 2]) {
      await hud.send(message(lists, { prompt: { key: 'NUM ENTER', text }, scale, safeZone: 0.9 }));
      const box = (await boxesOf(hud, PROMPT))[0] as DOMRect;
      expect(box.left + box.right).toBeCloseTo(size.width, 0);
      expect([box.top > size.height * 0.6, box.bottom < size.height * 0.95]).toEqual([true, true]);
      const cards = await boxesOf(hud, '[data-list]');
      expect([cards.length, cards.filter((card) => meet(card, box))]).toEqual([8, []]);
    }
  }
});

const BAR = `${PROMPT} [data-part="progress"]`;

/** Sends work of 10 s that began `ago` milliseconds before the message arrives. */
async function work(hud: Hud, id: number, ago: number, text = 'Mine') {
  const startedAt = (await hud.page.evaluate(() => Date.now())) - ago;
  const frame = message([], { prompt: { key: 'E', text, progress: { id, ms: 10_000, startedAt } } });
  await hud.send(frame, { settle: false });
  return frame;
}

/** How full the bar is, that long after its message. */
async function fillAfter(hud: Hud, ms: number) {
  await seek(hud, ms);
  const [bar, filled] = await boxesOf(hud, `${BAR}, ${BAR} > i`);
  return Math.round((Number(filled?.width) / Number(bar?.width)) * 100);
}

it.each([
  [0, [0, 25, 100]],
  [4000, [40, 65, 100]],
  [60_000, [100, 100, 100]],
  [-5000, [0, 25, 100]],
])('fills the bar by itself, from a message that is %d ms late', async (ago, fills) => {
  const hud = await open();
  await work(hud, 1, ago);
  expect([await fillAfter(hud, 0), await fillAfter(hud, 2500), await fillAfter(hud, 11_000)]).toEqual(fills);
});

it('keeps the bar going through other changes, starts it anew for new work, and drops it at the end', async () => {
  const hud = await open();
  const motions = () =>
    hud.page.$eval(`${BAR} > i`, (fill) =>
      fill.getAnimations().map(({ effect, currentTime }) => [currentTime, (effect as KeyframeEffect).getKeyframes()]),
    );
  const frame = await work(hud, 1, 0);
  await seek(hud, 3000);
  await hud.send({ ...frame, hud: { ...frame.hud, collapsed: true } }, { settle: false });
  expect(await motions()).toMatchObject([[3000, [{ transform: 'scaleX(0)' }, { transform: 'scaleX(1)' }]]]);
  await work(hud, 2, 1000);
  expect([(await motions()).length, await fillAfter(hud, 0)]).toEqual([1, 10]);
  await hud.send(message([]), { settle: false });
  expect(await boxesOf(hud, '[data-part="progress"]')).toEqual([]);
});

it('fills the bar a second at a time for a player who prefers reduced motion', async () => {
  const hud = await open(undefined, (page) => page.emulateMedia({ reducedMotion: 'reduce' }));
  await work(hud, 1, 0);
  expect([await fillAfter(hud, 2100), await fillAfter(hud, 2900)]).toEqual([20, 20]);
});

it('marks a refusal by a shape, which a notice lacks', async () => {
  const hud = await open();
  for (const isRefusal of [true, undefined] as const) {
    await hud.send(message([], { prompt: { text: 'You need: Pickaxe', isRefusal } }));
    expect(await boxesOf(hud, `${PROMPT}[data-refusal="true"] > .stop`)).toHaveLength(isRefusal ? 1 : 0);
    expect(await read(hud)).toBe('You need: Pickaxe');
  }
});
