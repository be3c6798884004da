import { text as decode, joaat } from '../../host/text';
import { Extents } from './extents';
import { type Token, tokenise } from './tokens';

const COMPOUND = /^(?:\.\.|<<|>>|\/\/|[-+*/%^&|])=$/;

/** Rewrites tokens in place. No line break is added or removed, so that errors name the author's lines. */
class Rewrite {
  readonly #extents: Extents;
  readonly #output: string[];

  constructor(private readonly tokens: readonly Token[]) {
    this.#extents = new Extents(tokens);
    this.#output = tokens.map(({ text }) => text);
  }

  toString(): string {
    const steps = [this.#literal, this.#safeNavigation, this.#compoundAssignment, this.#unpacking];
    for (const step of steps) for (const [index, token] of this.tokens.entries()) step.call(this, token, index);
    return this.tokens.map(({ gap }, index) => gap + this.#output[index]).join('');
  }

  #wrap(first: number, last: number, before: string, after: string): void {
    this.#output[first] = before + this.#output[first];
    this.#output[last] += after;
  }

  /** `` `adder` `` is a number, and `{ .a }` is `{ a = true }`. */
  #literal({ kind, text }: Token, index: number): void {
    if (kind === 'hash') this.#output[index] = ` ${joaat(decode(Buffer.from(text.slice(1, -1), 'latin1')))} `;
    if (text !== '.' || !['{', ','].includes(this.#extents.text(index - 1))) return;
    this.#output[index] = '';
    if (this.#extents.text(index + 2) !== '=') this.#output[index + 1] += ' = true';
  }

  /** `a?.b` and `a?[b]` */
  #safeNavigation({ text }: Token, index: number): void {
    if (text !== '?' || !['.', '['].includes(this.#extents.text(index + 1))) return;
    this.#output[index] = '';
    this.#wrap(this.#extents.prefixStart(index - 1), index, ' __safe(', ')');
  }

  /** `a.b += c`. A target with a call in it is worked out once. */
  #compoundAssignment({ text }: Token, index: number): void {
    if (!COMPOUND.test(text)) return;
    const extents = this.#extents;
    const [first, last] = [extents.prefixStart(index - 1), extents.expressionEnd(index + 1)];
    const target = this.#output.slice(first, index);
    const operator = text.slice(0, -1);
    if (!target.includes('(')) {
      this.#output[index] = `= ${target.join(' ')} ${operator} (`;
      this.#output[last] += ');';
      return;
    }
    const isField = extents.text(index - 1) !== ']';
    this.#output[isField ? index - 2 : extents.partner(index - 1)] = ',';
    this.#output[index - 1] = isField ? `'${extents.text(index - 1)}'` : '';
    this.#output[index] = `; __t[__k] = __t[__k] ${operator} (`;
    this.#wrap(first, last, ' do local __t, __k = ', ') end ');
  }

  /** `local a, b in t` */
  #unpacking({ text }: Token, index: number): void {
    if (text !== 'in') return;
    const extents = this.#extents;
    let first = index - 1;
    while (extents.text(first - 1) === ',') first -= 2;
    if (extents.text(first - 1) === 'for') return;
    const fields = this.tokens
      .slice(first, index)
      .flatMap((token) => (token.kind === 'name' ? [`t.${token.text}`] : []));
    this.#output[index] = `= (function(t) return ${fields.join(', ')} end)(`;
    this.#output[extents.expressionEnd(index + 1)] += ');';
  }
}

/** Turns CfxLua into Lua 5.4. The source is read and returned as Latin-1, so that its bytes are kept. */
export function translate(source: string): string {
  return new Rewrite(tokenise(source)).toString();
}
