import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { build, type Options } from 'tsup';
import { bundleScript } from './bundles';

const NODE: Options = { config: false, outDir: 'dist/node', platform: 'node', target: 'node20', silent: true };
const SDK = 'js/sdk/index.ts';
const TESTING = 'js/sim/index.ts';
const TESTING_TYPES = { target: 'ES2022', lib: ['ES2023'], types: ['node'], stripInternal: true };
/** Spares an author the need for Node's own types. */
const BUFFER_TYPE = 'type Buffer = Uint8Array;';

/** A comment that names a file, as in `<!-- screen.html -->`, stands for that file. */
function withParts(file: string): string {
  const html = readFileSync(`js/playground/page/${file}`, 'utf8');
  return html.replace(/<!-- (\w+\.html) -->/g, (_, part: string) => withParts(part));
}

async function buildPlaygroundPage(): Promise<void> {
  await bundleScript('js/playground/page/main.ts', 'dist/playground', {
    target: 'chrome103',
    // The backdrops are served from the gallery's folder.
    esbuildOptions: (options) => {
      options.external = ['/dist/*'];
    },
  });
  await writeFile('dist/playground/index.html', withParts('index.html'));
}

/** What the npm package adds to the release: the SDK, the test kit, the command line and its playground. */
export async function buildPackage(): Promise<void> {
  await Promise.all([
    // The SDK is bundled into callers, and the oldest servers run Node 16.
    build({ ...NODE, entry: { sdk: SDK }, format: ['esm', 'cjs'], platform: 'neutral', target: 'es2021', dts: true }),
    build({
      ...NODE,
      entry: { testing: TESTING, cli: 'js/cli/main.ts' },
      format: 'esm',
      dts: { entry: { testing: TESTING }, compilerOptions: TESTING_TYPES, banner: BUFFER_TYPE },
    }),
    buildPlaygroundPage(),
  ]);
}
