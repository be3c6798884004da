export interface Token {
  kind: 'name' | 'keyword' | 'number' | 'string' | 'hash' | 'symbol';
  text: string;
  /** The spaces and comments before it. */
  gap: string;
}

const KEYWORDS = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

const GAP = /(?:[ \t\r\n\f\v]+|--\[(=*)\[[\s\S]*?\]\1\]|--[^\r\n]*|\/\*[\s\S]*?\*\/)/y;
const PATTERNS: readonly [Token['kind'], RegExp][] = [
  ['name', /[A-Za-z_]\w*/y],
  ['number', /0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*/y],
  ['string', /\[(=*)\[[\s\S]*?\]\1\]|(["'])(?:\\z\s*|\\\r\n|\\[\s\S]|(?!\2)[^\\\r\n])*\2/y],
  ['hash', /`[^`\r\n]*`/y],
  ['symbol', /\.\.\.|(?:\.\.|<<|>>|\/\/|[-+*/%^&|<>=~])=?|::|[\s\S]/y],
];

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

/** Splits CfxLua into tokens, the last of which is empty. C-style comments become the line breaks that they held. */
export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  let [at, gap] = [0, ''];
  while (at < source.length) {
    const skipped = matchAt(GAP, source, at);
    if (skipped) {
      gap += skipped.startsWith('/*') ? ` ${skipped.replace(/[^\r\n]/g, '')}` : skipped;
      at += skipped.length;
      continue;
    }
    for (const [kind, pattern] of PATTERNS) {
      const text = matchAt(pattern, source, at);
      if (!text) continue;
      tokens.push({ kind: KEYWORDS.has(text) ? 'keyword' : kind, text, gap });
      [at, gap] = [at + text.length, ''];
      break;
    }
  }
  return [...tokens, { kind: 'symbol', text: '', gap }];
}
