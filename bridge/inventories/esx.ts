import { fieldOf, functionOf } from '../frameworks/adapter';
import type { Inventory, PlayerItems } from './adapter';

/** ESX's own, and any that takes over the functions of its player object. */
export const esxInventory: Inventory = {
  name: "ESX's inventory",
  of(_source, readPlayer): PlayerItems | undefined {
    const [get, add, remove, canCarry, getWeight, getMaxWeight] = [
      ...['getInventoryItem', 'addInventoryItem', 'removeInventoryItem'],
      ...['canCarryItem', 'getWeight', 'getMaxWeight'],
    ].map((name) => functionOf(readPlayer(), name));
    if (!get || !add || !remove) return undefined;
    return {
      count: ({ name }) => fieldOf(get(name) ?? { count: 0 }, 'count'),
      hasRoom({ name }, amount): boolean {
        if (canCarry) return canCarry(name, amount) === true;
        // 1.1 has a limit for each item, and -1 for none.
        const held = get(name);
        const limit = Number(fieldOf(held, 'limit'));
        return !(limit >= 0 && Number(fieldOf(held, 'count')) + amount > limit);
      },
      space: () => ({ weight: Number(getMaxWeight?.()) - Number(getWeight?.()) }),
      add: ({ name }, amount) => add(name, amount),
      remove: ({ name }, amount) => remove(name, amount),
    };
  },
};
