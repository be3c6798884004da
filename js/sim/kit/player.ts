import type { HudView, PageMessage } from '../../shared/page';
import type { ClientOptions } from '../host/client';
import type { Server } from '../host/server';
import type { StandIns } from '../stand-ins/stand-ins';
import { Actor } from './actor';
import { Page, type SeenList } from './page';

export interface JoinOptions extends ClientOptions {
  /** `false`: the caller attaches a real page, which posts the `ready` callback itself. */
  page?: boolean;
}

/** A connected player: what they do, and what taskui shows them. */
export class Player extends Actor {
  readonly #page: Page;

  /** @internal */
  constructor(server: Server, standIns: StandIns | undefined, id: number, folder: string, options: JoinOptions) {
    super(server, standIns, id, folder, options);
    this.#page = new Page(this.frame, this.clock, options.page ?? true);
  }

  /** As spawnmanager announces it. */
  respawn(): void {
    this.emit('playerSpawned', { ...this.coords, heading: 0 });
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

  reloadPage(): void {
    this.frame.load();
  }

  /** Posts to a NUI callback, taskui's unless another resource is named, and returns the answer. */
  nuiCallback(name: string, body: unknown = {}, resource = this.frame.resource): unknown {
    return this.frame.callback(name, body, resource);
  }
}
