// The items that a script names in goods for taskui, read from its code.

const USES_TASKUI = /taskui|cc_lib/i;
const GOODS = /\b(?:requires|takes|gives|reward)\s*[=:]\s*(?:['"](\w+)['"]|\{)/gi;

/** The text of the table that opens just before `from`. */
function tableAt(code: string, from: number): string {
  let [depth, end] = [1, from];
  for (; depth > 0 && end < code.length; end++) depth += Number(code[end] === '{') - Number(code[end] === '}');
  return code.slice(from, end - 1);
}

function keysOfItems(goods: string): string[] {
  const start = /\bitems\s*[=:]\s*\{/i.exec(goods);
  if (!start) return [];
  const entries = tableAt(goods, start.index + start[0].length).replace(/\{[^{}]*\}/g, '');
  return Array.from(entries.matchAll(/(?:^|,)\s*(?:\[?['"])?(\w+)(?:['"]\]?)?\s*[=:]/g), ([, name = '']) => name);
}

/** Only names that stand alone: of `'bread|sandwich'`, a server is meant to lack some. */
export function itemsNamedIn(source: string): string[] {
  if (!USES_TASKUI.test(source)) return [];
  const code = source.replace(/(--|\/\/).*/g, '');
  const names = [...code.matchAll(GOODS)].flatMap(
    ({ 0: whole, 1: name, index }) => name ?? keysOfItems(tableAt(code, index + whole.length)),
  );
  return [...new Set(names.map((name) => name.toLowerCase()))].filter((name) => !/^\d+$/.test(name));
}
