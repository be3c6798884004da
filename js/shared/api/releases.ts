// A script's own fields stay its own: each field belongs to the release that first had it.
import type { Kind } from './kind';
import type { Reading } from './reading';

const RELEASES = ['1.0', '1.1', '1.2', '1.3'] as const;
export type Release = (typeof RELEASES)[number];

/** How a script reaches taskui, as the shim tells it. */
export interface Way {
  /** The `taskui_version` of its manifest. */
  version?: string;
  /** It comes through cc_lib's names. */
  isCcLib?: boolean;
  /** It loaded its include from an earlier taskui, which cannot copy the newer fields. */
  isOldInclude?: boolean;
}

/** Which fields a script has. */
export interface Access {
  /** The index of the newest release whose fields it has. */
  newest: number;
  /** It may have been written for cc_lib alone, so a field of 1.2 may be its own. */
  isLegacy?: boolean;
  /** Its manifest is not what holds it back. */
  needsRestart?: boolean;
}

const UNNAMED = RELEASES.indexOf('1.2');

export function accessOf({ version, isCcLib, isOldInclude }: Way = {}): Access {
  const [, major, minor] = /^(\d+)\.?(\d*)\.?\d*$/.exec(version ?? '') ?? [];
  const isLegacy = !major && isCcLib;
  const named = Math.max(0, (Number(major) - 1) * 1e4 + Number(minor));
  const newest = major ? named : isLegacy ? UNNAMED : Number.POSITIVE_INFINITY;
  return isOldInclude && newest > UNNAMED ? { newest: UNNAMED, needsRestart: true } : { newest, isLegacy };
}

export const hasRelease = ({ newest }: Access, release: Release = '1.0'): boolean =>
  RELEASES.indexOf(release) <= newest;

export const whatTurnsOn = ({ needsRestart }: Access, release: Release): string =>
  `it needs ${needsRestart ? `a restart of this resource on taskui ${release}` : `taskui_version '${release}' in the manifest`}`;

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
