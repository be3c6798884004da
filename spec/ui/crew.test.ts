import { expect, it } from 'vitest';
import { MEMBER_STATES } from '../../js/shared/page';
import { list, message, numbered, steps, task } from '../../ui/gallery/samples';
import { onlyList, styleOf, usePages } from './screen';

const { open } = usePages();
const NAME = '~r~<b>[E] &amp;';
const crew = MEMBER_STATES.map((state) => ({ name: NAME, state, role: 'driver' }));
const job = list('Job', steps(['One'], 0), { crew });

it('draws each member’s name as typed, with the role or else the state beside it', async () => {
  const hud = await open();
  await hud.send(message([job], {}, 'de'));
  expect((await onlyList(hud)).crew).toEqual(MEMBER_STATES.map((state) => [NAME, state]));
  const notes = await hud.page.$$eval('.note', (all) => all.map((note) => note.textContent));
  expect(notes).toEqual(['driver', 'Am Boden', 'Abwesend']);
});

it('gives each state its own shape', async () => {
  const hud = await open();
  await hud.send(message([job]));
  const shapes = await hud.page.$$eval('[data-member]', (all) =>
    all.map((member) => {
      const { clipPath, borderRadius } = getComputedStyle(member, '::before');
      return clipPath + borderRadius;
    }),
  );
  expect(new Set(shapes).size).toBe(3);
});

it('leaves the crew out when collapsed, and when the list no longer has one', async () => {
  const hud = await open();
  for (const frame of [message([job], { collapsed: true }), message([{ ...job, crew: undefined }])]) {
    await hud.send(frame);
    expect((await onlyList(hud)).crew).toEqual([]);
  }
});

it('marks a row that is somebody else’s, and gives a sub-objective its distance', async () => {
  const hud = await open();
  const tasks = [
    task('All', 'active'),
    task('Mine', 'pending', { nested: true, role: '<i>hacker', distance: '85 m' }),
    task('Theirs', 'pending', { nested: true, role: 'driver', mine: false }),
  ];
  await hud.send(message([list('Job', tasks)]));
  expect((await onlyList(hud)).tasks).toMatchObject([
    { role: undefined, mine: undefined },
    { role: '<i>hacker', mine: undefined, distance: '85 m' },
    { role: 'driver', mine: false },
  ]);
  const shapeOf = (id: string) => styleOf(hud, `[data-task="${id}"] > .mark`, 'clip-path');
  expect(await shapeOf('Theirs')).not.toBe(await shapeOf('Mine'));
  const fillOf = (id: string) => styleOf(hud, `[data-task="${id}"] [data-chip="role"]`, 'background-color');
  expect([await fillOf('Theirs'), await fillOf('Mine')]).toEqual(['rgba(0, 0, 0, 0)', 'rgb(245, 197, 66)']);
});

it('keeps the player’s own sub-objective when a long list folds', async () => {
  const hud = await open();
  const theirs = numbered(20).map((text) => task(text, 'pending', { nested: true, role: 'driver', mine: false }));
  const mine = task('Mine', 'pending', { nested: true, role: 'hacker' });
  await hud.send(message([list('Job', [task('All', 'active'), ...theirs, mine])]));
  expect((await onlyList(hud)).tasks.at(-1)?.id).toBe('Mine');
});
