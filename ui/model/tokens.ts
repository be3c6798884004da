const COLOURS = { r: 'red', g: 'green', b: 'blue', y: 'yellow', o: 'orange', p: 'purple', w: 'white' } as const;

export interface Token {
  text: string;
  colour?: (typeof COLOURS)[keyof typeof COLOURS];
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

// Every branch has a bounded length, so the scan is linear whatever the text. "crate[s]" is not a key.
const CODE = /~([rgbyopswn])~|(?<![a-z](?=\[[a-z]\]))\[([^[\]~]{1,11})\]/g;

/** Each token is an element to lay out. Past this many the rest is plain. */
const MOST_TOKENS = 64;

/** Splits a text at its colour codes and key caps. Anything else stays as typed. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let colour: Token['colour'];
  let position = 0;

  function write(text: string): void {
    const last = tokens[tokens.length - 1];
    if (last && !last.key && last.colour === colour) last.text += text;
    else if (text) tokens.push({ text, colour });
  }

  for (const { 0: whole, 1: code, 2: name, index } of source.matchAll(CODE)) {
    if (name && !KEY.test(name)) continue;
    write(source.slice(position, index));
    position = index + whole.length;
    if (name) tokens.push({ text: name, key: true });
    else if (code === 'n') write('\n');
    else colour = code === 's' ? undefined : COLOURS[code as keyof typeof COLOURS];
  }
  write(source.slice(position));
  return tokens;
}

export function drawnTokens(source: string): Token[] {
  const tokens = tokenize(source);
  const rest = tokens.splice(MOST_TOKENS).map(({ text, key }) => (key ? `[${text}]` : text));
  return rest.length ? [...tokens, { text: rest.join('') }] : tokens;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The direction of the first letter that is neither a code nor a key, if there is one. */
export function directionOf(source: string): 'ltr' | 'rtl' | undefined {
  for (const { text, key } of tokenize(source)) {
    const letter = !key && /\p{L}/u.exec(text);
    if (letter) return RIGHT_TO_LEFT.test(letter[0]) ? 'rtl' : 'ltr';
  }
  return undefined;
}
