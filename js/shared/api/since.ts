// Makes a kind known only to the callers that have its release.
import type { Kind } from './kind';
import type { Reading } from './reading';
import { hasRelease, RELEASES, type Release, UNNAMED, whatTurnsOn } from './releases';

/** A field that came in `release`. `counts` says whether a value has any effect. */
export function since<T>(release: Release, kind: Kind<T>, counts = (value: T) => value !== false): Kind<T | undefined> {
  if (release === '1.0') return kind;
  const index = RELEASES.indexOf(release);
  function read(raw: unknown, at: Reading): T | undefined {
    const { access } = at;
    if (index <= access.newest) {
      return access.isLegacy && index === UNNAMED && !at.isStrict
        ? at.doubtfully(kind, raw, counts)
        : kind.read(raw, at);
    }
    if ((raw ?? null) !== null) at.warn(`is not a known field and is ignored: ${whatTurnsOn(access, release)}`);
    return undefined;
  }
  const shape = kind.shape?.callback ? { ...kind.shape, mayBeIgnored: true as const } : kind.shape;
  return { ...kind, since: release, shape, read };
}

/** A form of an older field that came in `release`. To an earlier script it is a value of the wrong type, as it was. */
export function formSince<T>(release: Release, kind: Kind<T>, older: Kind): Kind<T> {
  function read(raw: unknown, at: Reading): T {
    if (hasRelease(at.access, release)) return kind.read(raw, at);
    return at.withCure(`In this form, ${whatTurnsOn(at.access, release)}`, () => older.read(raw, at) as T);
  }
  return { ...kind, read };
}
