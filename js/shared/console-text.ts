const QUOTED_LENGTH = 60;

// Control characters, line and direction marks, and the caret of a colour code such as ^1.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|\^(?=[\d*_~=r#])/gu;

/** Escapes whatever could colour, break or reorder a console or chat line. */
export function plain(text: string): string {
  return text.replace(UNSAFE, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function shortened(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH).replace(/[\ud800-\udbff]$/, '')}...` : text;
}

export function quoted(value: string | number): string {
  return typeof value === 'number' ? String(value) : `"${shortened(value)}"`;
}

export function reasonOf(error: unknown): string {
  // An error from another script runtime is no instance of this one's Error.
  return String((error as Partial<Error> | null)?.message ?? error);
}
