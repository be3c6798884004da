import type { Goods } from '../../../shared/goods';
import type { Holdings, Quantity } from '../../../shared/holdings';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { type Amounts, type Kind, largest } from './amounts';
import type { Payments } from './payments';
import type { Stock } from './stock';

export interface Trade {
  requires?: Goods;
  takes?: Goods;
  gives?: Goods;
}

/** Whether a player has what is asked, and room for what is given. Each check gives a text for the player if not. */
export class Checks {
  constructor(
    private readonly host: Pick<Host, 'words' | 'log'>,
    private readonly stock: Stock,
    private readonly payments: Payments,
  ) {}

  refusalOf(connection: Connection, { requires, takes, gives }: Trade): string | undefined {
    const [needed, given] = [this.neededFor(requires, takes), this.stock.resolved(largest(gives))];
    if (needed.size + given.size === 0) return undefined;
    const holdings = this.stock.holdingsOf(connection);
    if (!holdings) return this.unavailable;
    const refusal = this.lackIn(holdings, needed) ?? this.roomIn(holdings, given, connection);
    // An inventory that has not loaded the player has neither items nor room.
    const isLoading = refusal && holdings.isLoading(this.stock.goodsOf([...needed.keys(), ...given.keys()]));
    return isLoading ? this.unavailable : refusal;
  }

  private get unavailable(): string {
    return this.host.words().goodsUnavailable;
  }

  /** One pickaxe is enough for a step that requires it and may break it. */
  private neededFor(requires: Goods | undefined, takes: Goods | undefined): Amounts {
    const needed = new Map(this.stock.resolved(largest(requires)));
    for (const [kind, amount] of this.stock.resolved(largest(takes))) {
      needed.set(kind, Math.max(amount, needed.get(kind) ?? 0));
    }
    return needed;
  }

  private lackIn(holdings: Holdings, needed: Amounts): string | undefined {
    const { stock, host } = this;
    const lacking: [Kind, number][] = [];
    for (const [kind, amount] of needed) {
      const [support, good] = [stock.supportOf(holdings, kind), stock.goodOf(kind)];
      if (support === 'stopped') return this.unavailable;
      const count = good && support === 'ready' ? holdings.count(good) : 0;
      if (count === undefined) {
        const cause = "A count must be given at once, which ox_core's bank cannot do";
        host.log.warnOnce(
          `count ${kind}`,
          `a player's ${kind} could not be counted, so it cannot be asked for. ${cause}`,
        );
        return this.unavailable;
      }
      if (count < amount) lacking.push([kind, amount]);
    }
    return lacking.length > 0 ? stock.text('goodsNeeded', lacking) : undefined;
  }

  private roomIn(holdings: Holdings, given: Amounts, connection: Connection): string | undefined {
    const { stock, payments } = this;
    const quantities = new Map<Kind, Quantity>();
    for (const [kind, amount] of given) {
      const [support, good] = [stock.supportOf(holdings, kind), stock.goodOf(kind)];
      if (!good || support === 'stopped') return this.unavailable;
      if (support === 'ready') quantities.set(kind, { good, amount });
    }
    const hasRoom = holdings.hasRoom([...quantities.values()]);
    if (hasRoom) return undefined;
    // Where an inventory cannot tell, what it would not take before is the sign that it is full.
    const owed =
      hasRoom === undefined ? stock.resolved(payments.owedTo(connection, ({ rest }) => rest !== undefined)) : undefined;
    const tooMany = [...quantities].filter(([kind, quantity]) =>
      owed ? owed.has(kind) : !holdings.hasRoom([quantity]),
    );
    if (owed && tooMany.length === 0) return undefined;
    if (owed) payments.retrySoon(connection, 0);
    const named = tooMany.length > 0 ? tooMany : [...quantities].filter(([kind]) => kind !== 'bank');
    return stock.text(
      'goodsNoRoom',
      named.map(([kind, { amount }]) => [kind, amount]),
    );
  }
}
