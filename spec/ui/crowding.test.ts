// What gives way when there is too little room.
import { expect, it } from 'vitest';
import type { PromptView } from '../../js/shared/page';
import { list, message, numbered, running, steps } from '../../ui/gallery/samples';
import { boxesOf, cutTexts, listsOn, meet, onlyList, usePages } from './screen';

const { open } = usePages();
const HD = { width: 1280, height: 720 };
const prompt: PromptView = { key: 'E', text: 'Search the bin behind the shop' };

it.each([HD, { width: 3840, height: 2160 }])('fits a name of 20 letters beside a role at %j', async (size) => {
  const hud = await open(size);
  const names = ['Michael Townley', 'Al', 'Bo', 'Wolfgang Hammerstein', 'MAXIMILIAN MOMMOWSKI', 'Владимир Большаковым'];
  const crew = names.map((name) => ({ name, role: 'lookout', state: 'up' }) as const);
  await hud.send(message([list('Job', steps(['One'], 0), { crew })]));
  expect([(await onlyList(hud)).crew.length, await cutTexts(hud, '[data-part="crew"] bdi')]).toEqual([6, []]);
  const [, first, second] = await boxesOf(hud, '[data-member]');
  expect(first?.top).toBe(second?.top);
});

it('cuts a long role before the name', async () => {
  const hud = await open();
  const role = 'getaway driver and part-time safe cracker';
  await hud.send(message([list('Job', [], { crew: [{ name: 'Wolfgang Hammerstein', role, state: 'up' }] })]));
  expect(await cutTexts(hud, '[data-part="crew"] bdi')).toEqual([role]);
});

it('cuts the role of a crowded row, and neither its timer nor its counter', async () => {
  const hud = await open({ width: 1280, height: 1024 });
  const long = 'word '.repeat(60);
  const chips = { role: 'getaway driver', counter: { current: 12, total: 20, style: 'fraction' } } as const;
  const tasks = steps([long], 0, { ...chips, timer: running(4000), description: long });
  await hud.send(message([list(long, tasks, { position: 'bottom', description: long })], { scale: 2 }));
  expect((await onlyList(hud)).tasks).toMatchObject([{ timer: '1:06:40', counter: '12/20' }]);
  expect(await cutTexts(hud, '[data-chip]')).toEqual(['getaway driver']);
});

it.each([1, 2])('keeps dragged lists off the prompt at scale %d, wherever they are', async (scale) => {
  const hud = await open(HD);
  const lists = [list('First', steps(numbered(9), 3)), list('Second', steps(numbered(3), 0))];
  for (const x of [0, 0.3, 0.5, 0.65, 1]) {
    for (const y of [0, 0.5, 0.8, 1]) {
      await hud.send(message(lists, { scale, prompt, place: { x, y } }));
      const [box] = await boxesOf(hud, '[data-part="prompt"]');
      const drawn = (await listsOn(hud)).map((each) => each.box.top >= 0 && !meet(each.box, box as DOMRect));
      expect(drawn, `${x}, ${y}`).toEqual([true, true]);
    }
  }
});

it('moves a dragged list only while the prompt would cover it', async () => {
  const hud = await open();
  const topOf = async (x: number, y: number, collapsed: boolean, shown?: PromptView) => {
    await hud.send(message([list('Job', steps(numbered(3), 0))], { place: { x, y }, collapsed, prompt: shown }));
    return (await onlyList(hud)).box.top;
  };
  const lift = async (x: number, y: number, collapsed = false) =>
    -(await topOf(x, y, collapsed, prompt)) + (await topOf(x, y, collapsed));
  expect([await lift(0, 1), await lift(0.5, 0.3), await lift(0.5, 1, true)]).toEqual([0, 0, 0]);
  expect(await lift(0.5, 1)).toBeGreaterThan(100);
});
