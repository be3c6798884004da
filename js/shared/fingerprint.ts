const LENGTH = 4;

/** Stands for a name in a table that players download. One in 1.7 million other names has the same. */
export function fingerprint(name: string): string {
  const hash = [...name].reduce((sum, letter) => (sum * 131 + letter.charCodeAt(0)) % 1_679_609, 0);
  return hash.toString(36).padStart(LENGTH, '0');
}
