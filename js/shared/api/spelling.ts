import { distance } from 'fastest-levenshtein';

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
