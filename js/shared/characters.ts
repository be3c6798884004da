import type { GoodsServices, Support } from './holdings';

/** One job or gang that a character belongs to. */
export interface Membership {
  kind: 'job' | 'gang';
  name: string;
  grade: number;
  onDuty: boolean;
  /** A job's type, such as `leo`, where the framework has one. */
  type?: string;
}

/** What a login says of a character, besides its id and groups. */
export interface Login {
  name?: string;
  /** It has just been made, perhaps under the id of one that was deleted. */
  isNew?: boolean;
}

/** What a framework adapter tells the engine, and asks of it. */
export interface CharacterSink {
  /** May be repeated, or name a new character with no `unloaded` before it. */
  loaded(source: number, characterId: string, memberships: Membership[], login?: Login): void;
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
  /** With `isSure`, any framework is read: a script may hear of a login before taskui does. */
  beforeShowing(source: number, isSure: boolean): void;
  /** Called when no list is shown to a group, and one is about to be. */
  beforeGrouping(): void;
}

/** The names of a server's jobs and gangs, as it spells them. */
export type KnownGroups = Record<Membership['kind'], string[]>;

/** What crews, rewards and missions ask of the framework. No function throws, and none polls. */
export interface CharacterServices {
  /** Whether a framework is in use, so that a player can be without a character. */
  hasCharacters(): boolean;
  /** Dead or in last stand, as the framework or its ambulance script says. Cheap enough to ask every second. */
  isDown(source: number): boolean;
  /** As cheap as `isDown`. Only QBCore and Qbox know it on the server. */
  isCuffed(source: number): boolean;
  /** Undefined with no framework, and until it has loaded them. */
  knownGroups(): KnownGroups | undefined;
  /** Reads the character's name now. */
  nameOf(source: number): string | undefined;
  readonly goods: GoodsServices;
  /** `stopped` while a framework that has money is not running. */
  money(): Support;
  /** One text of taskui's in the character's metadata, where the framework has any. */
  readMetadata(source: number): string | undefined;
  writeMetadata(source: number, text: string): void;
}
