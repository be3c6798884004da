// Money and items, as scripts name them and as they move.

/** `chance` is in percent. */
export type Amount = number | { min: number; max: number; chance?: number };

export interface Goods {
  cash?: Amount;
  bank?: Amount;
  dirty?: Amount;
  /** A name may list several, as `bread|sandwich`. Each is trimmed, and in the letter case in which it was typed. */
  items?: Record<string, Amount>;
}

/** Goods once each amount has been drawn. */
export interface DrawnGoods {
  cash: number;
  bank: number;
  dirty?: number;
  items?: Record<string, number>;
}
