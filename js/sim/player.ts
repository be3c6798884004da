import type { HudView, PageMessage } from '../shared/page';
import { Machine } from './host/machine';
import type { Usage } from './host/resource';
import type { Kvp } from './host/store';
import type { World } from './host/world';
import { Page, type SeenList } from './page';
import { PlayerState } from './player-state';
import { evaluate } from './scripting';
import { WIRE } from './wire';

export interface JoinOptions {
  license?: string;
  /** `false`: no script runs for this player, and only their traffic is counted. */
  client?: boolean;
  /** `false`: the caller attaches a real page, which posts the `ready` callback itself. */
  page?: boolean;
  /** `false`: `received` stays empty, and only `bytes` and `events` grow. */
  record?: boolean;
  /** What this player's game has stored. */
  kvp?: Kvp;
}

const EVENT_OVERHEAD = 9;
const SERVER_ID = 65535;

/** A connected player and, unless `client` is false, their game. */
export class Player extends PlayerState {
  readonly name: string;
  readonly license: string;
  readonly kvp: Kvp;
  /** @internal */
  readonly page: Page;
  readonly #game: Machine | undefined;
  readonly #records: boolean;

  /** @internal */
  constructor(
    private readonly world: World,
    readonly id: number,
    folder: string,
    options: JoinOptions,
  ) {
    super();
    this.name = `Player ${id}`;
    this.license = options.license ?? `license:${id}`;
    this.kvp = options.kvp ?? new Map();
    this.#records = options.record ?? true;
    const lifecycle = {
      started: ({ name }: { name: string }): unknown => name === folder && this.page.load(),
      stopped: ({ name }: { name: string }): unknown => name === folder && this.page.close(),
    };
    this.#game = options.client === false ? undefined : new Machine(world, lifecycle, this.kvp, this);
    this.page = new Page(this.#game, folder, options.page ?? true);
    world.connect(this);
    this.#raiseOnServer('playerJoining', String(SERVER_ID + id));
    if (this.#game && this.connected) this.#startGame(this.#game);
  }

  #startGame(game: Machine): void {
    this.world.games.add(game);
    for (const { manifest, state } of this.world.server.resources.all.values()) {
      if (state === 'started') game.resources.add(manifest);
    }
    for (const resource of game.resources.all.values()) game.resources.start(resource, true);
  }

  #raiseOnServer(name: string, ...args: unknown[]): void {
    this.world.server.dispatch({ name, payload: WIRE.pack(args), sender: this.id, fromNet: false });
  }

  get #running(): Machine {
    if (!this.#game) throw new Error(`Player ${this.id} joined with client: false, so no script runs for them`);
    return this.#game;
  }

  get connected(): boolean {
    return this.world.players.has(this.id);
  }

  drop(reason = 'Exiting'): void {
    if (!this.connected) return;
    this.#raiseOnServer('playerDropped', reason, '', 0);
    this.world.disconnect(this);
    if (this.#game) this.world.games.delete(this.#game);
    this.#game?.resources.close();
    this.page.close();
  }

  /** As spawnmanager announces it. */
  respawn(): void {
    this.emit('playerSpawned', { ...this.coords, heading: 0 });
  }

  /** Presses and releases a key. */
  press(key: string): void {
    for (const [command, binding] of this.keys) {
      if (binding.key.toUpperCase() !== key.toUpperCase()) continue;
      this.command(command);
      if (command.startsWith('+')) this.command(`-${command.slice(1)}`);
    }
  }

  /** Runs a command in the game or, if no script there has it, on the server. Returns whether one ran. */
  command(typed: string): boolean {
    const line = typed.replace(/^\//, '');
    const ran = this.#game?.command(line) || this.world.server.command(line, this);
    if (!ran) this.strayCommands.push(line);
    return ran;
  }

  /** The commands that a resource has registered in this game. */
  commands(resource: string): string[] {
    return [...(this.#running.resources.find(resource)?.commands.keys() ?? [])];
  }

  /** Raises an event in this game. */
  emit(name: string, ...args: unknown[]): void {
    this.#running.emit(name, ...args);
  }

  /** Sends any event to the server, which handles it on its next tick. */
  emitNet(name: string, ...args: unknown[]): void {
    this.send(name, WIRE.pack(args));
  }

  /** As `emitNet`, with a payload that is already packed. */
  send(name: string, payload: Uint8Array): void {
    if (this.connected) this.world.server.enqueue({ name, payload, sender: this.id, fromNet: true });
  }

  lua<Result = unknown>(resource: string, code: string, ...args: unknown[]): Result {
    return evaluate(this.#running, resource, 'lua', code, args) as Result;
  }

  js<Result = unknown>(resource: string, code: string, ...args: unknown[]): Result {
    return evaluate(this.#running, resource, 'js', code, args) as Result;
  }

  usage(resource: string): Usage {
    return { wakeUps: 0, armedTicks: 0, ...this.#running.resources.find(resource)?.usage };
  }

  /** The lists on screen now, oldest first. */
  sees(): SeenList[] {
    return this.page.lists;
  }

  /** Undefined until the page has had its first message. */
  get hud(): HudView | undefined {
    return this.page.hud;
  }

  get pageMessages(): number {
    return this.page.messageCount;
  }

  /** Returns a function that stops listening. */
  onPageMessage(listener: (message: PageMessage) => void): () => void {
    this.page.listeners.add(listener);
    return () => void this.page.listeners.delete(listener);
  }

  /** Called whenever the game loads taskui's page anew, as after a restart. Returns a function that stops listening. */
  onPageLoad(listener: () => void): () => void {
    this.page.loadListeners.add(listener);
    return () => void this.page.loadListeners.delete(listener);
  }

  reloadPage(): void {
    this.page.load();
  }

  /** Posts to a NUI callback, taskui's unless another resource is named, and returns the answer. */
  nuiCallback(name: string, body: unknown = {}, resource = this.page.resource): unknown {
    return this.page.callback(name, body, resource);
  }

  /** @internal `data` is the script's own buffer, so what is kept is a copy. */
  receive(name: string, data: Uint8Array): void {
    const bytes = EVENT_OVERHEAD + name.length + data.length;
    this.bytes += bytes;
    this.events++;
    if (!this.#records && !this.#game) return;
    const payload = new Uint8Array(data);
    if (this.#records) this.received.push({ name, payload, bytes });
    if (!this.deaf) this.#game?.enqueue({ name, payload, sender: SERVER_ID, fromNet: true });
  }
}
