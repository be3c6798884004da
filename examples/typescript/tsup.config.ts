import { defineConfig } from 'tsup';

// FiveM loads plain scripts, so the SDK is bundled in. The resource has a folder of its own because
// FXServer runs yarn in any resource that holds a package.json.
export default defineConfig({
  entry: ['src/server.ts'],
  outDir: 'courier/dist',
  format: 'iife',
  target: 'es2021',
  noExternal: ['taskui-bridge'],
  outExtension: () => ({ js: '.js' }),
});
