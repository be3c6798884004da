// A Lua table reaches JavaScript as an array or as an object, depending on its keys.

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isAbsent(value: unknown): value is undefined | null | false {
  return value === undefined || value === null || value === false;
}

/** A sequence's entries in key order, by their Lua keys, less holes and `false`. Undefined if a key is a name. */
export function numberedEntries(table: object): [key: number, value: unknown][] | undefined {
  if (Array.isArray(table)) {
    const entries: [number, unknown][] = [];
    for (const [index, value] of table.entries()) if (!isAbsent(value)) entries.push([index + 1, value]);
    return entries;
  }
  const entries = Object.entries(table)
    .filter(([, value]) => !isAbsent(value))
    .map(([key, value]): [number, unknown] => [key.trim() === '' ? Number.NaN : Number(key), value]);
  return entries.every(([key]) => Number.isFinite(key)) ? entries.sort(([a], [b]) => a - b) : undefined;
}

/** Leaves off the slots at the end that hold nothing. */
export function trimmed<T extends unknown[]>(slots: T): T {
  while (slots.length > 0 && (slots[slots.length - 1] ?? null) === null) slots.pop();
  return slots;
}
