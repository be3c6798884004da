import type { Client } from '../host/client';
import type { Entity } from '../host/entity';
import type { Server } from './server';
import { frameworkSource, inventorySource, VEHICLE_KEYS } from './sources';

export type FrameworkName = 'esx' | 'qbcore' | 'qbox' | 'ox';

interface Parts {
  resource: string;
  /** ESX has its own. */
  inventory?: string;
  keys?: string;
  revived: string;
  player: string;
}

const STAND_INS: Record<FrameworkName, Parts> = {
  esx: {
    resource: 'es_extended',
    revived: 'esx:onPlayerSpawn',
    player: 'exports.es_extended:getSharedObject().GetPlayerFromId',
  },
  qbcore: {
    resource: 'qb-core',
    inventory: 'qb-inventory',
    keys: 'qb-vehiclekeys',
    revived: 'hospital:client:Revive',
    player: "exports['qb-core']:GetCoreObject().Functions.GetPlayer",
  },
  qbox: {
    resource: 'qbx_core',
    inventory: 'ox_inventory',
    keys: 'qbx_vehiclekeys',
    revived: 'qbx_medical:client:playerRevived',
    player: 'exports.qbx_core:GetPlayer',
  },
  ox: {
    resource: 'ox_core',
    inventory: 'ox_inventory',
    revived: 'ox:playerRevived',
    player: 'exports.ox_core:GetPlayer',
  },
};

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
  /** The resource that keeps its items. */
  readonly inventory: string;

  /** @internal */
  constructor(
    private readonly sim: Server,
    readonly name: FrameworkName,
    private readonly hasStandIns: boolean,
  ) {
    if (!FRAMEWORKS.includes(name)) throw new Error(`The framework is one of ${FRAMEWORKS.join(', ')}, not ${name}`);
    this.resource = STAND_INS[name].resource;
    sim.startStandIn(this.resource, frameworkSource(this.resource, hasStandIns));
    this.inventory = STAND_INS[name].inventory ?? this.resource;
    if (sim.state(this.inventory) === 'missing')
      sim.startStandIn(this.inventory, inventorySource(this.inventory, hasStandIns));
  }

  #call(action: string, player: Client, ...args: unknown[]): unknown {
    if (!player.connected) throw new Error(`Player ${player.id} has left`);
    if (this.sim.state(this.resource) !== 'started') throw new Error(`${this.resource} is not running`);
    return this.sim.lua(this.resource, `return Kit.${action}(...)`, player.id, ...args);
  }

  #callItems(action: string, player: Client, ...args: unknown[]): unknown {
    if (!this.isLoggedIn(player)) throw new Error(`player ${player.id} is not logged in`);
    return this.sim.lua(this.resource, `return StandIn.items.${action}(...)`, player.id, ...args);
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

  /** Adds jobs to those that the framework has as it is installed. */
  addJobs(...names: string[]): void {
    for (const name of names) this.sim.stock.add('jobs', name);
  }

  /** On duty at the lowest grade, unless told otherwise. A job that the server lacks is added to it. */
  setJob(player: Client, name: string, { grade, onDuty }: { grade?: number; onDuty?: boolean } = {}): void {
    this.addJobs(name);
    this.#call('setJob', player, name, grade, onDuty);
  }

  /** ESX has no gangs. In ox_core a gang is one more group. */
  setGang(player: Client, name: string, grade?: number): void {
    this.sim.stock.add('gangs', name);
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

  /** Adds items to those that the inventory has as it is installed: labels by name. */
  addItems(labels: Record<string, string>): void {
    for (const [name, label] of Object.entries(labels)) this.sim.stock.add('items', name, label);
  }

  /** The server's items: labels by name. */
  knownItems(): Record<string, string> {
    return Object.fromEntries(this.sim.stock.list('items'));
  }

  /** From now on `count` more items fit in the character's pockets: 0 makes them full. Without one, any number does. */
  setRoom(player: Client, count?: number): void {
    if (count !== undefined && !(Number.isInteger(count) && count >= 0))
      throw new Error(`Room is for 0 items or more, not ${count}`);
    this.#callItems('setRoom', player, count);
  }

  /** ESX's `black_money` account, the worth of QBCore's `markedbills`, and elsewhere the item `black_money`. */
  dirtyMoney(player: Client): number {
    if (this.name !== 'qbcore') return this.#callItems('count', player, 'black_money') as number;
    const bills = this.#callItems('slots', player, 'markedbills') as { count: number; info: { worth?: number } }[];
    return bills.reduce((sum, { count, info }) => sum + count * (info.worth ?? 0), 0);
  }

  /** An item that the server lacks is added to it. One that starts with `weapon_` is also put in the player's hand. */
  giveItem(player: Client, name: string, count = 1, metadata?: Record<string, unknown>): void {
    if (!(Number.isInteger(count) && count > 0)) throw new Error(`A count of items is 1 or more, not ${count}`);
    if (this.sim.stock.noteItem(name)) this.sim.stock.add('items', name);
    this.#callItems('add', player, name, count, metadata);
    if (/^weapon_/i.test(name))
      this.sim.lua(this.resource, 'GiveWeaponToPed(GetPlayerPed((...)), (select(2, ...)))', player.id, name);
  }

  /** Gives whether the character had that many. */
  takeItem(player: Client, name: string, count = 1): boolean {
    return this.#callItems('remove', player, name, count) === true;
  }

  /** Counts by name. Empty for a player who has no character. */
  items(player: Client): Record<string, number> {
    const counts = new Map<string, number>();
    const slots = (this.isLoggedIn(player) ? this.#call('items', player) : []) as { name: string; count: number }[];
    for (const { name, count } of Object.values(slots)) counts.set(name, (counts.get(name) ?? 0) + count);
    return Object.fromEntries(counts);
  }

  /** The items that scripts have made usable. */
  usableItems(): string[] {
    if (!this.hasStandIns) throw new Error('Usable items need createSim({ standIns: true })');
    return this.sim.lua(this.resource, 'return StandIn.usables.names()') as string[];
  }

  /** The resource that `startVehicleKeys` stands in for. */
  get keyScript(): string | undefined {
    return STAND_INS[this.name].keys;
  }

  /** Starts the key script of QBCore or Qbox, under which a vehicle is locked to a player who has no keys to it. */
  startVehicleKeys(): void {
    const { keys } = STAND_INS[this.name];
    if (keys && this.sim.state(keys) === 'missing') this.sim.startStandIn(keys, VEHICLE_KEYS);
  }

  #callKeys(action: string, player: Client, vehicle: Entity): unknown {
    const { keys } = STAND_INS[this.name];
    if (!keys || this.sim.state(keys) !== 'started') return undefined;
    return this.sim.lua(keys, `return Kit and Kit.${action}(...)`, player.id, vehicle.handle);
  }

  /** True while no key script is stood in for. */
  hasKeys(player: Client, vehicle: Entity): boolean {
    return this.#callKeys('hasKeys', player, vehicle) !== false;
  }

  /** As if the player had broken in and hotwired it. */
  giveKeys(player: Client, vehicle: Entity): void {
    this.#callKeys('giveKeys', player, vehicle);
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
