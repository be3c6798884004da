import { existsSync } from 'node:fs';
import { build, type Options } from 'tsup';

const NODE: Options = { config: false, outDir: 'dist/node', platform: 'node', target: 'node20', silent: true };

const PARTS: (Options & { entry: Record<string, string> })[] = [
  // The SDK is bundled into callers, and the oldest servers run Node 16.
  { entry: { sdk: 'js/sdk/index.ts' }, format: ['esm', 'cjs'], platform: 'neutral', target: 'es2021', dts: true },
  { entry: { testing: 'js/sim/index.ts' }, format: 'esm', dts: true },
  { entry: { cli: 'js/cli/main.ts' }, format: 'esm' },
];

/** What the npm package adds to the release: the SDK, the test kit and the command line. */
export async function buildPackage(): Promise<void> {
  await Promise.all(
    PARTS.map(async (part): Promise<void> => {
      const missing = Object.values(part.entry).find((path) => !existsSync(path));
      if (missing) console.warn(`Not packaged: ${missing} does not exist`);
      else await build({ ...NODE, ...part });
    }),
  );
}
