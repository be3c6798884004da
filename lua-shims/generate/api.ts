// The API table as Lua modules.
import type { Kind, Shape } from '../../js/shared/api/kind';
import { aliasesOf, spellingsOf } from '../../js/shared/api/names';
import { API, type ApiFunction, EVENTS } from '../../js/shared/api/table';
import { LIMITS } from '../../js/shared/limits';

const KEYWORD =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

const keyOf = (name: string): string => (/^[a-z_]\w*$/i.test(name) && !KEYWORD.test(name) ? name : `['${name}']`);

/** `writeTable` gets the source of each table, the innermost first, and gives what to write in its place. */
function toLua(value: unknown, writeTable: (source: string) => string = (source) => source): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).flatMap(([name, field]) =>
    field === undefined ? [] : [`${/^\d+$/.test(name) ? '' : `${keyOf(name)} = `}${toLua(field, writeTable)}`],
  );
  return writeTable(`{ ${entries.join(', ')} }`);
}

/** Players download this, so a table that occurs more than once becomes a local. */
function withSharedTables(value: object): string {
  const tables = new Map<string, string>();
  const nameOf = (source: string): string => {
    if (!tables.has(source)) tables.set(source, `table${tables.size}_`);
    return tables.get(source) as string;
  };
  const last = `return ${toLua(value, nameOf)}`;
  let code = [...Array.from(tables, ([source, name]) => `local ${name} = ${source}`), last].join('\n');
  for (const name of tables.values()) {
    if (code.split(name).length > 3) continue;
    const [line, source] = new RegExp(`local ${name} = (.*)\n`).exec(code) as RegExpExecArray;
    code = code.replace(line, '').replace(name, source as string);
  }
  return code;
}

/** A client reads nothing that only the server uses, so a placeholder will do for it. */
const withoutServerShapes = (shapes: object): object =>
  JSON.parse(JSON.stringify(shapes, (_, shape: Shape | undefined) => (shape?.server ? undefined : shape)));

/** A function is the list of its arguments' shapes, with its result when refused. An empty shape takes no table. */
export function apiModule(side: 'server' | 'client'): string {
  const shapeOf = ({ shape = {} }: Kind): Shape =>
    side === 'server' ? shape : shape.server ? {} : withoutServerShapes(shape);
  const functions = Object.entries<ApiFunction>(API).map(([name, { parameters, result }]) => [
    name,
    {
      ...parameters.map(([, kind]) => shapeOf(kind)),
      refused: result.refused,
      isMission: (name === 'Define' && side === 'server') || undefined,
    },
  ]);
  return withSharedTables({ textLength: LIMITS.textLength, functions: Object.fromEntries(functions) });
}

/** The event names of each function and event, which only the server needs. */
export function spellingsModule(): string {
  const functions = Object.fromEntries(Object.keys(API).map((name) => [name, aliasesOf(name)]));
  const events = Object.fromEntries(Object.keys(EVENTS).map((name) => [name, spellingsOf(name)]));
  return `return ${toLua({ functions, events })}`;
}
