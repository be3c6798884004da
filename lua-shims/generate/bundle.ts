// FiveM's Lua has no `require`, so an entry and its modules become one minified file.
import { readFileSync } from 'node:fs';
import luamin from 'luamin';
import { version } from '../../package.json';
import { apiModule, spellingsModule } from './api';
import { codePagesModule, westernPageModule } from './code-pages';

const REQUIRE = /require '(\w+)'/g;

type Side = 'server' | 'client';

const GENERATED: Record<string, (side: Side) => string> = {
  api: apiModule,
  spellings: spellingsModule,
  code_pages: codePagesModule,
  western_page: westernPageModule,
  version: () => `return '${version}'`,
};

/** The modules that several downloaded files need. Those load them from this file, so that a player gets one copy. */
const LIBRARY = 'lua-shims/library.lua';
/** The same with the shapes that only the server reads, which no player downloads. */
const SERVER_LIBRARY = 'lua-shims/server-library.lua';
const IN_LIBRARY = ['api', 'copy', 'functions', 'integers', 'linked', 'reference', 'text'];

function sourceOf(name: string, side: Side = 'server'): string {
  const path = name === 'aliases' ? 'bridge/aliases.lua' : `lua-shims/src/${name}.lua`;
  return GENERATED[name]?.(side) ?? readFileSync(path, 'utf8');
}

/** `libraryOwner` is a Lua expression for taskui's name. Without it, the file holds all that it needs. */
function bundle(main: string, side: Side, libraryOwner?: string): string {
  const chunks = new Map<string, string>();
  const link = (source: string): string =>
    source.replace(REQUIRE, (_, needed: string) => {
      if (libraryOwner && IN_LIBRARY.includes(needed)) return `library.${needed}`;
      if (!chunks.has(needed)) {
        chunks.set(needed, `local module_${needed} = (function()\n${link(sourceOf(needed, side))}\nend)()`);
      }
      return `module_${needed}`;
    });
  const linked = link(main);
  const loader = `local path = IsDuplicityVersion() and '${SERVER_LIBRARY}' or '${LIBRARY}'
    local library = load(LoadResourceFile(${libraryOwner}, path), '@@taskui/' .. path, 't')()`;
  const code = luamin.minify([...(libraryOwner ? [loader] : []), ...chunks.values(), linked].join('\n'));
  return `-- Generated from lua-shims/src.\n${code}\n`;
}

/** Every built Lua script, by path. */
export function luaScripts(): Record<string, string> {
  const library = `return { ${IN_LIBRARY.map((name) => `${name} = require '${name}'`).join(', ')} }`;
  return {
    'dist/server/shim.lua': bundle(sourceOf('server'), 'server'),
    'dist/client/shim.lua': bundle(sourceOf('client'), 'client', 'GetCurrentResourceName()'),
    'lua-shims/init.lua': bundle(sourceOf('include'), 'client', "'taskui'"),
    'lua-shims/cc_lib.lua': bundle(sourceOf('cc_lib'), 'client', "'taskui'"),
    [LIBRARY]: bundle(library, 'client'),
    [SERVER_LIBRARY]: bundle(library, 'server'),
  };
}
