// Gives a line about a mission's field that field's own line in the caller's file.
import { type LuaEntry, type LuaTable, tablesIn } from './lua-tables';
import { NO_SOURCE, type SourceFinder } from './source';

/** The path that a text starts with: `objectives[2].id is required` gives objectives, 2, id. */
const pathIn = (text: string): string[] => /^[^\s,:]*/.exec(text.toLowerCase())?.[0].match(/[^.[\]]+/g) ?? [];

/** A table and all that it holds, each with its name. */
function withInner(table: LuaTable, name = table.name): [name: string | undefined, table: LuaTable][] {
  return [[name, table], ...[...table.entries].flatMap(([key, { table }]) => (table ? withInner(table, key) : []))];
}

/** The entry at `path`, or else the last on the way to it that the file has. */
function entryAt(tables: LuaTable[], path: string[], callLine: number, mission: string): LuaEntry | undefined {
  const earlier = tables.filter(({ line }) => line < callLine);
  const named = (name: string | undefined): LuaTable | undefined =>
    earlier
      .flatMap((table) => withInner(table))
      .reverse()
      .find(([own]) => own === name)?.[1];

  // A mission that reaches the call in a variable is filed under its name, or else is the table just before.
  let table =
    tables.filter((table) => table.callLine === callLine).pop() ??
    named(mission) ??
    earlier.filter(({ name }) => name).pop();
  let found: LuaEntry | undefined;
  for (const [index, key] of path.entries()) {
    const entry = table?.entries.get(key);
    if (!entry) break;
    found = entry;
    if (index < path.length - 1) table = entry.table ?? named(entry.last);
  }
  return found;
}

/** `read` gives a file of a resource. It is read only when there is something to print. */
export function sourceFinder(read: (resource: string, path: string) => string | undefined): SourceFinder {
  // One file often holds many missions.
  let parsed = { text: '', tables: [] as LuaTable[] };
  return (position, mission) => {
    const [, file, resource = '', path = '', line] = /^(@([^/]+)\/(.+)):(\d+)$/.exec(String(position)) ?? [];
    if (!file) return NO_SOURCE;
    function find(field: string): LuaEntry | undefined {
      const text = read(resource, path) ?? '';
      if (text !== parsed.text) parsed = { text, tables: tablesIn(text) };
      return entryAt(parsed.tables, pathIn(field), Number(line), String(mission).toLowerCase());
    }
    function isComputed(field: string): boolean {
      const written = find(field)?.written ?? '';
      return /[*/]/.test(written) && !/\d\.\d{3}/.test(written);
    }
    return { file, isComputed, at: (field) => ` (${file}:${find(field)?.line ?? line})` };
  };
}
