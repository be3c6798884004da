import { text } from '../host/text';
import type { World } from '../host/world';
import { type Natives, table } from '../runtimes/natives/native';
import { labelOf, STOCK_GROUPS, STOCK_ITEMS } from './stock-lists';

export type StockKind = 'items' | 'jobs' | 'gangs';

/** The items, jobs and gangs that the server has. lua/stock.lua is the other end. */
export class Stock {
  /** Items that were used and that the server, as installed, would not have. */
  readonly unknownItems = new Set<string>();
  readonly #added: Record<StockKind, Map<string, string>> = { items: new Map(), jobs: new Map(), gangs: new Map() };

  /** taskui runs as `folder`. */
  constructor(
    private readonly world: World,
    private readonly folder: string,
  ) {}

  #runs(resource: string): boolean {
    return (this.world.server.resources.all.get(resource)?.state ?? 'stopped') !== 'stopped';
  }

  /** Labels by name. Qbox takes its items from ox_inventory, which starts after it. */
  list(kind: StockKind): Map<string, string> {
    const stock =
      kind === 'items'
        ? Object.entries(STOCK_ITEMS).flatMap(([resource, items]) =>
            this.#runs(resource) || (resource === 'ox_inventory' && this.#runs('qbx_core')) ? items : [],
          )
        : Object.entries(STOCK_GROUPS)
            .flatMap(([resource, groups]) => (this.#runs(resource) && groups[kind]?.split(/\s+/)) || [])
            .map((name): [string, string] => [name, labelOf(name)]);
    return new Map([...stock, ...this.#added[kind]]);
  }

  /** Without a label, one that the server has is left as it is. */
  add(kind: StockKind, name: string, label?: string): void {
    if (label === undefined && this.list(kind).has(name)) return;
    this.#added[kind].set(name, label ?? labelOf(name));
    this.world.server.emit('standIn:stock', kind, name, label ?? labelOf(name));
  }

  #labelOf(name: string): string | undefined {
    const items = this.list('items');
    return items.get(name) ?? items.get(name.toLowerCase()) ?? (/^weapon_/i.test(name) ? name : undefined);
  }

  /** Says whether the item was unknown. */
  noteItem(name: string): boolean {
    const isUnknown = this.#labelOf(name) === undefined;
    if (isUnknown) this.unknownItems.add(name);
    return isUnknown;
  }

  /** A script's own items are added, so that it can be played, with a line because a real server must add them too. */
  addOwnItems(resource: string, names: string[]): void {
    const lacking = names.filter((name) => this.noteItem(name));
    for (const name of lacking) this.add('items', name);
    if (lacking.length === 0) return;
    const problem = `${resource} names items that a stock server does not have: ${lacking.join(', ')}`;
    this.world.server.print(`^3[stand-ins] ${problem}. They work here; add them to your inventory's list.^7`);
  }

  readonly natives: Natives = {
    StandInStock: (_, kind) => table(Object.fromEntries(this.list(text(kind) as StockKind))),
    StandInLabel: (_, name) => this.#labelOf(text(name)),
    // A script may use items of its own. taskui has to find things as they are.
    StandInHasItem: ({ machine }, name) => {
      if (machine.invoker?.name === this.folder) return this.#labelOf(text(name)) !== undefined;
      this.noteItem(text(name));
      return true;
    },
  };
}
