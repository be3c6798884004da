/** One job or gang that a character belongs to. */
export interface Membership {
  kind: 'job' | 'gang';
  name: string;
  grade: number;
  onDuty: boolean;
}

/** What a framework adapter tells the engine. */
export interface CharacterSink {
  /** May be repeated, or name a new character with no `unloaded` before it. */
  loaded(source: number, characterId: string, memberships: Membership[]): void;
  unloaded(source: number): void;
  /** Ignored for a player who has no character. */
  regrouped(source: number, change: (memberships: readonly Membership[]) => Membership[]): void;
}
