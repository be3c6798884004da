// A checksum inside a JSON object's text. Text that is exactly what taskui wrote needs no schema to be trusted.
const PREFIX = /^\{"checksum":(-?\d+),/;

/** FNV-1a, over UTF-16 units. */
export function checksum(text: string, from: number): number {
  const { imul } = Math;
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < text.length; at++) hash = imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** `rest` is what follows an object's opening brace. */
export function withChecksum(rest: string): string {
  return `{"checksum":${checksum(rest, 0)},${rest}`;
}

export function isIntact(text: string): boolean {
  const prefix = PREFIX.exec(text);
  return prefix !== null && Number(prefix[1]) === checksum(text, prefix[0].length);
}
