/** Where a mission was defined. */
export interface Source {
  /** As `@resource/path.lua`. */
  file?: string;
  /** ` (@resource/path.lua:3)` for a field's path, or a text that starts with one. Empty if the file is not known. */
  at(field: string): string;
  /** Whether the file multiplies or divides to get a field's value, and has no number like `5.000` in that. */
  isComputed?(field: string): boolean;
}

/** The topic of the warning about `cash = 5.000`. Lua gives `1000 / 2` in the same form. */
export const DECIMAL_POINT = 'decimal point';

export const NO_SOURCE: Source = { at: () => '' };

/** `position` is the call's, as `@resource/path.lua:1`. */
export type SourceFinder = (position: unknown, mission: unknown) => Source;
