import { onLocal, onResource } from '../../js/cfx/events';
import { ownName } from '../../js/cfx/resources';
import { reasonOf } from '../../js/shared/console-text';
import type { Config } from '../../js/shared/convars';
import type { Good, GoodsServices, Holdings, Support } from '../../js/shared/holdings';
import type { Details } from '../frameworks/adapter';
import type { Located } from '../frameworks/locate';
import { type WalletPorts, Wallets } from '../frameworks/wallets';
import type { Inventory, InventoryItem, PlayerItems } from './adapter';
import { Catalogue } from './catalogue';
import { type Holder, type Place, PlayerHoldings } from './holdings';
import { LoadingWaits } from './loading-waits';
import { InventoryLocator } from './locate';
import { Transfers } from './transfers';

export interface GoodsPorts extends WalletPorts {
  found(): Located;
  /** Whether the framework's cash and bank can be moved. */
  money(): Support;
  isKnownAs(source: number, characterId: string): boolean;
  now(): number;
}

const DIRTY_ITEM = 'black_money';

/** Joins the framework's money and the inventory's items. */
export class Goods implements GoodsServices {
  private readonly wallets: Wallets;
  private readonly transfers = new Transfers();
  private readonly locator: InventoryLocator;
  private readonly waits: LoadingWaits;
  private catalogue: Catalogue | undefined;

  constructor(
    { inventory }: Pick<Config, 'inventory'>,
    private readonly ports: GoodsPorts,
  ) {
    this.wallets = new Wallets(ports);
    this.waits = new LoadingWaits(ports.now);
    this.locator = new InventoryLocator(inventory, {
      framework: () => ports.found().adapter.name,
      complain: ports.complain,
      onStop: () => this.transfers.inventoryStops(),
    });
    const forgetItems = (): void => {
      this.catalogue = undefined;
    };
    // Scripts add their items as they start.
    onResource('onResourceStart', forgetItems);
    onLocal('QBCore:Server:UpdateObject', forgetItems);
    onResource('onResourceStop', (resource) => resource === ownName() && this.reportUnanswered());
  }

  /** The framework has changed. */
  forget(): void {
    this.locator.forget();
    this.catalogue = undefined;
  }

  knowsItems(): boolean {
    return this.askCatalogue((catalogue) => catalogue.isComplete) ?? false;
  }

  findItem(names: readonly string[]): InventoryItem | undefined {
    const item = this.askCatalogue((catalogue) => catalogue.find(names));
    if (item) return item;
    const [name = ''] = names;
    return this.knowsItems() ? undefined : { name, label: name };
  }

  of(source: number, characterId: string | undefined): Holdings | undefined {
    const holder = this.holderOf(source, characterId);
    return holder && new PlayerHoldings(holder, this.wallets, this.transfers);
  }

  private holderOf(source: number, characterId: string | undefined): Holder | undefined {
    const { ports } = this;
    // Reading a player costs more than most inventories' calls, so it waits until something needs it.
    let read: { details: Details | undefined } | undefined;
    const details = (): Details | undefined => {
      read ??= { details: this.detailsOf(source, characterId) };
      return read.details;
    };
    // A framework that cannot be read is no obstacle where only an event is raised.
    const isUnread = !ports.found().core && ports.money() === 'none';
    const isThere = (): boolean => characterId === undefined || isUnread || details() !== undefined;
    const found = this.locator.find();
    this.locator.reportProblem();
    const readPlayer = (isAnew = false): unknown => (isAnew ? this.detailsOf(source, characterId) : details())?.player;
    const items = typeof found === 'object' ? (found.of(source, readPlayer) ?? 'none') : found;
    const isKnown = !read && characterId !== undefined && ports.isKnownAs(source, characterId);
    if (!isKnown && !isThere()) return undefined;
    return {
      ...{ source, details, isThere, items },
      inventory: typeof found === 'object' ? found.name : 'the inventory',
      reopen: (): PlayerItems | undefined => {
        const later = this.holderOf(source, characterId)?.items;
        return typeof later === 'object' ? later : undefined;
      },
      placeOf: (good) => this.placeOf(good),
      isLoading: (loaded) => this.waits.isLoading(characterId ?? source, loaded),
    };
  }

  private detailsOf(source: number, characterId: string | undefined): Details | undefined {
    const { ports } = this;
    try {
      const details = characterId === undefined ? undefined : ports.details(source);
      return details?.id === characterId ? details : undefined;
    } catch (error) {
      ports.complain(`${ports.found().adapter.name}: could not read a player's goods: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private placeOf(good: Good): Place {
    if (typeof good === 'object') return { item: good };
    const framework = this.ports.found().adapter.name;
    if (good === 'dirty' && framework !== 'esx') return this.placeOfItem(this.dirtyItem(framework === 'qbcore'));
    const support = this.ports.money();
    if (good === 'bank' || support === 'none') return { wallet: good, support };
    if (framework === 'ox') return this.placeOfItem(this.findItem(['money']));
    // Under ox_inventory a balance that finds no slot is taken back at the next sync.
    if (this.locator.isOxStopped) return { wallet: good, support: 'stopped' };
    const name = good === 'cash' ? 'money' : DIRTY_ITEM;
    return { wallet: good, support, item: this.inventory()?.holdsAccount?.(name) ? this.findItem([name]) : undefined };
  }

  private placeOfItem(item: InventoryItem | undefined): Place {
    return item ? { item } : { support: 'none' };
  }

  private dirtyItem(isQbCore: boolean): InventoryItem | undefined {
    const bills = isQbCore && this.inventory()?.keepsWorth && this.findItem(['markedbills']);
    return bills ? { ...bills, hasWorth: true } : this.findItem([DIRTY_ITEM]);
  }

  private inventory(): Inventory | undefined {
    const found = this.locator.find();
    return typeof found === 'object' ? found : undefined;
  }

  private askCatalogue<T>(ask: (catalogue: Catalogue) => T): T | undefined {
    const { ports } = this;
    const inventory = this.inventory();
    if (!inventory) return undefined;
    this.catalogue ??= new Catalogue(inventory, () => ports.found().core?.items?.(), ports.now);
    try {
      return ask(this.catalogue);
    } catch (error) {
      ports.complain(`${inventory.name}: could not read the server's items: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private reportUnanswered(): void {
    for (const { inventory, change, item, source, reason } of this.transfers.unanswered.keys()) {
      const what = `${change > 0 ? 'gave' : 'took'} ${Math.abs(change)} ${item.name}`;
      this.ports.complain(`taskui stopped before ${inventory} said whether it ${what}: player ${source} (${reason})`);
    }
  }
}
