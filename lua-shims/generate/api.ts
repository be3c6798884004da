// The API table as the Lua module `api`.
import { aliasesOf, spellingsOf } from '../../js/shared/api/names';
import { API, type ApiFunction, EVENTS } from '../../js/shared/api/table';
import { LIMITS } from '../../js/shared/limits';

function toLua(value: unknown): string {
  if (value === undefined) return 'nil';
  if (Array.isArray(value)) return `{ ${value.map(toLua).join(', ')} }`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([name, field]) => `${name} = ${toLua(field)}`).join(', ')} }`;
}

export function apiModule(): string {
  const functions = Object.entries<ApiFunction>(API).map(([name, { parameters, result }]) => {
    const shapes = parameters.map(([, kind]) => kind.shape);
    if (shapes.length < 1 || shapes.length > 4) throw new Error(`${name}: functions.lua packs one to four arguments`);
    const takesCallbacks = shapes.some((shape) => Object.values(shape?.fields ?? {}).some((field) => field.callback));
    return { name, arity: shapes.length, shapes, refused: result.refused, aliases: aliasesOf(name), takesCallbacks };
  });
  const events = Object.fromEntries(Object.keys(EVENTS).map((name) => [name, spellingsOf(name)]));
  return `return ${toLua({ textLength: LIMITS.textLength, functions, events })}`;
}
