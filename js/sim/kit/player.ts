import {
  type HudView,
  type JournalAction,
  type JournalView,
  type OfferView,
  PAGE_JOURNAL,
  type PageMessage,
} from '../../shared/page';
import type { ClientOptions } from '../host/client';
import { type Entity, FULL_HEALTH } from '../host/entity';
import type { Server } from '../host/server';
import type { Framework } from '../stand-ins/frameworks';
import type { StandIns } from '../stand-ins/stand-ins';
import { Actor } from './actor';
import { Page, type SeenList } from './page';

export interface JoinOptions extends ClientOptions {
  /** `false`: the caller attaches a real page, which posts the `ready` callback itself. */
  page?: boolean;
}

type FrameworkServer = Server & { readonly framework: Framework | undefined };

/** A connected player: what they do, and what taskui shows them. */
export class Player extends Actor {
  readonly #page: Page;
  readonly #server: FrameworkServer;

  /** @internal */
  constructor(
    server: FrameworkServer,
    standIns: StandIns | undefined,
    id: number,
    folder: string,
    options: JoinOptions,
  ) {
    super(server, standIns, id, folder, options);
    this.#server = server;
    this.#page = new Page(this.frame, this.clock, options.page ?? true);
  }

  /** As spawnmanager announces it. */
  respawn(): void {
    this.emit('playerSpawned', { ...this.coords, heading: 0 });
  }

  /** The ped dies, and the framework counts the character as down. */
  kill(): void {
    this.ped.kill();
    const { framework } = this.#server;
    if (framework?.isLoggedIn(this)) framework.setDown(this, true);
  }

  /** Undoes `kill`, and raises the event of a respawn. */
  revive(): void {
    const { framework } = this.#server;
    this.ped.health = FULL_HEALTH.ped;
    if (framework?.isLoggedIn(this)) framework.setDown(this, false);
    if (!this.game) return;
    if (framework) framework.respawn(this);
    else this.respawn();
  }

  protected override hasKeys(vehicle: Entity): boolean {
    return this.#server.framework?.hasKeys(this, vehicle) ?? true;
  }

  /** Puts handcuffs on, or takes them off: on the ped, and in QBCore and Qbox also in the metadata. */
  cuff(isCuffed = true): void {
    const { framework } = this.#server;
    this.isCuffed = isCuffed;
    if (framework?.isLoggedIn(this)) framework.setCuffed(this, isCuffed);
  }

  /** The text of taskui's prompt, or else `helpText`. `hud.prompt` also has the key. */
  get prompt(): string | undefined {
    return this.#shownPrompt?.text ?? this.helpText;
  }

  get #shownPrompt(): HudView['prompt'] {
    return this.hud?.hidden ? undefined : this.hud?.prompt;
  }

  /** What stands above the prompt at a mission's start place, with the crew that is gathering. */
  get offer(): OfferView | undefined {
    return this.#shownPrompt?.offer;
  }

  /** The timed work whose bar is in the prompt. */
  get work(): { ms: number; msLeft: number } | undefined {
    const bar = this.#shownPrompt?.progress;
    return bar && { ms: bar.ms, msLeft: Math.max(bar.startedAt + bar.ms - this.unixMs, 0) };
  }

  /** Undefined while it is closed. `command('taskhud missions')` opens it. */
  get journal(): JournalView | undefined {
    return this.#page.journal;
  }

  /** Presses a button of the journal: `close`, or a mission's `route` or `quit`, which it also confirms. */
  useJournal(action: Exclude<JournalAction['action'], 'alive'>, name?: string): void {
    const { journal } = this;
    if (!journal) throw new Error(`Player ${this.id} has no journal open: run command('taskhud missions') and advance`);
    const entry = journal.missions.find((mission) => mission.name === name);
    if (action === 'close') this.#page.journal = undefined;
    else if (!entry?.[action === 'route' ? 'canRoute' : 'canQuit'])
      throw new Error(`The journal of player ${this.id} has no ${action} button for ${name}`);
    this.nuiCallback(PAGE_JOURNAL, { action, name });
  }

  /** The lists on screen now, oldest first. */
  sees(): SeenList[] {
    return this.#page.lists;
  }

  /** Undefined until the page has had its first message. */
  get hud(): HudView | undefined {
    return this.#page.hud;
  }

  get pageMessages(): number {
    return this.#page.messageCount;
  }

  /** Returns a function that stops listening. */
  onPageMessage(listener: (message: PageMessage) => void): () => void {
    this.#page.listeners.add(listener);
    return () => void this.#page.listeners.delete(listener);
  }

  /** Called whenever the game loads taskui's page anew, as after a restart. Returns a function that stops listening. */
  onPageLoad(listener: () => void): () => void {
    this.frame.listeners.load.add(listener);
    return () => void this.frame.listeners.load.delete(listener);
  }

  /** Called whenever the page goes: taskui stops, the player leaves, or it is about to load anew. */
  onPageClose(listener: () => void): () => void {
    this.frame.listeners.close.add(listener);
    return () => void this.frame.listeners.close.delete(listener);
  }

  reloadPage(): void {
    this.frame.load();
  }

  /** Posts to a NUI callback, taskui's unless another resource is named, and returns the answer. */
  nuiCallback(name: string, body: unknown = {}, resource = this.frame.resource): unknown {
    return this.frame.callback(name, body, resource);
  }
}
