import { isTable } from '../../js/shared/tables';
import { fieldOf } from '../frameworks/adapter';
import { type Inventory, type InventoryItem, itemOf } from './adapter';

/** Scripts add items while the server runs, so a name that is missing is looked for again. Each look copies every item. */
const MISSING_KEPT_MS = 60_000;
/** ESX has none until its database has answered. */
const EMPTY_KEPT_MS = 1000;

/** The server's items, by their names in lower case. */
export class Catalogue {
  private items = new Map<string, InventoryItem | undefined>();
  private readAt = Number.NEGATIVE_INFINITY;

  /** `readItems` gives the framework's table of items. */
  constructor(
    private readonly inventory: Inventory,
    private readonly readItems: () => unknown,
    private readonly now: () => number,
  ) {}

  /** Whether a name that it does not find is one that the server lacks. */
  get isComplete(): boolean {
    const { findItem, hasUnlistedItems } = this.inventory;
    if (findItem || hasUnlistedItems) return !hasUnlistedItems;
    if (this.items.size === 0) this.refresh();
    return this.items.size > 0;
  }

  /** The first of these that the server has. */
  find(names: readonly string[]): InventoryItem | undefined {
    if (!names.some((name) => this.items.get(name.toLowerCase()))) this.refresh();
    for (const wanted of names) {
      const name = wanted.toLowerCase();
      if (this.inventory.findItem && !this.items.has(name)) this.items.set(name, this.inventory.findItem(wanted));
      const item = this.items.get(name);
      if (item) return item;
    }
    return undefined;
  }

  private refresh(): void {
    if (this.now() - this.readAt < (this.items.size > 0 ? MISSING_KEPT_MS : EMPTY_KEPT_MS)) return;
    this.readAt = this.now();
    const table = this.inventory.findItem ? undefined : this.readItems();
    this.items = new Map(
      Object.entries(isTable(table) ? table : {}).map(([name, data]) => [
        name.toLowerCase(),
        itemOf(name, data, Boolean(fieldOf(data, 'unique'))),
      ]),
    );
  }
}
