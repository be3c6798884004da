import type { Callable } from '../host/codec';
import type { Machine } from '../host/machine';
import type { Manifest } from '../host/manifest';
import type { GameEvent } from '../host/runtime';
import { WIRE } from '../host/wire';
import type { World } from '../host/world';
import { CALLBACK } from './callbacks';
import type { Mistakes } from './mistakes';
import { resourcesUsedBy } from './needs';
import type { Server } from './server';
import { STAND_INS } from './sources';

const EXPORT = '__cfx_export_';

/** A mistake in using these must fail as it would in the game. */
const TASKUI_NAMES = ['taskui', 'cc_lib'];

/** Stands in for the resources that are not there, and keeps the list of what has done nothing. */
export class Missing {
  readonly doesNothing = new Set<string>();
  readonly #standIns = new Set<string>();
  /** The names that scripts use, by which `__cfx_export_a_b_c` is told apart. */
  readonly #named = new Set<string>();
  readonly #said = new Set<string>();

  constructor(
    private readonly world: World,
    private readonly folder: string,
    private readonly mistakes: Mistakes,
  ) {}

  get standIns(): string[] {
    return [...this.#standIns];
  }

  isStandIn(name: string): boolean {
    return this.#standIns.has(name);
  }

  isNamed(name: string): boolean {
    return this.#named.has(name);
  }

  /** Notes whether what is now installed under a name is a stand-in. */
  note(name: string, isStandIn: boolean): void {
    this.#standIns[isStandIn ? 'add' : 'delete'](name);
  }

  /** Whether a resource is one that stand-ins are started for. */
  serves(name: string): boolean {
    return name !== this.folder && !this.#standIns.has(name);
  }

  /** Whether a missing export or file of this resource does nothing, instead of failing. */
  covers(name: string): boolean {
    const resource = this.world.server.resources.find(name);
    return resource ? this.#standIns.has(resource.name) : !TASKUI_NAMES.includes(name);
  }

  /** Starts a stand-in for each absent resource that this one uses. One that it only depends on is empty. */
  provide(manifest: Manifest, server: Server): void {
    for (const name of resourcesUsedBy(manifest, STAND_INS.keys())) {
      // One that came with the framework is listed from when a script names it.
      if (!this.#named.has(name) && this.#standIns.delete(name)) this.#standIns.add(name);
      this.#named.add(name);
      if (this.world.server.resources.find(name) || !this.covers(name)) continue;
      const folder = STAND_INS.get(name);
      if (folder) server.startStandIn(name, { folder, files: {} });
      else if (manifest.dependencies.includes(name)) server.startStandIn(name, {});
    }
  }

  say(machine: Machine, what: string): void {
    if (!this.#said.has(what)) machine.print(`[stand-ins] ${what} does nothing here`);
    this.#said.add(what);
  }

  report(machine: Machine, what: string): void {
    this.doesNothing.add(what);
    this.say(machine, what);
  }

  /** For an include that is not there. */
  skipsInclude(machine: Machine, owner: string, file: string): boolean {
    if (!this.covers(owner)) return false;
    // PolyZone's stand-in has all its zones in one file.
    if (owner !== 'PolyZone') this.report(machine, `@${owner}/${file}`);
    return true;
  }

  /** For an event that no resource listens to. */
  answer(machine: Machine, event: GameEvent): void {
    if (event.name.startsWith(EXPORT)) this.#answerExport(machine, event);
    else if (event.name.startsWith(CALLBACK)) this.#answerCallback(machine, event);
    else if (!event.fromNet || this.mistakes.reportUnheard(machine, event.name)) return;
    else if (machine.side === 'server') this.report(machine, `event ${event.name}`);
  }

  #answerExport(machine: Machine, event: GameEvent): void {
    const path = event.name.slice(EXPORT.length);
    const known = [...this.#named, ...TASKUI_NAMES, ...this.world.server.resources.all.keys()];
    const longest = known.filter((name) => path.startsWith(`${name}_`)).sort((a, b) => b.length - a.length)[0];
    const resource = longest ?? path.slice(0, path.lastIndexOf('_'));
    const asker = machine.enter(undefined, () => machine.invoker?.name);
    const standIn = machine.resources.find(resource);
    if (!this.covers(resource) || this.mistakes.meantExport(standIn, event.name)) return;
    // A stand-in may answer to every name, by an export called `*`.
    const wildcard = `${EXPORT}${resource}_*`;
    if (standIn?.events.has(wildcard)) return void machine.dispatch({ ...event, name: wildcard });
    if (asker === this.folder) return;
    const [give] = machine.own.unpack(event.payload) as [Callable];
    give(() => this.report(machine, `exports.${resource}:${path.slice(resource.length + 1)}`));
  }

  /** A script that waits for the answer gets an empty one. */
  #answerCallback(machine: Machine, { name, payload, sender }: GameEvent): void {
    const [asker, key] = WIRE.unpack(payload) as unknown[];
    // Anything else is an answer for a resource that has stopped.
    if (typeof key !== 'string' || !/^(await|call)\d+$/.test(key)) return;
    if (!this.mistakes.reportUnheard(machine, name)) this.report(machine, `callback ${name.slice(CALLBACK.length)}`);
    if (!key.startsWith('await')) return;
    const players = [...this.world.players.values()];
    const [answer, empty] = [CALLBACK + String(asker), WIRE.pack([key])];
    if (machine.side === 'server') this.world.players.get(Number(sender))?.receive(answer, empty);
    else players.find(({ game }) => game === machine)?.send(answer, empty);
  }
}
