/** The Levenshtein distance. A library's would add a kilobyte to every player's download. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = row as [number, ...number[]];
    row = [above[0] + 1];
    for (let at = 0; at < to.length; at++) {
      const [replaced, removed, added] = [above[at], above[at + 1], row[at]] as [number, number, number];
      row.push(Math.min(replaced + Number(letter !== to[at]), removed + 1, added + 1));
    }
  }
  return row[to.length] as number;
}

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** What other libraries call a row's or a list's words. */
const WORDS = ['text', 'title', 'label', 'name', 'header'];

/** The known name that `name` is a likely slip for. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const written = bare(name);
  if (WORDS.includes(written)) return WORDS.find((word) => known.includes(word));
  const allowed = written.length > 4 ? 2 : 1;
  return known
    .filter((candidate) => Math.abs(candidate.length - written.length) <= allowed)
    .map((candidate) => ({ candidate, edits: distance(written, bare(candidate)) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)[0]?.candidate;
}
