import { expect, it } from 'vitest';
import type { HudView, Place } from '../../js/shared/page';
import { list, message, numbered, steps } from '../../ui/gallery/samples';
import type { Size } from './harness';
import { FULL_HD, listsOn, usePages } from './screen';

const { open } = usePages();
const TRIPLE = { width: 5760, height: 1080 };
const lists = [
  list('First', steps(numbered(3), 0), { position: 'bottom-left' }),
  list('Second', steps(numbered(3), 0)),
];

async function moving(size: Size = FULL_HD, extras: Partial<HudView> = {}) {
  const posts: Place[] = [];
  const hud = await open(size, (page) =>
    page.route('https://taskui/moved', (route) => {
      posts.push(route.request().postDataJSON());
      return route.fulfill({ json: {}, headers: { 'Access-Control-Allow-Origin': '*' } });
    }),
  );
  await hud.send(message(lists, { moving: true, ...extras }));
  const boxOf = async (id: string) => (await listsOn(hud)).find((each) => each.id === id)?.box as DOMRect;
  const cornerOf = (id: string) => boxOf(id).then(({ left, top }) => [Math.round(left), Math.round(top)]);
  const { mouse, keyboard } = hud.page;
  return {
    ...{ hud, boxOf, cornerOf },
    async drag(id: string, x: number, y: number) {
      const { left, top } = await boxOf(id);
      await mouse.move(Math.round(left) + 9, Math.round(top) + 9);
      await mouse.down();
      await mouse.move(x + 9, y + 9);
      await mouse.up();
      await mouse.move(5, 5);
    },
    async press(key: string) {
      await keyboard.press(key);
      await expect.poll(() => posts.length, { timeout: 20_000 }).toBe(1);
      return posts.pop();
    },
  };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, -0.6));

it('keeps the held list under the pointer, and the place that Enter posts gives the same at another resolution', async () => {
  const { hud, drag, press, cornerOf } = await moving();
  await drag('Second', 600, 450);
  expect(await cornerOf('Second')).toEqual(near(600, 450));
  const place = await press('Enter');
  await hud.page.setViewportSize({ width: 1280, height: 720 });
  await hud.send(message(lists, { place }));
  expect(await cornerOf('Second')).toEqual(near(400, 300));
});

it('posts no place for Escape or for Enter with no drag, and goes back when the move ends', async () => {
  const { hud, drag, press, cornerOf } = await moving();
  const before = await cornerOf('Second');
  expect(await press('Enter')).toEqual({});
  await drag('Second', 600, 450);
  expect(await press('Escape')).toEqual({});
  await hud.send(message(lists));
  await drag('Second', 600, 450);
  expect(await cornerOf('Second')).toEqual(before);
});

it('reaches a side monitor, and comes back on screen when there is only one', async () => {
  const { hud, drag, press, cornerOf } = await moving(TRIPLE);
  await drag('First', 300, 200);
  expect(await cornerOf('First')).toEqual(near(300, 200));
  const place = await press('Enter');
  await hud.page.setViewportSize(FULL_HD);
  await hud.send(message(lists, { place }));
  expect(await cornerOf('First')).toEqual(near(0, 200));
});

it('keeps every list whole and in the safe zone, whatever the place', async () => {
  const { hud } = await moving();
  for (const value of [-10, 0, 1, 10]) {
    await hud.send(message(lists, { safeZone: 0.9, scale: 2, place: { x: value, y: value } }));
    const drawn = (await listsOn(hud)).map(({ box, tasks }) => [
      box.left >= 95 && box.right <= 1825 && box.top >= 53 && box.bottom <= 1027,
      tasks.length,
    ]);
    expect(drawn, String(value)).toEqual(Array(2).fill([true, 3]));
  }
});
