import { findExport } from '../../js/cfx/resources';
import { readConvar } from '../../js/cfx/server/convars';
import { fieldOf } from '../frameworks/adapter';
import { entriesOf, type Inventory, type InventoryItem, itemOf, resultsOf } from './adapter';

/** ox_inventory, or undefined if this resource does not have its exports. */
export function oxInventory(resource: string): Inventory | undefined {
  const [items, getItem, canCarry, add, remove, getInventory, canCarryWeight, getSlots, search] = [
    ...['Items', 'GetItem', 'CanCarryItem', 'AddItem', 'RemoveItem'],
    ...['GetInventory', 'CanCarryWeight', 'GetItemSlots', 'Search'],
  ].map((name) => findExport(resource, name));
  if (!items || !getItem || !canCarry || !add || !remove) return undefined;
  const accounts = readConvar('inventory:accounts', '["money"]');

  function count(source: number, { name, hasWorth }: InventoryItem): unknown {
    if (!hasWorth) return getItem?.(source, name, null, true);
    const worthOf = (slot: unknown): number =>
      Number(fieldOf(slot, 'count')) * (Number(fieldOf(fieldOf(slot, 'metadata'), 'worth')) || 0);
    return entriesOf(search?.(source, 'slots', name)).reduce((sum: number, slot) => sum + worthOf(slot), 0);
  }

  return {
    name: resource,
    keepsWorth: search !== undefined,
    // Its ESX bridge adds black_money to those of the convar.
    holdsAccount: (name) => name === 'black_money' || accounts.includes(name),
    findItem(wanted): InventoryItem | undefined {
      const data = items(wanted);
      const name = fieldOf(data, 'name');
      return typeof name === 'string' ? itemOf(name, data, fieldOf(data, 'stack') === false) : undefined;
    },
    of: (source) => ({
      count: (item) => count(source, item),
      hasRoom: ({ name, hasWorth }, amount) =>
        (hasWorth ? canCarry(source, name, 1, { worth: amount }) : canCarry(source, name, amount)) === true,
      space: ({ name }) => ({
        weight: resultsOf(canCarryWeight?.(source, 0))[1],
        slots: resultsOf(getSlots?.(source, name))[2],
      }),
      add: ({ name, hasWorth }, amount) =>
        hasWorth ? add(source, name, 1, { worth: amount }) : add(source, name, amount),
      remove: ({ name }, amount) => remove(source, name, amount),
      // It ends a login by setting the cash to what it was before it asked its database, which would undo a payment.
      isLoading: () => getInventory?.(source) === false,
    }),
  };
}
