// qb-inventory and its forks attach their functions to the player object. Before August 2022 qb-core had them itself.
import { findExport } from '../../js/cfx/resources';
import { sendToAll } from '../../js/cfx/server/network';
import { isPromise } from '../../js/shared/holdings';
import { fieldOf, functionOf } from '../frameworks/adapter';
import { entriesOf, type Inventory, type InventoryItem, type PlayerItems, resultsOf } from './adapter';

/** Every stock version has at least so many. */
const SLOTS = 40;

const amountIn = (slot: unknown): number => Number(fieldOf(slot, 'amount'));
const worthIn = (slot: unknown): number => amountIn(slot) * (Number(fieldOf(fieldOf(slot, 'info'), 'worth')) || 0);

/** Calls until one refuses or waits. The count then tells how far it came. */
function inTurn(times: number, call: (index: number) => unknown): unknown {
  for (let index = 0; index < times - 1; index++) {
    const answer = call(index);
    if (isPromise(answer)) return answer.then(() => undefined);
    if (answer === false) return false;
  }
  return call(times - 1);
}

/** `resource` is undefined for a fork whose name is not known. */
export function qbInventory(resource: string | undefined): Inventory {
  // These came with version 2, as did the notice's new name.
  const [canAdd, getSlots, getFreeWeight] = ['CanAddItem', 'GetSlots', 'GetFreeWeight'].map((name) =>
    resource ? findExport(resource, name) : undefined,
  );
  const notice = canAdd ? 'qb-inventory:client:ItemBox' : 'inventory:client:ItemBox';

  function of(source: number, readPlayer: (isAnew?: boolean) => unknown): PlayerItems | undefined {
    const functions = fieldOf(readPlayer(), 'Functions');
    const [add, remove, byName] = ['AddItem', 'RemoveItem', 'GetItemsByName'].map((name) =>
      functionOf(functions, name),
    );
    if (!add || !remove) return undefined;
    const freeSlots = (): unknown => resultsOf(getSlots?.(source))[1];

    function allSlots(): unknown[] {
      const data = fieldOf(readPlayer(true), 'PlayerData');
      // No count is better than a count of 0 for a player who has just left.
      if (!data) throw new Error('the character is not logged in');
      return entriesOf(fieldOf(data, 'items'));
    }

    function slotsOf({ name }: InventoryItem): unknown[] {
      if (!byName) return allSlots().filter((slot) => String(fieldOf(slot, 'name')).toLowerCase() === name);
      const slots = byName(name);
      if (isPromise(slots)) throw new Error('GetItemsByName waits');
      return entriesOf(slots);
    }

    function hasRoom(item: InventoryItem, amount: number): boolean | undefined {
      if (!canAdd) return undefined;
      const pieces = item.hasWorth ? 1 : amount;
      const [fits, why] = resultsOf(canAdd(source, item.name, pieces));
      if (item.isUnique || item.hasWorth) return fits === true && !(Number(freeSlots()) < pieces);
      // Older versions ask for a free slot even when the item would stack.
      return fits === true || (why === 'slots' && slotsOf(item).length > 0);
    }

    /** Stacking ignores a worth, so bills that could stack are given a slot of their own. */
    function addBills(item: InventoryItem, worth: number, reason: string): unknown {
      const used = item.isUnique ? [] : allSlots().map((slot) => Number(fieldOf(slot, 'slot')));
      const slot = Array.from({ length: SLOTS }, (_, index) => index + 1).find((number) => !used.includes(number));
      return slot !== undefined && add?.(item.name, 1, !item.isUnique && slot, { worth }, reason);
    }

    return {
      count: (item) => slotsOf(item).reduce((sum: number, slot) => sum + (item.hasWorth ? worthIn : amountIn)(slot), 0),
      hasRoom,
      space: () => ({ weight: getFreeWeight?.(source), slots: freeSlots() }),
      add(item, amount, reason): unknown {
        if (item.hasWorth) return addBills(item, amount, reason);
        // Any amount would go into one slot, also of weapons. No inventory has more slots than this.
        const times = item.isUnique ? Math.min(amount, 5 * SLOTS) : 1;
        return inTurn(times, () => add(item.name, item.isUnique ? 1 : amount, false, null, reason));
      },
      remove(item, amount, reason): unknown {
        let left = amount;
        const shares = slotsOf(item).flatMap((slot) => {
          const share = Math.min(left, amountIn(slot));
          left -= share;
          return share > 0 ? [[share, fieldOf(slot, 'slot')]] : [];
        });
        return left === 0 && inTurn(shares.length, (index) => remove(item.name, ...(shares[index] ?? []), reason));
      },
      notify({ data, hasWorth }, change): void {
        if (data)
          sendToAll(notice, [data, change > 0 ? 'add' : 'remove', hasWorth ? 1 : Math.abs(change)], [{ source }]);
      },
    };
  }

  return { name: resource ?? 'the inventory', keepsWorth: true, of };
}
