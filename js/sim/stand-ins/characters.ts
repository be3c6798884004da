import type { Client } from '../host/client';
import { FRAMEWORKS, type FrameworkName, PARTS } from './framework-parts';
import type { Server } from './server';
import { frameworkSource, inventorySource } from './sources';

export interface LoginOptions {
  /** The character's name, which it keeps. */
  name?: string;
  /** Makes the character afresh, as in a slot whose character was deleted. ESX says so in `esx:playerLoaded`. */
  isNew?: boolean;
}

export interface Job {
  name: string;
  grade: number;
  onDuty: boolean;
}

/** An empty Lua table arrives as an array. */
export const recordOf = <Value>(table: unknown): Record<string, Value> => ({ ...(table as Record<string, Value>) });

/** Starts a stand-in for a framework, under its real name, and plays what happens to characters. */
export class Characters {
  readonly resource: string;
  /** The resource that keeps its items. */
  readonly inventory: string;

  /** @internal */
  constructor(
    /** @internal */
    protected readonly sim: Server,
    readonly name: FrameworkName,
    protected readonly hasStandIns: boolean,
  ) {
    if (!FRAMEWORKS.includes(name)) throw new Error(`The framework is one of ${FRAMEWORKS.join(', ')}, not ${name}`);
    this.resource = PARTS[name].resource;
    sim.startStandIn(this.resource, frameworkSource(this.resource, hasStandIns));
    this.inventory = PARTS[name].inventory ?? this.resource;
    if (sim.state(this.inventory) === 'missing')
      sim.startStandIn(this.inventory, inventorySource(this.inventory, hasStandIns));
  }

  /** @internal */
  protected call(action: string, player: Client, ...args: unknown[]): unknown {
    if (!player.connected) throw new Error(`Player ${player.id} has left`);
    if (this.sim.state(this.resource) !== 'started') throw new Error(`${this.resource} is not running`);
    return this.sim.lua(this.resource, `return Kit.${action}(...)`, player.id, ...args);
  }

  /** A character keeps its job and money from one login to the next. ox_core's ids are numbers: a name is hashed. */
  login(player: Client, characterId: string | number, { name, isNew = false }: LoginOptions = {}): void {
    this.call('login', player, String(characterId), name, isNew);
  }

  logout(player: Client): void {
    this.call('logout', player);
  }

  /** A framework that stops forgets who was logged in. Log them in again once it has started. */
  isLoggedIn(player: Client): boolean {
    return this.job(player) !== undefined;
  }

  /** Whoever set it. Undefined for a player who has no character. */
  job(player: Client): Job | undefined {
    if (!player.connected || this.sim.state(this.resource) !== 'started') return undefined;
    return (this.call('job', player) as Job | false | null) || undefined;
  }

  /** Adds jobs to those that the framework has as it is installed. */
  addJobs(...names: string[]): void {
    for (const name of names) this.sim.stock.add('jobs', name);
  }

  /** On duty at the lowest grade, unless told otherwise. A job that the server lacks is added to it. */
  setJob(player: Client, name: string, { grade, onDuty }: { grade?: number; onDuty?: boolean } = {}): void {
    this.addJobs(name);
    this.call('setJob', player, name, grade, onDuty);
  }

  /** ESX has no gangs. In ox_core a gang is one more group. */
  setGang(player: Client, name: string, grade?: number): void {
    this.sim.stock.add('gangs', name);
    this.call('setGang', player, name, grade);
  }

  setDuty(player: Client, onDuty: boolean): void {
    this.call('setDuty', player, onDuty);
  }

  removeJob(player: Client): void {
    this.call('removeJob', player);
  }

  /** Notes a death or a revival where this framework's ambulance script does. The ped is left as it is. */
  setDown(player: Client, down: boolean): void {
    this.call('setDown', player, down);
  }

  /** Notes handcuffs where this framework's police script does: only QBCore and Qbox tell the server. */
  setCuffed(player: Client, isCuffed: boolean): void {
    if (this.name === 'qbcore' || this.name === 'qbox') this.call('setCuffed', player, isCuffed);
  }

  metadata(player: Client): Record<string, unknown> {
    return recordOf(this.call('metadata', player));
  }

  /** Raises the event by which this framework revives a player. */
  respawn(player: Client): void {
    player.emit(PARTS[this.name].revived);
  }

  /** A Lua expression for the framework's player object. */
  playerObject(player: Client): string {
    return `${PARTS[this.name].player}(${player.id})`;
  }
}
