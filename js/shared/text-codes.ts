// The one parser of the game's text codes, for the page and for blips.

/** A run of text as typed, or a code between tildes, in capitals. */
export type Piece = { text: string; code?: undefined } | { code: string; text?: undefined };

// No branch can match a tilde, so the scan is linear whatever the text.
const CODE =
  /~([a-dfghl-z]|[a1](?:_\d)?|br|nrt|bold|italic|ws|wanted_star|accept|cancel|ex_r\*|(?:hud_colou?r|hc|input|inputgroup|blip|pad)_\w+)~/i;

export function piecesOf(source: string): Piece[] {
  return source.split(CODE).map((part, index) => (index % 2 ? { code: part.toUpperCase() } : { text: part }));
}

export function isLineBreak(code: string): boolean {
  return code === 'N' || code === 'BR' || code === 'NRT';
}

/** On one line, with no code or tag, and nothing that the game could take for one. */
export function plainText(source: string): string {
  return piecesOf(source)
    .map(({ text, code }) => text ?? (isLineBreak(code) ? ' ' : ''))
    .join('')
    .replace(/<br ?\/?>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>|[~<>]/gi, '')
    .replace(/[\0- ]+/g, ' ')
    .trim();
}
