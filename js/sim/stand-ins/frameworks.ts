import type { Client } from '../host/client';
import type { Entity } from '../host/entity';
import { Characters, recordOf } from './characters';
import { PARTS } from './framework-parts';
import { VEHICLE_KEYS } from './sources';

export type { Job, LoginOptions } from './characters';
export { FRAMEWORKS, type FrameworkName } from './framework-parts';

/** Money that was added to a character's account. */
export interface Payment {
  character: string;
  account: string;
  amount: number;
  reason: string;
}

/** A framework with its characters' money, items and vehicle keys. */
export class Framework extends Characters {
  #callItems(action: string, player: Client, ...args: unknown[]): unknown {
    if (!this.isLoggedIn(player)) throw new Error(`player ${player.id} is not logged in`);
    return this.sim.lua(this.resource, `return StandIn.items.${action}(...)`, player.id, ...args);
  }

  /** The account is `cash`, `bank` or `crypto`, and in ESX `money`, `bank` or `black_money`. */
  setMoney(player: Client, account: string, amount: number): void {
    if (!(Number.isFinite(amount) && amount >= 0)) throw new Error(`An amount of money is 0 or more, not ${amount}`);
    this.call('setMoney', player, account, amount);
  }

  /** Balances by account. Empty for a player who has no character. */
  money(player: Client): Record<string, number> {
    return this.isLoggedIn(player) ? recordOf(this.call('money', player)) : {};
  }

  /** What scripts and taskui have added to accounts since the framework started, oldest first. */
  payments(): Payment[] {
    return this.sim.lua(this.resource, 'return Kit.payments()') as Payment[];
  }

  /** While this is on, adding money to the player gives false in QBCore and Qbox, and throws in ESX. */
  refuseMoney(player: Client, refuses = true): void {
    this.call('refuseMoney', player, refuses);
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
    const slots = (this.isLoggedIn(player) ? this.call('items', player) : []) as { name: string; count: number }[];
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
    return PARTS[this.name].keys;
  }

  /** Starts the key script of QBCore or Qbox, under which a vehicle is locked to a player who has no keys to it. */
  startVehicleKeys(): void {
    const { keys } = PARTS[this.name];
    if (keys && this.sim.state(keys) === 'missing') this.sim.startStandIn(keys, VEHICLE_KEYS);
  }

  #callKeys(action: string, player: Client, vehicle: Entity): unknown {
    const { keys } = PARTS[this.name];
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
}
