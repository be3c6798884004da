import { randomUUID } from 'node:crypto';
import { PAGE_JOURNAL, PAGE_MOVED, PAGE_READY } from '../../shared/page';
import type { PageMessage, Player } from '../../sim/index';
import { isCharacterAction, isGameAction, type SeatAction } from '../actions';
import type { SeatState } from '../protocol';
import { Character } from './character';
import { Game } from './game';
import { nextOf } from './next';
import { offersOf } from './offers';
import { overlayOf } from './overlay';
import { play, type SeatContext } from './play';

/** One of the players who have a screen, through reconnections. */
export class Seat {
  readonly #character: Character;
  readonly #game: Game;
  #player: Player;
  #pageLoad = randomUUID();

  /** `before` is this seat on an earlier server, whose position, job and settings the player keeps. */
  constructor(
    private readonly context: SeatContext,
    private readonly number: number,
    before: Seat | undefined,
    private readonly onPageMessage: (message: PageMessage) => void,
  ) {
    this.#character = new Character(context.sim.framework, number);
    this.#game = before ? before.#game : new Game();
    this.#player = this.#join(before?.player);
    if (before) this.#character.resume(this.#player, before.#character, before.player);
  }

  #join(earlier: Player | undefined): Player {
    const { sim } = this.context;
    const license = `license:playground${this.number}`;
    const player = sim.join({ license, page: false, record: false, kvp: earlier?.kvp });
    const replacePage = (): void => {
      this.#pageLoad = randomUUID();
    };
    replacePage();
    player.onPageClose(replacePage);
    player.onPageMessage(this.onPageMessage);
    player.waitsAtDialogs = true;
    if (earlier) player.coords = { ...earlier.coords };
    this.#game.applyTo(player);
    if (sim.framework && sim.state(sim.framework.resource) === 'started') this.#character.logIn(player);
    return player;
  }

  get player(): Player {
    return this.#player;
  }

  /** How many times as fast time should pass for this player. */
  get pace(): number {
    return this.#game.paceOf(this.#player);
  }

  get isInParty(): boolean {
    return this.#game.isInParty;
  }

  get state(): SeatState {
    const [player, { sim }] = [this.#player, this.context];
    const hasJournal = player.focus.cursor && player.journal !== undefined;
    return {
      ...this.#character.stateOf(player),
      ...this.#game.stateOf(sim, player),
      ...overlayOf(player, sim.now),
      serverId: player.id,
      offers: player.connected ? offersOf(player) : [],
      next: nextOf(sim, player),
      hasCursor: hasJournal || (player.focus.cursor && player.hud?.moving === true),
      hasJournal,
      pageLoad: this.#pageLoad,
    };
  }

  /** The game's console, its chat and the changes of money and items since the last take. */
  takeLines(): string[] {
    const { console, chat } = this.#player;
    const sources = {
      F8: console.splice(0),
      chat: chat.splice(0),
      money: this.#character.takeChanges(this.#player, 'money'),
      items: this.#character.takeChanges(this.#player, 'items'),
    };
    return Object.entries(sources).flatMap(([name, lines]) =>
      lines.map((line) => `[player ${this.number}, ${name}] ${line}`),
    );
  }

  pageIsReady(): void {
    if (this.context.sim.state('taskui') === 'started') this.#player.nuiCallback(PAGE_READY, {});
  }

  /** Tells the page where the clocks stand. The game is not asked, since to it a page that is ready has loaded anew. */
  redraw(): void {
    const { hud, unixMs } = this.#player;
    const changed = this.#player.sees().map((list) => ({ ...list, bubble: undefined }));
    if (hud) this.onPageMessage({ hud, order: changed.map(({ key }) => key), changed, sentAt: unixMs });
    else this.pageIsReady();
  }

  /** Says whether it ran. A refusal leaves nothing in the chat. */
  tryCommand(line: string): boolean {
    const { chat, connected } = this.#player;
    const said = chat.length;
    if (connected && this.#player.command(line)) return true;
    chat.length = said;
    return false;
  }

  #reconnect(): void {
    const earlier = this.#player;
    earlier.drop();
    this.#player = this.#join(earlier);
    this.#player.ped.weapon = earlier.ped.weapon;
    if (earlier.isCuffed) this.#player.cuff();
    if (earlier.ped.isDead) this.#player.kill();
  }

  perform(action: SeatAction): void {
    const player = this.#player;
    if (action.type === 'reconnect') this.#reconnect();
    else if (!player.connected) throw new Error(`A script has dropped player ${this.number}. Reconnect first.`);
    else if (action.type === 'moved') player.nuiCallback(PAGE_MOVED, action.body ?? {});
    else if (action.type === 'journal') player.nuiCallback(PAGE_JOURNAL, action.body ?? {});
    else if (isCharacterAction(action)) this.#character.perform(player, action);
    else if (isGameAction(action)) this.#game.perform(this.context.sim, player, action);
    else play(player, action, this.context);
  }
}
