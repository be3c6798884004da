// What a person types into the page's fields.
import type { Point } from '../protocol';

/** Gives the values of a list of Lua expressions, by position from 1. */
export type LuaReader = (expressions: string) => { n: number; [position: number]: unknown };

export function parseCoords(text: string): Point {
  const numbers = text.replace(/^\s*vec\w*/, '').match(/-?\d*\.?\d+/g) ?? [];
  const [x, y, z] = numbers.map(Number);
  if (x === undefined || y === undefined || z === undefined) throw new Error('A position is three numbers: x, y, z.');
  return { x, y, z };
}

function parseValues(text: string, readLua: LuaReader): unknown[] {
  try {
    return JSON.parse(`[${text}]`);
  } catch {
    try {
      const values = readLua(text);
      return Array.from({ length: values.n }, (_, index) => values[index + 1] ?? null);
    } catch {
      throw new Error(`Write a value in Lua or JSON, such as 2, 'vault' or { bags = 2 }. This is neither: ${text}`);
    }
  }
}

const LITERAL = /^(?:[[{'"]|vec(?:tor)?[234]?\s*\(|(?:true|false|nil|null|-?\d*\.?\d+)$)/;

/** A named field holds one value, in which a bare word is text and nothing is nil. `rest` holds any number. */
export function parseArguments(fields: string[], rest: string, readLua: LuaReader): unknown[] {
  const parseField = (text: string): unknown => (LITERAL.test(text) ? parseValues(text, readLua)[0] : text || null);
  return [...fields.map((text) => parseField(text.trim())), ...parseValues(rest, readLua)];
}

/** A word with a space in it is quoted, as in chat. */
export function commandLine(name: string, fields: string[], rest: string): string {
  const words = fields.map((text) => text.trim());
  const given = rest.trim() ? words : words.slice(0, words.findLastIndex(Boolean) + 1);
  return [name, ...given.map((word) => (/^\S+$/.test(word) ? word : `"${word}"`)), rest].join(' ').trim();
}
