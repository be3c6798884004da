// A framework's money and an inventory's items, as the engine sees them.
import type { Good, GoodsServices, Support, Transfer, TransferAnswer } from '../../js/shared/holdings';

/** One change to what a character holds. `account` is also an item's name, and a removal's amount is below 0. */
export interface Paid {
  character: string;
  account: string;
  amount: number;
  reason: string;
}

/** `held` is by character and good, as `a bread`, and stands for the framework's database. */
export const fakeInventory = (held: Map<string, number>) => ({
  held,
  inventory: 'ready' as Support,
  /** The server's items, with their labels. */
  items: { bread: 'Bread', ore: 'Iron ore', pickaxe: 'Pickaxe' } as Record<string, string>,
  /** How many items in all each character can hold. One who is not named has no limit. */
  room: new Map<string, number>(),
  /** An old inventory cannot be asked for room. */
  tellsRoom: true,
  /** Takes the place of a change, and may make it. */
  intercept: (_payment: Paid, change: () => Transfer): TransferAnswer => change(),
});

interface State extends ReturnType<typeof fakeInventory> {
  payments: Paid[];
  hasCharacters: boolean;
  money: Support;
  loading: Set<number>;
  refuse(payment: Paid): string | undefined;
}

const nameOf = (good: Good) => (typeof good === 'object' ? good.name : good);

export function fakeGoods(state: State, characterOf: (source: number) => string | undefined): GoodsServices {
  const knowsItems = () => state.inventory === 'ready';
  return {
    knowsItems,
    findItem(names) {
      const name = names.map((one) => one.toLowerCase()).find((one) => one in state.items);
      if (knowsItems()) return name === undefined ? undefined : { name, label: state.items[name] };
      return { name: names[0], label: names[0] };
    },
    of(source, id) {
      const character = characterOf(source) ?? '';
      if (id !== undefined && id !== character) return undefined;
      const count = (name: string) => state.held.get(`${character} ${name}`) ?? 0;
      const free = () =>
        (state.room.get(character) ?? Infinity) - Object.keys(state.items).reduce((sum, name) => sum + count(name), 0);
      function move(good: Good, amount: number, reason: string) {
        const payment = { character, account: nameOf(good), amount, reason };
        return state.intercept(payment, () => {
          const isPossible =
            amount < 0 ? count(payment.account) >= -amount : typeof good === 'string' || amount <= free();
          const problem = isPossible ? state.refuse(payment) : 'refused';
          if (problem) return { moved: 0, problem };
          state.payments.push(payment);
          state.held.set(`${character} ${payment.account}`, count(payment.account) + amount);
          return { moved: Math.abs(amount) };
        });
      }
      return {
        support(good) {
          if (good !== 'cash' && good !== 'bank') return state.inventory;
          return state.hasCharacters ? state.money : 'none';
        },
        isLoading: () => state.loading.has(source),
        count: (good) => count(nameOf(good)),
        hasRoom(quantities) {
          const pieces = quantities.reduce((sum, { good, amount }) => sum + (typeof good === 'object' ? amount : 0), 0);
          return pieces === 0 || (state.tellsRoom ? pieces <= free() : undefined);
        },
        add: ({ good, amount }, reason) => move(good, amount, reason),
        remove: ({ good, amount }, reason) => move(good, -amount, reason),
      };
    },
  };
}
