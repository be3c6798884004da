/** One job or gang that a character belongs to. */
export interface Membership {
  kind: 'job' | 'gang';
  name: string;
  grade: number;
  onDuty: boolean;
}

/** What a framework adapter tells the engine, and asks of it. */
export interface CharacterSink {
  /** May be repeated, or name a new character with no `unloaded` before it. */
  loaded(source: number, characterId: string, memberships: Membership[]): void;
  /** A logout that is noticed `late` is kept from the client, whose own lists may by then be the next character's. */
  unloaded(source: number, late?: boolean): void;
  /** Ignored for a player who has no character. */
  regrouped(source: number, change: (memberships: readonly Membership[]) => Membership[]): void;
  /** False from the first word of a drop, while the server still counts the player as connected. */
  isHere(source: number): boolean;
  /** Whether a change to this player's character could change the viewers of a list. */
  matters(source: number): boolean;
}

/** Lets a framework that does not announce every change be read just before the engine relies on it. */
export interface CharacterSource {
  beforeShowing(source: number): void;
  /** Called when no list is shown to a group, and one is about to be. */
  beforeGrouping(): void;
}
