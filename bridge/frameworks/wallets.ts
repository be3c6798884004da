import { onResource } from '../../js/cfx/events';
import { findExport, ownName } from '../../js/cfx/resources';
import type { Account, PaymentAnswer } from '../../js/shared/characters';
import { reasonOf } from '../../js/shared/console-text';
import type { Details } from './adapter';
import type { SweepPorts } from './sweep';

/** From here up, a number reaches Lua as a float. */
const FIRST_FLOAT = 2 ** 31;
const INVENTORY_WAIT_MS = 30_000;
const REFUSED = 'the framework, or a hook in it, refused';
const THREW = 'the framework raised an error';

export interface Payment {
  source: number;
  characterId: string;
  account: Account;
  amount: number;
  reason: string;
}

export interface WalletPorts extends Pick<SweepPorts, 'now'> {
  /** Reads the player anew. Undefined from the event of a logout. */
  details(source: number): Details | undefined;
  complain(text: string): void;
}

/** ox_inventory ends a login by setting the cash to what it was before it asked its database, which would undo a payment. */
function isInventoryLoading(source: number): boolean {
  try {
    return findExport('ox_inventory', 'GetInventory')?.(source) === false;
  } catch {
    return false;
  }
}

/** A Lua function that waits gives a promise, which is no instance of this runtime's. */
const isPromise = (answer: unknown): answer is Promise<unknown> =>
  typeof (answer as Partial<Promise<unknown>> | null | undefined)?.then === 'function';

/** Moves money, with one call of the framework for each payment, whatever comes of it. */
export class Wallets {
  private readonly unanswered = new Set<Payment>();
  /** By character: since when cash has waited for the inventory. */
  private readonly waitingSince = new Map<string, number>();

  constructor(private readonly ports: WalletPorts) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      for (const { characterId, account, amount, reason } of this.unanswered) {
        ports.complain(
          `taskui stopped before the framework said whether it paid ${amount} ${account} to ${characterId} (${reason})`,
        );
      }
    });
  }

  canPay(source: number, characterId: string, hasCash: boolean): boolean {
    const now = this.ports.now();
    try {
      if (this.ports.details(source)?.id !== characterId) return false;
    } catch {
      // `pay` says what is wrong.
      return true;
    }
    if (!hasCash) return true;
    // What is left of earlier logins.
    for (const [id, since] of this.waitingSince) if (now - since > 2 * INVENTORY_WAIT_MS) this.waitingSince.delete(id);
    if (!isInventoryLoading(source)) {
      this.waitingSince.delete(characterId);
      return true;
    }
    const since = this.waitingSince.get(characterId) ?? now;
    this.waitingSince.set(characterId, since);
    return now - since >= INVENTORY_WAIT_MS;
  }

  pay(payment: Payment): PaymentAnswer {
    const { source, characterId, amount } = payment;
    if (!Number.isInteger(amount) || amount < 0 || amount >= FIRST_FLOAT) return `${amount} is no amount of money`;
    // ESX throws for 0.
    if (amount === 0) return undefined;
    try {
      const details = this.ports.details(source);
      return details?.id === characterId ? this.add(payment, details) : 'that character is not logged in';
    } catch (error) {
      return `the player could not be read: ${reasonOf(error)}`;
    }
  }

  private add(payment: Payment, details: Details): PaymentAnswer {
    const wallet = details.wallet(payment.account);
    if (!wallet) return `the character has no ${payment.account} account`;
    // ESX answers nothing, and an error can come after the money has moved. Then the balance tells.
    const judge = (answer: unknown): string | undefined => {
      if (typeof answer === 'boolean') return answer ? undefined : REFUSED;
      return this.balanceOf(payment) === wallet.balance ? 'the balance did not change' : undefined;
    };
    const judgeError = (): string | undefined => {
      const balance = this.balanceOf(payment);
      if (balance === undefined) return `${THREW}, and the money may have moved`;
      return balance === wallet.balance ? THREW : undefined;
    };
    try {
      const answer = wallet.add(payment.amount, payment.reason);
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

  private balanceOf({ source, characterId, account }: Payment): number | undefined {
    try {
      const details = this.ports.details(source);
      return details?.id === characterId ? details.wallet(account)?.balance : undefined;
    } catch {
      return undefined;
    }
  }
}
