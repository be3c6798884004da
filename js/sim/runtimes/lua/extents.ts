import type { Token } from './tokens';

const OPENERS = new Set(['(', '[', '{', 'function', 'do', 'if', 'repeat']);
const CLOSERS = new Set([')', ']', '}', 'end', 'until']);
const UNARY = new Set(['-', 'not', '#', '~']);
const BINARY = new Set('+ - * / // % ^ .. & | ~ << >> < > <= >= == ~= and or'.split(' '));

/** Finds where expressions start and end, which is all the parsing that a rewrite needs. */
export class Extents {
  readonly #partners = new Map<number, number>();

  constructor(private readonly tokens: readonly Token[]) {
    const open: number[] = [];
    tokens.forEach(({ text }, index) => {
      if (OPENERS.has(text)) open.push(index);
      const opener = CLOSERS.has(text) ? open.pop() : undefined;
      if (opener !== undefined) this.#partners.set(opener, index).set(index, opener);
    });
  }

  text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  /** The other end of a bracket or block; for any other token, itself. */
  partner(index: number): number {
    return this.#partners.get(index) ?? index;
  }

  #endsPrefix(index: number): boolean {
    return this.tokens[index]?.kind === 'name' || [')', ']', '?'].includes(this.text(index));
  }

  /** The first token of the chain of names, indexes and calls whose last token is at `last`. */
  prefixStart(last: number): number {
    let at = last;
    while (at > 0) {
      const first = this.partner(at);
      if (this.tokens[at]?.kind === 'name') {
        if (!['.', ':'].includes(this.text(at - 1))) return at;
        at -= 2;
      } else if (this.text(first) === '(' && !this.#endsPrefix(first - 1)) return first;
      else at = first - 1;
    }
    return 0;
  }

  /** The last token of the expression that starts at `first`. */
  expressionEnd(first: number): number {
    let at = first;
    for (;;) {
      while (UNARY.has(this.text(at))) at++;
      const takesSuffixes = this.tokens[at]?.kind === 'name' || this.text(at) === '(';
      at = Math.max(this.partner(at), at);
      if (takesSuffixes) at = this.#lastSuffix(at);
      if (!BINARY.has(this.text(at + 1))) return at;
      at += 2;
    }
  }

  #lastSuffix(last: number): number {
    let at = last;
    for (;;) {
      const next = this.text(at + 1);
      if (next === '.' || next === ':') at += 2;
      else if (['(', '[', '{', '?'].includes(next) || this.tokens[at + 1]?.kind === 'string') at = this.partner(at + 1);
      else return at;
    }
  }
}
