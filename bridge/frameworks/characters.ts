import type { CharacterSink } from '../../js/shared/characters';
import { type Character, isSame, type News, type OpenFramework, withMembership } from './adapter';

/** A framework announces a logout first, and lets go of the player after a wait or a write to its database. */
const LETTING_GO_MS = 5000;
/** Two events this close may be one inside a handler of the other, and the inner one can arrive first. */
const NESTING_MS = 1000;

interface Player {
  character?: Character;
  heardAt: number;
  /** The character was found through another event, and that of its login may be still to come. */
  awaitsLogin?: boolean;
  /** The last logout. It is `early` if it came before the event of that character's login. */
  left?: { id: string; at: number; early: boolean };
}

/** Keeps the engine's characters as the framework holds them. */
export class Characters {
  private readonly players = new Map<number, Player>();
  private core: OpenFramework | undefined;

  constructor(
    private readonly sink: CharacterSink,
    private readonly now: () => number,
  ) {}

  /** A framework that has stopped holds no jobs. Its characters keep their lists until they log in or out again. */
  use(core: OpenFramework | undefined): void {
    if (this.core) {
      for (const source of this.players.keys()) this.sink.regrouped(source, () => []);
      this.players.clear();
    }
    this.core = core;
  }

  dropped(source: number): void {
    this.players.delete(source);
  }

  /** Reads a player with no event to prompt it. */
  check(source: number): void {
    const player = this.playerAt(source);
    if (player && this.core) this.settle(source, player, this.core.read(source), { late: true });
  }

  /** False from the event of a logout or a drop. The framework holds the player longer, but may have saved them already. */
  isStaying(source: number, id: string): boolean {
    const player = this.players.get(source);
    return this.sink.isHere(source) && !(player && this.isLeaving(player, id));
  }

  /** Whether the player is this character, as far as a core that announces every change lets that be known with no read. */
  isKnownAs(source: number, id: string): boolean {
    const isAnnounced = this.core !== undefined && !this.core.hides;
    return isAnnounced && this.players.get(source)?.character?.id === id && this.sink.isHere(source);
  }

  /** `isFromCore` says that the framework itself raised the event. */
  hear(source: number, news: News, isFromCore: boolean): void {
    const player = this.playerAt(source);
    if (!player) return;
    const isAlone = this.now() - player.heardAt > NESTING_MS;
    player.heardAt = this.now();
    if (news.kind === 'logout') this.logout(source, player);
    else if (news.kind === 'login') this.login(source, player, news);
    else if (player.character || player.left) {
      player.awaitsLogin ||= !player.character;
      const claimed = isFromCore ? this.believable(player, news, isAlone) : undefined;
      this.settle(source, player, claimed ?? this.read(source, player, news));
    }
  }

  private playerAt(source: number): Player | undefined {
    if (!this.sink.isHere(source)) return undefined;
    const player = this.players.get(source) ?? { heardAt: Number.NEGATIVE_INFINITY };
    this.players.set(source, player);
    return player;
  }

  private login(source: number, player: Player, news: News): void {
    const isOvertaken = player.left?.early && this.now() - player.left.at < NESTING_MS;
    if (!isOvertaken) player.left = undefined;
    player.awaitsLogin = false;
    this.settle(source, player, this.read(source, player, news), { isNew: news.isNew });
  }

  private logout(source: number, player: Player): void {
    const { character, awaitsLogin = false } = player;
    player.character = undefined;
    this.sink.unloaded(source);
    const id = (character ?? this.core?.read(source))?.id;
    if (id === undefined || this.isLeaving(player, id)) return;
    player.left = { id, at: this.now(), early: !character || awaitsLogin };
  }

  private isLeaving({ left }: Player, id: string): boolean {
    return left?.id === id && this.now() - left.at < LETTING_GO_MS;
  }

  /**
   * Spares a costly read. The core's own event was true when it was raised, and only another event can have overtaken
   * it: so it stands if no other came just before it, or if it repeats what is known.
   */
  private believable({ character }: Player, { claim }: News, isAlone: boolean): Character | undefined {
    if (!character || !this.core?.isCostly) return undefined;
    try {
      const claimed = claim?.(character);
      return claimed?.id === character.id && (isAlone || isSame(claimed, character)) ? claimed : undefined;
    } catch {
      return undefined;
    }
  }

  private read(source: number, { character }: Player, { kind, claim }: News): Character | undefined {
    if (!this.core) return claim?.(character) ?? character;
    if (kind === 'job' && character?.readJob) return withMembership(character, character.readJob());
    return this.core.read(source);
  }

  private settle(
    source: number,
    player: Player,
    found: Character | undefined,
    { late = false, isNew = false } = {},
  ): void {
    const before = player.character;
    if (found && this.isLeaving(player, found.id)) return;
    player.character = found;
    if (before && before.id !== found?.id) this.sink.unloaded(source, late);
    if (!found) return;
    player.left = undefined;
    // Only the login says that a character is new, and another event may have brought it here first.
    if (before?.id !== found.id || isNew)
      this.sink.loaded(source, found.id, found.memberships, { name: found.name, isNew });
    else if (!isSame(before, found)) this.sink.regrouped(source, () => found.memberships);
  }
}
