import { distance } from 'fastest-levenshtein';

const bare = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The known name that `name` is a likely slip for. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const written = bare(name);
  const allowed = written.length > 4 ? 2 : 1;
  return known
    .filter((candidate) => Math.abs(candidate.length - written.length) <= allowed)
    .map((candidate) => ({ candidate, edits: distance(written, bare(candidate)) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)[0]?.candidate;
}
