import { build, type Options } from 'tsup';

/** FiveM loads plain scripts, so each bundle is one IIFE with nothing left to import. */
export async function bundleScript(entry: string, outDir: string, options: Options = {}): Promise<void> {
  await build({
    config: false,
    entry: { main: entry },
    outDir,
    format: 'iife',
    platform: 'browser',
    target: 'es2021',
    noExternal: [/./],
    minify: true,
    silent: true,
    outExtension: () => ({ js: '.js' }),
    ...options,
  });
}
