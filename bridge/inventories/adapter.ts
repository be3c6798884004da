import type { Item } from '../../js/shared/holdings';
import { fieldOf } from '../frameworks/adapter';

export interface InventoryItem extends Item {
  weight?: number;
  /** Each one takes a slot. */
  isUnique?: boolean;
  /** Marked bills: an amount of them is a single item of that worth. */
  hasWorth?: boolean;
  /** The server's own definition. */
  data?: unknown;
}

/** One player's items. Any function may throw or give a promise, and only a count is believed. */
export interface PlayerItems {
  count(item: InventoryItem): unknown;
  /** Undefined where the inventory cannot tell. */
  hasRoom(item: InventoryItem, amount: number): boolean | undefined;
  /** What is free, for several items together. */
  space?(item: InventoryItem): { weight?: unknown; slots?: unknown };
  add(item: InventoryItem, amount: number, reason: string): unknown;
  remove(item: InventoryItem, amount: number, reason: string): unknown;
  /** For an inventory that leaves its usual notice to the caller. */
  notify?(item: InventoryItem, change: number): void;
  isLoading?(): boolean;
}

/** A running inventory. It holds that resource's functions, and is of no use once that has stopped. */
export interface Inventory {
  name: string;
  /** Its items, where they are not the framework's. */
  findItem?(name: string): InventoryItem | undefined;
  /** It may have items that the framework does not list. */
  hasUnlistedItems?: boolean;
  /** It can keep a worth on marked bills. */
  keepsWorth?: boolean;
  /** Whether it holds the framework's account of this name as an item. */
  holdsAccount?(name: string): boolean;
  /** `readPlayer` gives the framework's player object. Undefined if it has no items for this player. */
  of(source: number, readPlayer: (isAnew?: boolean) => unknown): PlayerItems | undefined;
}

/** Several results of a Lua function arrive as one array, and one alone as itself. */
export const resultsOf = (answer: unknown): unknown[] => (Array.isArray(answer) ? answer : [answer]);

/** The entries of a Lua table that may have holes. */
export const entriesOf = (table: unknown): unknown[] => Object.values(table ?? {}).filter(Boolean);

export function itemOf(name: string, data: unknown, isUnique: boolean): InventoryItem {
  const [label, weight] = [fieldOf(data, 'label'), fieldOf(data, 'weight')];
  return { name, label: (typeof label === 'string' && label) || name, weight: Number(weight) || 0, isUnique, data };
}
