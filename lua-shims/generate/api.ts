// The API table as Lua modules.
import { aliasesOf, spellingsOf } from '../../js/shared/api/names';
import { API, type ApiFunction, EVENTS } from '../../js/shared/api/table';
import { TABLE_TYPES } from '../../js/shared/api/types';
import { LIMITS } from '../../js/shared/limits';

function toLua(value: unknown, nameTable: (source: string) => string = (source) => source): string {
  if (value === undefined) return 'nil';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Array.isArray(value)
    ? value.map((item) => toLua(item, nameTable))
    : Object.entries(value).flatMap(([name, field]) =>
        field === undefined ? [] : [`${name} = ${toLua(field, nameTable)}`],
      );
  return nameTable(`{ ${entries.join(', ')} }`);
}

/** Players download this one, so each shape is written once. */
export function apiModule(): string {
  const shapeNames = new Map<string, string>();
  const nameShape = (source: string): string => {
    if (!shapeNames.has(source)) shapeNames.set(source, `shape${shapeNames.size}`);
    return shapeNames.get(source) as string;
  };
  const functions = Object.entries<ApiFunction>(API).map(([name, { parameters, result }]) => {
    const shapes = parameters.map(([, kind]) => kind.shape);
    if (shapes.length < 1 || shapes.length > 4) throw new Error(`${name}: functions.lua packs one to four arguments`);
    const entries = [
      ...shapes.flatMap((shape, index) => (shape ? [`[${index + 1}] = ${toLua(shape, nameShape)}`] : [])),
      `arity = ${shapes.length}`,
      ...(result.refused === undefined ? [] : [`refused = ${toLua(result.refused)}`]),
    ];
    return `${name} = { ${entries.join(', ')} }`;
  });
  const fieldNames = Object.fromEntries(TABLE_TYPES.flatMap(({ fields }) => fields.map(({ name }) => [name, 1])));
  return [
    ...[...shapeNames].map(([source, name]) => `local ${name} = ${source}`),
    `local functions = { ${functions.join(', ')} }`,
    `return { textLength = ${LIMITS.textLength}, fieldNames = ${toLua(fieldNames)}, functions = functions }`,
  ].join('\n');
}

/** The event names of each function and event, which only the server needs. */
export function spellingsModule(): string {
  const functions = Object.fromEntries(Object.keys(API).map((name) => [name, aliasesOf(name)]));
  const events = Object.fromEntries(Object.keys(EVENTS).map((name) => [name, spellingsOf(name)]));
  return `return ${toLua({ functions, events })}`;
}
