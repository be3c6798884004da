// What the engine asks of the framework and the inventory, so as to move money and items. No function throws.

export type Money = 'cash' | 'bank' | 'dirty';

export interface Item {
  /** As the server spells it. */
  name: string;
  label: string;
}

export type Good = Money | Item;

export interface Quantity {
  good: Good;
  amount: number;
}

/** `stopped` while what holds a good is not running, and `none` if this server has nothing that does. */
export type Support = 'ready' | 'stopped' | 'none';

export interface Transfer {
  moved: number;
  /** Why the rest did not move. */
  problem?: string;
  /** The rest may have moved after all, so it must not be tried again. */
  isUncertain?: boolean;
}

/** A promise where the other resource waits before it answers. */
export type TransferAnswer = Transfer | Promise<Transfer>;

/** One player's money and items. It holds other resources' functions, so it is used at once and never kept. */
export interface Holdings {
  support(good: Good): Support;
  /** The framework or the inventory is still loading this player, and would lose what is added now. */
  isLoading(goods: readonly Good[]): boolean;
  /** Undefined when it cannot be told now. */
  count(good: Good): number | undefined;
  /** For all of them together. Undefined where the inventory cannot tell. */
  hasRoom(quantities: readonly Quantity[]): boolean | undefined;
  add(quantity: Quantity, reason: string): TransferAnswer;
  remove(quantity: Quantity, reason: string): TransferAnswer;
}

export interface GoodsServices {
  /** The first of these names that the server has, in any letter case. While nothing can tell, the first as it is. */
  findItem(names: readonly string[]): Item | undefined;
  /** Whether `findItem` can tell which items the server has. */
  knowsItems(): boolean;
  /** Undefined unless the player is that character now. With no framework there is no character to name. */
  of(source: number, characterId: string | undefined): Holdings | undefined;
}

export const notMoved = (problem: string): Transfer => ({ moved: 0, problem });

/** A Lua function that waits gives a promise, which is no instance of this runtime's. */
export const isPromise = <T = unknown>(answer: unknown): answer is Promise<T> =>
  typeof (answer as Partial<Promise<unknown>> | null | undefined)?.then === 'function';
