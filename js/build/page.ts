import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';
import { bundleScript, SMALLEST } from './bundles';
import { leanAlpine } from './lean-alpine';
import { shortPrivates } from './short-privates';

const require = createRequire(import.meta.url);

const FONT = 'barlow-semi-condensed';
const WEIGHTS = [500, 700];

function characters(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
}

/** The letters of every locale in Latin script. The font has no other. */
const GLYPHS = `${characters(0x20, 0x7e)}\u00a0¡£¥§ª«°²³·º»¿${characters(0xc0, 0xff)}ŒœŸĄąĆćĘęŁłŃńŚśŹźŻżČčĎďĚěŇňŘřŠšŤťŮůŽžŐőŰűĂăȘșȚțĞğİıŞş–—‘’‚“”„•…€`;

async function buildFont(): Promise<void> {
  // The typings lack the options that drop hinting and unused features.
  const options = { targetFormat: 'woff2' as const, noHinting: true, keepFeatures: ['kern', 'tnum'] };
  for (const weight of WEIGHTS) {
    for (const range of ['latin', 'latin-ext']) {
      const whole = await readFile(
        require.resolve(`@fontsource/${FONT}/files/${FONT}-${range}-${weight}-normal.woff2`),
      );
      await writeFile(`dist/ui/${range}-${weight}.woff2`, await subsetFont(whole, GLYPHS, options));
    }
  }
  await mkdir('dist/licenses', { recursive: true });
  await copyFile(require.resolve(`@fontsource/${FONT}/LICENSE`), `dist/licenses/${FONT}.txt`);
}

async function buildHud(): Promise<void> {
  await bundleScript('ui/main.ts', 'dist/ui', {
    ...SMALLEST,
    target: 'chrome103',
    env: { NODE_ENV: 'production' },
    esbuildPlugins: [shortPrivates, leanAlpine],
    esbuildOptions: (options) => {
      options.alias = { alpinejs: 'alpinejs/src/index.js' };
      options.external = ['*.woff2'];
    },
  });
  const html = await readFile('ui/index.html', 'utf8');
  await writeFile('dist/ui/index.html', html.replace(/\s*\n\s*/g, ' '));
}

async function buildGallery(): Promise<void> {
  await bundleScript('ui/gallery/main.ts', 'dist/gallery');
  for (const file of ['index.html', 'day.svg', 'night.svg']) {
    await copyFile(`ui/gallery/${file}`, `dist/gallery/${file}`);
  }
}

export async function buildPage(): Promise<void> {
  for (const folder of ['dist/ui', 'dist/gallery']) await rm(folder, { recursive: true, force: true });
  await buildHud();
  await buildFont();
  await buildGallery();
}
