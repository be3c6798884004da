// Finds the line of each entry of each table that a Lua file writes out. It never runs the file.

export interface LuaTable {
  line: number;
  /** The line of the call in whose brackets it stands. */
  callLine?: number;
  /** The variable or the key that it is assigned to, in lower case. */
  name?: string;
  /** By key in lower case. Entries with no key have their numbers. */
  entries: Map<string, LuaEntry>;
}

export interface LuaEntry {
  line: number;
  /** Its value, if that is written out as a table. */
  table?: LuaTable;
  /** Its last word or sign, in lower case. Where the value is a variable, that is its name. */
  last?: string;
  /** Its words and signs, without spaces and without what stands in brackets. */
  written: string;
}

interface Token {
  text: string;
  line: number;
}

// A comment, a long string, a string (CfxLua has one in backticks too), a word, or a sign.
const TOKEN =
  /(?:--)?\[(=*)\[[\s\S]*?\]\1\]|--.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\(?:\r\n|z\s*|[\s\S])|(?!\2).)*\2|\w+|[=~<>]=|\r\n?|\n|\S/g;
const LINE_BREAK = /\r\n?|\n/g;

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [text] of source.matchAll(TOKEN)) {
    if (!/^(--|\/\*|\s)/.test(text)) tokens.push({ text, line });
    line += text.match(LINE_BREAK)?.length ?? 0;
  }
  return tokens;
}

/** A table, a bracket or a block that has not been closed yet. */
interface Open {
  line: number;
  isCall?: boolean;
  table?: LuaTable;
  /** The table's entry that is being read, and how many had no key. */
  entry?: LuaEntry;
  count: number;
}

const OPENERS = ['(', '[', 'function', 'if', 'do', 'repeat'];
const CLOSERS = ['}', ')', ']', 'end', 'until'];

/** The key of the entry that starts at `index`: `name =`, `['name'] =` or `[1] =`. */
function keyAt(tokens: Token[], index: number): string | undefined {
  const [first, second = '', third] = tokens.slice(index, index + 3).map(({ text }) => text.toLowerCase());
  if (first === '[') return third === ']' ? second.replace(/^["']|["']$/g, '') : '';
  return second === '=' ? first : undefined;
}

/** The tables that are no entry of another, in the file's order. */
export function tablesIn(source: string): LuaTable[] {
  const tokens = tokensOf(source);
  const outermost: LuaTable[] = [];
  const stack: Open[] = [];
  for (const [index, { text, line }] of tokens.entries()) {
    const open = stack[stack.length - 1];
    if (CLOSERS.includes(text)) stack.pop();
    else if (open?.table && (text === ',' || text === ';')) open.entry = undefined;
    else if (open?.table) {
      if (!open.entry) {
        open.entry = { line, written: '' };
        open.table.entries.set(keyAt(tokens, index) ?? `${++open.count}`, open.entry);
      }
      open.entry.last = text.toLowerCase();
      open.entry.written += text;
    }
    if (OPENERS.includes(text)) stack.push({ line, isCall: text === '(', count: 0 });
    if (text !== '{') continue;
    const name = tokens[index - 1]?.text === '=' ? tokens[index - 2]?.text.toLowerCase() : undefined;
    const table: LuaTable = { line, callLine: open?.isCall ? open.line : undefined, name, entries: new Map() };
    if (open?.entry) open.entry.table = table;
    else outermost.push(table);
    stack.push({ line, table, count: 0 });
  }
  return outermost;
}
