import type { ResourceSource } from '../host/files';
import { words } from '../host/machine';
import { Manifest } from '../host/manifest';
import type { Resource, Usage } from '../host/resource';
import { evaluate } from '../host/scripting';
import type { Kvp } from '../host/store';
import type { World } from '../host/world';
import { Framework, type FrameworkName } from '../stand-ins/frameworks';
import { startWithStandIns } from '../stand-ins/missing';
import { frameworkOf } from '../stand-ins/needs';
import { type JoinOptions, Player } from './player';

export type ConvarValue = string | number | boolean;

const TICK_MS = 50;

/** A FiveM server on a virtual clock. Time passes only in `advance`. */
export class Sim {
  /** The stand-in framework that was started last. */
  framework: Framework | undefined;
  readonly #sources = new Map<string, ResourceSource>();
  #lastPlayerId = 0;
  #linesTaken = 0;

  /** @internal */
  constructor(
    private readonly world: World,
    /** The name under which taskui runs. */
    readonly folder: string,
  ) {}

  /** The server's game timer. */
  get now(): number {
    return this.world.server.clock.gameTimer;
  }

  get unixMs(): number {
    return this.world.server.clock.unixMs;
  }

  get kvp(): Kvp {
    return this.world.server.store.values;
  }

  /** `sync` writes block on the disk. */
  get kvpWrites(): { sync: number; buffered: number } {
    return { ...this.world.server.store.writes };
  }

  get players(): Player[] {
    return [...this.world.players.values()].filter((client) => client instanceof Player);
  }

  /** The server's console, a line an item, colour codes included. */
  get console(): string[] {
    return this.world.server.console;
  }

  /** Uncaught script errors, on the server and in every game. */
  get errors(): string[] {
    return this.world.errors;
  }

  /** Natives that scripts have called and that do nothing here. */
  get unknownNatives(): string[] {
    return [...this.world.unknownNatives];
  }

  /** The console's lines since the last take. */
  takeConsole(): string[] {
    const lines = this.console.slice(this.#linesTaken);
    this.#linesTaken = this.console.length;
    return lines;
  }

  #find(name: string): Resource {
    const resource = this.world.server.resources.find(name);
    if (!resource) throw new Error(`There is no resource ${name}: give its source to add() or start()`);
    return resource;
  }

  /** Installs a resource without starting it. One of that name that is running is stopped. */
  add(name: string, source: ResourceSource): Manifest {
    const { resources } = this.world.server;
    const manifest = new Manifest(name, source, this.world.interpreters.readManifest);
    const previous = resources.all.get(name);
    if (previous) resources.stop(previous);
    resources.add(manifest);
    this.#sources.set(name, source);
    return manifest;
  }

  /** Starts a resource after its dependencies, reading its folder anew. Scripts' errors go to `errors`. */
  start(name: string, source?: ResourceSource): void {
    if (source !== undefined) this.add(name, source);
    const found = this.#find(name);
    const known = this.#sources.get(found.name);
    if (source === undefined && found.state === 'stopped' && typeof known === 'string') this.add(found.name, known);
    this.world.server.resources.start(this.#find(name));
  }

  stop(name: string): void {
    this.world.server.resources.stop(this.#find(name));
  }

  restart(name: string): void {
    const { name: real } = this.#find(name);
    this.stop(real);
    this.start(real);
  }

  /** What `GetResourceState` gives. */
  state(name: string): Resource['state'] | 'missing' {
    return this.world.server.resources.find(name)?.state ?? 'missing';
  }

  manifest(name: string): Manifest {
    return this.#find(name).manifest;
  }

  startFramework(name: FrameworkName): Framework {
    this.framework = new Framework(this, name);
    return this.framework;
  }

  /** @internal The framework that an installed resource is written for. */
  frameworkOf(name: string): FrameworkName | undefined {
    return frameworkOf(this.manifest(name));
  }

  /** @internal Starts the resource in a folder, and names what was stood in for. */
  startWithStandIns(name: string, folder: string): string[] {
    return startWithStandIns(this, name, folder);
  }

  join(options: JoinOptions = {}): Player {
    const player = new Player(this.world, ++this.#lastPlayerId, this.folder, options);
    player.connect();
    return player;
  }

  /** Lets time pass in ticks of `step` ms. One long step is a hitch. */
  advance(ms: number, step = TICK_MS): void {
    if (!(Number.isFinite(ms) && ms >= 0 && step >= 1)) throw new Error(`Cannot advance ${ms} ms in steps of ${step}`);
    for (let left = ms; left > 0; left -= step) this.world.tick(Math.min(step, left));
  }

  /** Runs Lua in a started resource, with `args` as `...`. Gives what it returns (null if it waits first). */
  lua<Result = unknown>(resource: string, code: string, ...args: unknown[]): Result {
    return evaluate(this.world.server, resource, 'lua', code, args) as Result;
  }

  /** Runs a function body in a started resource, with `args` in scope. */
  js<Result = unknown>(resource: string, code: string, ...args: unknown[]): Result {
    return evaluate(this.world.server, resource, 'js', code, args) as Result;
  }

  /** Runs a command from the console, or from a player. Returns whether one ran. */
  command(line: string, player?: Player): boolean {
    if (this.world.server.command(line, player)) return true;
    const [verb, name, value] = words(line);
    if (player || name === undefined) return false;
    if (verb === 'start' || verb === 'stop' || verb === 'restart') this[verb](name);
    else if (verb === 'ensure') this.restart(name);
    else if (verb === 'set' || verb === 'setr') this.setConvar(name, value ?? '', verb === 'setr');
    else return false;
    return true;
  }

  /** Raises an event on the server. */
  emit(name: string, ...args: unknown[]): void {
    this.world.server.emit(name, ...args);
  }

  setConvar(name: string, value: ConvarValue, replicated = false): void {
    this.world.setConvar(name, String(value), replicated);
  }

  globalState<Value = unknown>(key: string): Value | null {
    const { bags, own } = this.world.server;
    const value = bags.get(`global/${key}`);
    return value ? (own.unpack(value) as Value) : null;
  }

  commands(resource: string): string[] {
    return [...this.#find(resource).commands.keys()];
  }

  /** The events that a resource lets clients send. */
  netEvents(resource: string): string[] {
    return [...this.#find(resource).netEvents];
  }

  /** What a resource has cost the server since it started. */
  usage(resource: string): Usage {
    return { ...this.#find(resource).usage };
  }

  /** Makes a native throw, on the server and in every game, or work again. */
  failNative(name: string, on = true): void {
    this.world.failingNatives[on ? 'add' : 'delete'](name);
  }

  /** Ends the server as a crash would: no script is told. `kvp` is what a next one would find. */
  close(): void {
    for (const machine of [...this.world.games, this.world.server]) machine.resources.close();
  }
}
