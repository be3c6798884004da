import { isUtf8 } from 'node:buffer';

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A script's value as text. Bytes that are not UTF-8 are read as Windows-1252. */
export function text(value: unknown): string {
  if (!(value instanceof Uint8Array)) return String(value ?? '');
  if (isUtf8(value)) return asBuffer(value).toString();
  // Without `stream`, some versions of Node decode this as Latin-1.
  return new TextDecoder('windows-1252').decode(value, { stream: true });
}

/** Natives take C strings, which end at the first NUL. */
export function cString(value: unknown): string {
  return text(value).split('\0', 1)[0] ?? '';
}

/** A copy, since a script may reuse its buffer. */
export function bytes(value: unknown): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value as Uint8Array);
  return new Uint8Array(Buffer.from(text(value)));
}

/** The game's hash: Jenkins' one-at-a-time, of the lower-case text, as a signed integer. */
export function joaat(name: string): number {
  let hash = 0;
  for (const byte of Buffer.from(name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))) {
    hash = Math.imul(hash + byte, 1025);
    hash ^= hash >>> 6;
  }
  hash = Math.imul(hash, 9);
  return Math.imul(hash ^ (hash >>> 11), 32769);
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error && 'message' in error ? String(error.message) : String(error);
}
