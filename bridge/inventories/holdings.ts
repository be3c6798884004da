import {
  type Good,
  type Holdings,
  type Money,
  notMoved,
  type Quantity,
  type Support,
  type TransferAnswer,
} from '../../js/shared/holdings';
import type { Details } from '../frameworks/adapter';
import type { Wallets } from '../frameworks/wallets';
import type { InventoryItem, PlayerItems } from './adapter';
import { hasRoomFor, type Load } from './room';
import { countIn, type Transfers } from './transfers';

/** Where a good is kept. With both, the framework moves it and the inventory must have room for it. */
export interface Place {
  wallet?: Money;
  item?: InventoryItem;
  /** Absent where that is the inventory's to say. */
  support?: Support;
}

export interface Holder {
  source: number;
  /** Reads the player, once. */
  details(): Details | undefined;
  /** False while the framework does not hold the character. */
  isThere(): boolean;
  /** The inventory's name. */
  inventory: string;
  items: PlayerItems | Exclude<Support, 'ready'>;
  reopen(): PlayerItems | undefined;
  placeOf(good: Good): Place;
  isLoading(items: PlayerItems): boolean;
}

/** Sends each good of one player to the framework or to the inventory. */
export class PlayerHoldings implements Holdings {
  private readonly items: PlayerItems | undefined;
  /** Other scripts hear of each move, and may have changed the player since. */
  private hasMoved = false;

  constructor(
    private readonly holder: Holder,
    private readonly wallets: Wallets,
    private readonly transfers: Transfers,
  ) {
    this.items = typeof holder.items === 'object' ? holder.items : undefined;
  }

  support(good: Good): Support {
    const { items } = this.holder;
    return this.holder.placeOf(good).support ?? (typeof items === 'object' ? 'ready' : items);
  }

  isLoading(goods: readonly Good[]): boolean {
    const { items, holder } = this;
    if (!holder.isThere()) return true;
    return items !== undefined && goods.some((good) => holder.placeOf(good).item) && holder.isLoading(items);
  }

  count(good: Good): number | undefined {
    const { wallet, item } = this.holder.placeOf(good);
    if (wallet) return this.wallets.balanceIn(this.holder.details(), wallet);
    return item && countIn(this.items, item);
  }

  hasRoom(quantities: readonly Quantity[]): boolean | undefined {
    const loads = quantities.flatMap(({ good, amount }): Load[] => {
      const { item } = this.holder.placeOf(good);
      return item ? [[item, amount]] : [];
    });
    try {
      return loads.length === 0 || (this.items && hasRoomFor(this.items, loads));
    } catch {
      // The inventory prints its own error. Most of them would go past their limit if they were not asked.
      return false;
    }
  }

  add({ good, amount }: Quantity, reason: string): TransferAnswer {
    return this.move(good, amount, reason);
  }

  remove({ good, amount }: Quantity, reason: string): TransferAnswer {
    return this.move(good, -amount, reason);
  }

  private move(good: Good, change: number, reason: string): TransferAnswer {
    const { source, inventory, reopen } = this.holder;
    const { wallet, item } = this.holder.placeOf(good);
    if (change === 0) return { moved: 0 };
    const details = wallet && this.holder.details();
    const fresh = this.hasMoved ? undefined : details;
    this.hasMoved = true;
    if (this.support(good) === 'ready') {
      if (wallet && details)
        return this.wallets.move({ source, characterId: details.id, wallet, change, reason }, fresh);
      if (item && this.items)
        return this.transfers.move({ source, item, change, reason, inventory, reopen }, this.items);
    }
    return notMoved('nothing that holds it is running');
  }
}
