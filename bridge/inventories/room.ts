import type { InventoryItem, PlayerItems } from './adapter';
import { countIn } from './transfers';

export type Load = [item: InventoryItem, amount: number];

/** An inventory answers for one item at a time, so what several need together is added up here. */
export function hasRoomFor(items: PlayerItems, loads: readonly Load[]): boolean | undefined {
  const answers = loads.map(([item, amount]) => items.hasRoom(item, amount));
  if (answers.includes(false)) return false;
  if (answers.includes(undefined)) return undefined;
  const [first, second] = loads;
  if (!first || !second || !items.space) return true;
  let [weight, slots] = [0, 0];
  for (const [item, amount] of loads) {
    const pieces = item.hasWorth ? 1 : amount;
    weight += (item.weight ?? 0) * pieces;
    if (item.isUnique || item.hasWorth) slots += pieces;
    else if (!countIn(items, item)) slots++;
  }
  const free = items.space(first[0]);
  const exceeds = (needed: number, most: unknown): boolean => needed > 0 && typeof most === 'number' && needed > most;
  return !exceeds(weight, free.weight) && !exceeds(slots, free.slots);
}
