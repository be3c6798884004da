import { findExport } from '../../js/cfx/resources';
import { isPromise } from '../../js/shared/holdings';
import { type Inventory, resultsOf } from './adapter';

export const EXPORTS = ['CountItem', 'CanAddItem', 'AddItem', 'RemoveItem'];

/** A resource of the server's own, or undefined if it lacks one of the four exports. */
export function resourceInventory(resource: string): Inventory | undefined {
  const [count, canAdd, add, remove] = EXPORTS.map((name) => findExport(resource, name));
  if (!count || !canAdd || !add || !remove) return undefined;
  return {
    name: resource,
    hasUnlistedItems: true,
    of: (source) => ({
      count: ({ name }) => resultsOf(count(source, name))[0] ?? 0,
      hasRoom({ name }, amount): boolean | undefined {
        const answer = canAdd(source, name, amount);
        if (!isPromise(answer)) return Boolean(resultsOf(answer)[0]);
        answer.catch(() => undefined);
        return undefined;
      },
      add: ({ name }, amount) => add(source, name, amount),
      remove: ({ name }, amount) => remove(source, name, amount),
    }),
  };
}
