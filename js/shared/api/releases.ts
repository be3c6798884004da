// A script's own fields stay its own: each field belongs to the release that first had it.

export const RELEASES = ['1.0', '1.1', '1.2', '1.3'] as const;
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

/** The newest release whose fields a caller has through cc_lib's names, unless it names a version. */
export const UNNAMED = RELEASES.indexOf('1.2');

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
