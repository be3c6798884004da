// FiveM's Lua has no `require`, so an entry and its modules become one minified file.
import { readFileSync } from 'node:fs';
import luamin from 'luamin';
import { apiModule } from './api';

const REQUIRE = /require '(\w+)'/g;

function sourceOf(name: string): string {
  if (name === 'api') return apiModule();
  return readFileSync(name === 'aliases' ? 'bridge/aliases.lua' : `lua-shims/src/${name}.lua`, 'utf8');
}

export function bundleLua(entry: string): string {
  const chunks = new Map<string, string>();
  const link = (name: string): string =>
    sourceOf(name).replace(REQUIRE, (_, needed: string) => {
      if (!chunks.has(needed)) chunks.set(needed, `local module_${needed} = (function()\n${link(needed)}\nend)()`);
      return `module_${needed}`;
    });
  const main = link(entry);
  return `-- Generated from lua-shims/src/${entry}.lua.\n${luamin.minify([...chunks.values(), main].join('\n'))}\n`;
}
