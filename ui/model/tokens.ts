import type { ListView } from '../../js/shared/page';
import { isLineBreak, piecesOf } from '../../js/shared/text-codes';
import { type Colour, colourOf } from './colours';

export interface Token {
  text: string;
  colour?: Colour;
  bold?: true;
  /** Drawn as a key cap. */
  key?: true;
}

const KEY = new RegExp(
  `^(?:${[
    '[A-Z0-9]|F[1-9]|F1\\d|F2[0-4]|NUM(?:PAD)? ?\\d',
    '(?:[LR]|LEFT |RIGHT )?(?:SHIFT|CTRL|ALT)',
    'SPACE(?:BAR)?|ENTER|RETURN|TAB|ESC|BACKSPACE|CAPS(?: ?LOCK)?',
    'DEL(?:ETE)?|INS(?:ERT)?|HOME|END|PAGE ?(?:UP|DOWN)|PG(?:UP|DN)',
    'UP|DOWN|LEFT|RIGHT|[←↑→↓]|[LMR]MB',
  ].join('|')})$`,
  'i',
);

// Of bounded length, so the scan is linear whatever the text. "crate[s]" is not a key.
const BRACKETED = /(?<![a-z](?=\[[a-z]\]))\[([^[\]]{1,11})\]/;

/** Each token is an element to lay out. Past this many the rest is plain. */
const MOST_TOKENS = 64;

/** Splits a text at its codes and key caps. Anything else stays as typed. */
export function tokenize(source: string, keys: ListView['keys'] = {}): Token[] {
  const tokens: Token[] = [];
  let colour: Token['colour'];
  let bold: Token['bold'];
  let leftOut = false;

  function write(typed: string, key?: true): void {
    const last = tokens[tokens.length - 1];
    // What is left out from between two words leaves one space.
    const text = leftOut && (!last || /\s/.test(last.text.slice(-1))) ? typed.replace(/^ /, '') : typed;
    if (!text) return;
    leftOut = false;
    if (key) tokens.push({ text, key });
    else if (last && !last.key && last.colour === colour && last.bold === bold) last.text += text;
    else tokens.push({ text, colour, bold });
  }

  function obey(code: string): void {
    const [named, key] = [colourOf(code), keys[code]];
    if (named) colour = named === 'normal' ? undefined : named;
    else if (code === 'H' || code === 'BOLD') bold = bold ? undefined : true;
    else if (isLineBreak(code)) write('\n');
    else if (key) write(key, true);
    else leftOut = true;
  }

  for (const { text, code } of piecesOf(source)) {
    if (code) obey(code);
    for (const [index, part] of (text?.split(BRACKETED) ?? []).entries()) {
      if (index % 2 === 0) write(part);
      else if (KEY.test(part)) write(part, true);
      else write(`[${part}]`);
    }
  }
  return tokens;
}

export function drawnTokens(source: string, keys?: ListView['keys']): Token[] {
  const tokens = tokenize(source, keys);
  const rest = tokens.splice(MOST_TOKENS).map(({ text, key }) => (key ? `[${text}]` : text));
  return rest.length ? [...tokens, { text: rest.join('') }] : tokens;
}
