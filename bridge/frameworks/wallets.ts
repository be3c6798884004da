import { onResource } from '../../js/cfx/events';
import { ownName } from '../../js/cfx/resources';
import { reasonOf } from '../../js/shared/console-text';
import { isPromise, type Money, notMoved, type Transfer, type TransferAnswer } from '../../js/shared/holdings';
import type { Details } from './adapter';

/** From here up, a number reaches Lua as a float. */
const FIRST_FLOAT = 2 ** 31;
const REFUSED = 'the framework, or a hook in it, refused';
const THREW = 'the framework raised an error';

export interface Payment {
  source: number;
  characterId: string;
  wallet: Money;
  /** Below 0 to take money. */
  change: number;
  reason: string;
}

export interface WalletPorts {
  /** Reads the player anew. Undefined from the event of a logout. */
  details(source: number): Details | undefined;
  complain(text: string): void;
}

/** Moves money, with one call of the framework for each payment, whatever comes of it. */
export class Wallets {
  private readonly unanswered = new Set<Payment>();

  constructor(private readonly ports: WalletPorts) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      for (const { characterId, wallet, change, reason } of this.unanswered) {
        const what = change > 0 ? `paid ${change} ${wallet} to` : `took ${-change} ${wallet} from`;
        ports.complain(`taskui stopped before the framework said whether it ${what} ${characterId} (${reason})`);
      }
    });
  }

  balanceIn(details: Details | undefined, wallet: Money): number | undefined {
    try {
      return details?.wallet(wallet)?.balance;
    } catch {
      return undefined;
    }
  }

  /** `fresh` is the player as just read, which spares reading them again. */
  move(payment: Payment, fresh?: Details): TransferAnswer {
    const { source, characterId, change } = payment;
    if (!Number.isInteger(change) || Math.abs(change) >= FIRST_FLOAT)
      return notMoved(`${change} is no amount of money`);
    try {
      const details = fresh ?? this.ports.details(source);
      return details?.id === characterId ? this.call(payment, details) : notMoved('that character is not logged in');
    } catch (error) {
      return notMoved(`the player could not be read: ${reasonOf(error)}`);
    }
  }

  private call(payment: Payment, details: Details): TransferAnswer {
    const { change, reason } = payment;
    const wallet = details.wallet(payment.wallet);
    if (!wallet) return notMoved(`the character has no ${payment.wallet} account`);
    const move = change > 0 ? wallet.add : wallet.remove;
    // ESX takes any amount, and QBCore lets the bank go below 0.
    if (!move || (change < 0 && (wallet.balance ?? 0) < -change)) return notMoved('the player has too little');
    const moved: Transfer = { moved: Math.abs(change) };
    // ESX answers nothing, and an error can come after the money has moved. Then the balance tells.
    const judge = (answer: unknown): Transfer => {
      if (typeof answer === 'boolean') return answer ? moved : notMoved(REFUSED);
      return this.balanceOf(payment) === wallet.balance ? notMoved('the balance did not change') : moved;
    };
    const judgeError = (): Transfer => {
      const balance = this.balanceOf(payment);
      if (balance === undefined) return { ...notMoved(`${THREW}, and the money may have moved`), isUncertain: true };
      return balance === wallet.balance ? notMoved(THREW) : moved;
    };
    try {
      const answer = move(Math.abs(change), reason);
      if (!isPromise(answer)) return judge(answer);
      this.unanswered.add(payment);
      return Promise.resolve(answer)
        .then(judge, judgeError)
        .finally(() => this.unanswered.delete(payment));
    } catch {
      // The framework prints its error. The one that FiveM throws here does not hold it.
      return judgeError();
    }
  }

  private balanceOf({ source, characterId, wallet }: Payment): number | undefined {
    try {
      const details = this.ports.details(source);
      return details?.id === characterId ? this.balanceIn(details, wallet) : undefined;
    } catch {
      return undefined;
    }
  }
}
