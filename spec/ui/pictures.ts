// `npm run pictures`: renders the pictures of the README and the manual from the built page.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { buildPage } from '../../js/build/page';
import type { PageMessage } from '../../js/shared/page';
import { SCENES } from '../../ui/gallery/scenes';
import { launchBrowser } from '../support/browser';
import { openPage, ROOT, type Size } from './harness';

const TILE = { x: 1542, y: 196, width: 378, height: 400 };

function scene(name: string, scale = 1): PageMessage {
  const frame = SCENES.find((candidate) => candidate.name === name)?.frames[0];
  if (!frame) throw new Error(`the gallery has no scene named ${name}`);
  return { ...frame, hud: { ...frame.hud, scale } };
}

async function shoot(
  browser: Browser,
  message: PageMessage,
  backdrop: string,
  size: Size,
  clip?: typeof TILE,
  keys: string[] = [],
): Promise<Buffer> {
  const { page, send } = await openPage(browser, size);
  await page.addStyleTag({ content: `html { background: url(../gallery/${backdrop}.svg) 0 100% / cover fixed }` });
  await page.evaluate((name) => Object.assign(new Image(), { src: `../gallery/${name}.svg` }).decode(), backdrop);
  await send(message);
  for (const key of keys) await page.keyboard.press(key);
  const picture = await page.screenshot({ clip });
  await page.close();
  return picture;
}

/** Lays pictures out in rows, as one JPEG. */
async function save(browser: Browser, name: string, width: number, pictures: Buffer[]): Promise<void> {
  const page = await browser.newPage({ viewport: { width, height: 100 } });
  const images = pictures.map((picture) => `<img src="data:image/png;base64,${picture.toString('base64')}">`);
  await page.setContent(`<body style="margin: 0; display: flex; flex-wrap: wrap">${images.join('')}`);
  const path = fileURLToPath(new URL(`docs/images/${name}.jpg`, ROOT));
  await page.screenshot({ path, fullPage: true, quality: 88 });
  console.log(`docs/images/${name}.jpg  ${Math.round(statSync(path).size / 1000)} KB`);
}

await buildPage();
const browser = await launchBrowser();
try {
  const hero = await shoot(browser, scene('A crew heist', 1.7), 'night', { width: 1600, height: 900 });
  await save(browser, 'hero', 1600, [hero]);

  const tiles: Buffer[] = [];
  const names = ['Statuses, sub-objectives and chips', 'A crew and roles', 'Paid', 'Colour codes and key caps'];
  for (const [index, name] of names.entries()) {
    tiles.push(await shoot(browser, scene(name), index % 2 ? 'night' : 'day', { width: 1920, height: 1080 }, TILE));
  }
  await save(browser, 'states', TILE.width * tiles.length, tiles);

  const journal = await shoot(browser, scene('The journal'), 'night', { width: 1600, height: 900 }, undefined, [
    'ArrowRight',
  ]);
  await save(browser, 'journal', 1600, [journal]);

  const anchors = await shoot(browser, scene('Eight anchors'), 'day', { width: 1600, height: 900 });
  await save(browser, 'anchors', 1600, [anchors]);
} finally {
  await browser.close();
}
