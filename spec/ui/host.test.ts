import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { list, message, steps } from '../../ui/gallery/samples';
import { SCENES } from '../../ui/gallery/scenes';
import { JOURNAL_URL, ORIGIN, READY_URL, ROOT, serve } from './harness';
import { onlyList, usePages } from './screen';

const { open, blank } = usePages();
const job = list('Job', steps(['Run'], 0));

it('announces itself with a JSON body, and again if the client is not listening yet', async () => {
  const posts: unknown[] = [];
  const hud = await open(undefined, (page) =>
    page.route(READY_URL, (route) => {
      posts.push([route.request().method(), route.request().postDataJSON()]);
      return posts.length === 1 ? route.abort() : route.fallback();
    }),
  );
  await expect.poll(() => hud.pass(1000).then(() => posts), { timeout: 20_000 }).toEqual(Array(2).fill(['POST', {}]));
});

it('asks for nothing but its own files and the client', async () => {
  const hud = await open();
  for (const { frames } of SCENES) await hud.send(frames[0]);
  const own = ['ui/theme.css', ...readdirSync(new URL('dist/ui', ROOT)).map((name) => `dist/ui/${name}`)];
  expect(new Set(hud.requests)).toEqual(new Set([READY_URL, JOURNAL_URL, ...own.map((file) => `${ORIGIN}/${file}`)]));
});

it('ignores what is not its message', async () => {
  const hud = await open();
  const good = message([job]);
  await hud.send(good);
  const empty = { ...good, order: [] };
  const strays = [null, 'text', 7, [], { action: 'open' }, { order: [], changed: [] }, { ...empty, hud: {} }];
  const journals = [{}, { missions: [null], owed: [] }, { missions: [] }].map((journal) => ({ ...empty, journal }));
  const broken = [[null], [{ key: 'Job' }], [{ ...job, tasks: [null] }], [{ ...job, position: 'middle' }]];
  for (const stray of [...strays, ...broken.map((changed) => ({ ...empty, changed })), ...journals])
    await hud.send(stray);
  expect((await onlyList(hud)).title).toBe('Job');
});

it('works in a frame outside the game, as the gallery shows', async () => {
  const page = await blank();
  await serve(page);
  await page.goto(`${ORIGIN}/dist/gallery/index.html?height=720`);
  const titles = () =>
    page.$$eval('iframe', (frames) =>
      frames.slice(0, 2).map((frame) => frame.contentDocument?.querySelector('[data-part="title"]')?.textContent),
    );
  await expect.poll(titles, { timeout: 40_000 }).toEqual(['The Harbour Job', 'The Harbour Job']);
  expect(await page.$$eval('iframe', (frames) => frames.length)).toBe(SCENES.length * 2);
});
