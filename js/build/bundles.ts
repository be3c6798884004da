import { build, type Options } from 'tsup';

/** For what players download. Terser finds a few percent that esbuild does not, and esbuild still does the styles. */
export const SMALLEST: Options = {
  minify: 'terser',
  minifySyntax: true,
  minifyWhitespace: true,
  terserOptions: { ecma: 2020, compress: { passes: 2 } },
};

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
