import { quoted } from '../../../shared/console-text';
import type { Goods } from '../../../shared/goods';
import type { Good, Holdings, Support } from '../../../shared/holdings';
import type { GoodsView } from '../../../shared/page';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { characterOf } from '../../viewers/members';
import { lacksCharacter } from '../../viewers/player-state';
import { type Amounts, entriesOf, isMoney, type Kind, mostOf, namesOf, sumOf } from './amounts';

export type GoodsWord = 'goodsNeeded' | 'goodsNoRoom' | 'goodsOwed' | 'goodsOwedNoRoom';

/** Turns what scripts name into what this server has, and into words. */
export class Stock {
  constructor(private readonly host: Pick<Host, 'ports' | 'log' | 'words'>) {}

  /** Undefined for an item that the server lacks. */
  goodOf(kind: Kind): Good | undefined {
    return isMoney(kind) ? kind : this.host.ports.characters().goods.findItem(namesOf(kind).split('|'));
  }

  goodsOf(kinds: Iterable<Kind>): Good[] {
    return [...kinds].flatMap((kind) => this.goodOf(kind) ?? []);
  }

  /** Undefined while the player has no character, or the framework cannot give it. */
  holdingsOf(connection: Connection): Holdings | undefined {
    const { ports } = this.host;
    if (!connection.connected || lacksCharacter(connection, ports)) return undefined;
    const character = connection.hasCharacter ? characterOf(connection.person.key) : undefined;
    return ports.characters().goods.of(connection.source, character);
  }

  /** With each item under the server's own name for it. */
  resolved(amounts: Amounts): Amounts {
    return sumOf(
      Array.from(amounts, ([kind, amount]): [Kind, number] => {
        const good = this.goodOf(kind);
        return [typeof good === 'object' ? `item:${good.name}` : kind, amount];
      }),
    );
  }

  /** The console says once why a good can never move on this server. */
  supportOf(holdings: Holdings, kind: Kind): Support | 'unknown' {
    const { log } = this.host;
    const good = this.goodOf(kind);
    const support = good ? holdings.support(good) : 'unknown';
    if (support === 'unknown') {
      const problem = `this server has no item ${quoted(namesOf(kind))}, so nobody has or gets it`;
      log.warnOnce(kind, `${problem}. Correct the name, or add the item to the inventory`);
    } else if (support === 'none' && (kind === 'cash' || kind === 'bank')) {
      const problem = 'this server has no framework money, so a reward only raises the event taskui:onReward';
      log.warnOnce('money', `${problem}, and no cash or bank is taken. On ox_core, set taskui:oxMoney true`);
    } else if (support === 'none') {
      const problem = 'no inventory was found, so items and dirty money are neither had nor given';
      const lack = kind === 'dirty' && this.host.ports.characters().goods.knowsItems();
      if (lack) log.warnOnce(kind, 'dirty money cannot be given without an inventory that has the item black_money');
      else log.warnOnce('inventory', `${problem}. Start one, or name yours in taskui:inventory`);
    }
    return support;
  }

  /** Undefined while no inventory can tell. */
  unknownItems(goods: Goods | undefined): string[] | undefined {
    const kinds = entriesOf(goods).flatMap(([kind]) => (isMoney(kind) ? [] : kind));
    if (kinds.length > 0 && !this.host.ports.characters().goods.knowsItems()) return undefined;
    return kinds.filter((kind) => !this.goodOf(kind)).map(namesOf);
  }

  viewOf(kind: Kind): Pick<GoodsView, 'kind' | 'label'> {
    if (isMoney(kind)) return { kind };
    const good = this.goodOf(kind);
    return { kind: 'item', label: typeof good === 'object' ? good.label : namesOf(kind).split('|')[0] };
  }

  describe(goods: Goods | undefined): GoodsView[] {
    return entriesOf(goods).flatMap(([kind, amount]) => {
      if (mostOf(amount) === 0) return [];
      return { ...this.viewOf(kind), ...(typeof amount === 'number' ? { min: amount, max: amount } : amount) };
    });
  }

  /** A sentence for the player: `You need: $250 (Bank), 2× Bandage`. */
  text(word: GoodsWord, amounts: Iterable<readonly [Kind, number]>): string {
    const words = this.host.words();
    const parts = Array.from(amounts, ([kind, amount]) => {
      if (isMoney(kind)) return `$${amount} (${words[kind]})`;
      return `${amount === 1 ? '' : `${amount}× `}${this.viewOf(kind).label}`;
    });
    return words[word].replace('{goods}', () => parts.join(', '));
  }
}
