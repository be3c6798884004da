/** Where a mission was defined. */
export interface Source {
  /** As `@resource/path.lua`. */
  file?: string;
  /** ` (@resource/path.lua:3)` for a field's path, or a text that starts with one. Empty if the file is not known. */
  at(field: string): string;
}

export const NO_SOURCE: Source = { at: () => '' };

/** `position` is the call's, as `@resource/path.lua:1`. */
export type SourceFinder = (position: unknown, mission: unknown) => Source;
