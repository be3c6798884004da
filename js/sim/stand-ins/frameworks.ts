import type { Client } from '../host/client';
import type { Server } from './server';
import { frameworkSource } from './sources';

const STAND_INS = {
  esx: {
    resource: 'es_extended',
    revived: 'esx:onPlayerSpawn',
    player: 'exports.es_extended:getSharedObject().GetPlayerFromId',
  },
  qbcore: {
    resource: 'qb-core',
    revived: 'hospital:client:Revive',
    player: "exports['qb-core']:GetCoreObject().Functions.GetPlayer",
  },
  qbox: { resource: 'qbx_core', revived: 'qbx_medical:client:playerRevived', player: 'exports.qbx_core:GetPlayer' },
  ox: { resource: 'ox_core', revived: 'ox:playerRevived', player: 'exports.ox_core:GetPlayer' },
};

export type FrameworkName = keyof typeof STAND_INS;

export const FRAMEWORKS = Object.keys(STAND_INS) as readonly FrameworkName[];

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

/** Money that was added to a character's account. */
export interface Payment {
  character: string;
  account: string;
  amount: number;
  reason: string;
}

/** An empty Lua table arrives as an array. */
const recordOf = <Value>(table: unknown): Record<string, Value> => ({ ...(table as Record<string, Value>) });

/** Starts a stand-in for a framework, under its real name, and plays what happens to characters. */
export class Framework {
  readonly resource: string;

  /** @internal */
  constructor(
    private readonly sim: Server,
    readonly name: FrameworkName,
    private readonly hasStandIns: boolean,
  ) {
    if (!FRAMEWORKS.includes(name)) throw new Error(`The framework is one of ${FRAMEWORKS.join(', ')}, not ${name}`);
    this.resource = STAND_INS[name].resource;
    sim.startStandIn(this.resource, frameworkSource(this.resource, hasStandIns));
  }

  #call(action: string, player: Client, ...args: unknown[]): unknown {
    if (!player.connected) throw new Error(`Player ${player.id} has left`);
    if (this.sim.state(this.resource) !== 'started') throw new Error(`${this.resource} is not running`);
    return this.sim.lua(this.resource, `return Kit.${action}(...)`, player.id, ...args);
  }

  #needStandIns(): void {
    if (!this.hasStandIns) throw new Error('Items need createSim({ standIns: true })');
  }

  /** A character keeps its job and money from one login to the next. ox_core's ids are numbers: a name is hashed. */
  login(player: Client, characterId: string | number, { name, isNew = false }: LoginOptions = {}): void {
    this.#call('login', player, String(characterId), name, isNew);
  }

  logout(player: Client): void {
    this.#call('logout', player);
  }

  /** A framework that stops forgets who was logged in. Log them in again once it has started. */
  isLoggedIn(player: Client): boolean {
    return this.job(player) !== undefined;
  }

  /** Whoever set it. Undefined for a player who has no character. */
  job(player: Client): Job | undefined {
    if (!player.connected || this.sim.state(this.resource) !== 'started') return undefined;
    return (this.#call('job', player) as Job | false | null) || undefined;
  }

  /** On duty at the lowest grade, unless told otherwise. */
  setJob(player: Client, name: string, { grade, onDuty }: { grade?: number; onDuty?: boolean } = {}): void {
    this.#call('setJob', player, name, grade, onDuty);
  }

  /** ESX has no gangs. In ox_core a gang is one more group. */
  setGang(player: Client, name: string, grade?: number): void {
    this.#call('setGang', player, name, grade);
  }

  setDuty(player: Client, onDuty: boolean): void {
    this.#call('setDuty', player, onDuty);
  }

  removeJob(player: Client): void {
    this.#call('removeJob', player);
  }

  /** Notes a death or a revival where this framework's ambulance script does. The ped is left as it is. */
  setDown(player: Client, down: boolean): void {
    this.#call('setDown', player, down);
  }

  /** Notes handcuffs where this framework's police script does: only QBCore and Qbox tell the server. */
  setCuffed(player: Client, isCuffed: boolean): void {
    if (this.name === 'qbcore' || this.name === 'qbox') this.#call('setCuffed', player, isCuffed);
  }

  metadata(player: Client): Record<string, unknown> {
    return recordOf(this.#call('metadata', player));
  }

  /** The account is `cash`, `bank` or `crypto`, and in ESX `money`, `bank` or `black_money`. */
  setMoney(player: Client, account: string, amount: number): void {
    if (!(Number.isFinite(amount) && amount >= 0)) throw new Error(`An amount of money is 0 or more, not ${amount}`);
    this.#call('setMoney', player, account, amount);
  }

  /** Balances by account. Empty for a player who has no character. */
  money(player: Client): Record<string, number> {
    return this.isLoggedIn(player) ? recordOf(this.#call('money', player)) : {};
  }

  /** What scripts and taskui have added to accounts since the framework started, oldest first. */
  payments(): Payment[] {
    return this.sim.lua(this.resource, 'return Kit.payments()') as Payment[];
  }

  /** While this is on, adding money to the player gives false in QBCore and Qbox, and throws in ESX. */
  refuseMoney(player: Client, refuses = true): void {
    this.#call('refuseMoney', player, refuses);
  }

  /** Any name is an item. One that starts with `weapon_` is also put in the player's hand. */
  giveItem(player: Client, name: string, count = 1, metadata?: Record<string, unknown>): void {
    if (!(Number.isInteger(count) && count > 0)) throw new Error(`A count of items is 1 or more, not ${count}`);
    this.#needStandIns();
    if (!this.isLoggedIn(player)) throw new Error(`player ${player.id} is not logged in`);
    this.sim.lua(this.resource, 'StandIn.items.add(...)', player.id, name, count, metadata);
    if (/^weapon_/i.test(name))
      this.sim.lua(this.resource, 'GiveWeaponToPed(GetPlayerPed((...)), (select(2, ...)))', player.id, name);
  }

  /** Counts by name. Empty for a player who has no character. */
  items(player: Client): Record<string, number> {
    this.#needStandIns();
    const counts = new Map<string, number>();
    const slots = (this.isLoggedIn(player) ? this.#call('items', player) : []) as { name: string; count: number }[];
    for (const { name, count } of Object.values(slots)) counts.set(name, (counts.get(name) ?? 0) + count);
    return Object.fromEntries(counts);
  }

  /** The items that scripts have made usable. */
  usableItems(): string[] {
    this.#needStandIns();
    return this.sim.lua(this.resource, 'return StandIn.usables.names()') as string[];
  }

  /** Raises the event by which this framework revives a player. */
  respawn(player: Client): void {
    player.emit(STAND_INS[this.name].revived);
  }

  /** A Lua expression for the framework's player object. */
  playerObject(player: Client): string {
    return `${STAND_INS[this.name].player}(${player.id})`;
  }
}
