import type { Side } from '../host/manifest';
import type { Resource } from '../host/resource';
import type { Extension, Native } from '../host/world';
import { MODULES, readModule } from './modules';
import type { Stock } from './stock';

/** What the frameworks and inventories need of a simulator that has no other stand-ins. */
export class Cores implements Extension {
  /** The resources that are stood in for. */
  readonly names = new Set<string>();
  readonly #natives: ReadonlyMap<string, Native>;
  readonly #base = readModule('base');

  constructor(stock: Stock) {
    this.#natives = new Map(Object.entries({ ...MODULES, ...stock.natives }));
  }

  native(_side: Side, name: string): Native | undefined {
    return this.#natives.get(name);
  }

  luaPrelude({ name }: Resource): Buffer | undefined {
    return this.names.has(name) ? this.#base : undefined;
  }
}
