/** The names of a function's parameters, read from its text. One that is taken apart has none, and is called `value`. */
export function parametersOf(fn: unknown): string[] {
  const source = String(fn).replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
  const list = /^(?:async\s+)?([\w$]+)\s*=>/.exec(source)?.[1] ?? /\(([^)]*)\)/.exec(source)?.[1] ?? '';
  return list
    .replace(/\{[^}]*\}|\[[^\]]*\]/g, 'value')
    .split(',')
    .flatMap((part) => /^\s*(\.\.\.|[\w$]+)/.exec(part)?.[1] ?? []);
}
