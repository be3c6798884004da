import type { Alarm } from '../../../core/scheduler';
import type { Reward } from '../../../shared/api/goods';
import { Refusal } from '../../../shared/api/reading';
import { quoted } from '../../../shared/console-text';
import type { Host } from '../../feature';
import type { Claim, Connection, Payee, Person, ServerList } from '../../model';
import { ATTACH_WITHIN_MS } from '../../owners/orphans';
import { namesInConsole } from '../../viewers/members';
import { amountsOf, draw, isMoney, sumOf, toDrawn } from '../goods/amounts';
import { DEBT_MS, type Debt, type Ledger } from '../goods/ledger';
import { passedTo } from '../goods/payees';
import type { Payments } from '../goods/payments';
import { reasonFor } from '../goods/service';
import type { StoredClaims } from '../goods/stored-claims';
import { wasTooFast } from './min-time';

const OWNER_WAIT_MS = 600_000;

/** Whether a member of a list that has just completed is paid for it. */
export type Earns = (list: ServerList, person: Person) => boolean;

export interface RewardParts
  extends Pick<Host, 'scheduler' | 'roster' | 'tell' | 'store' | 'ports' | 'log' | 'idPrefix' | 'words'> {
  ledger: Ledger;
  payments: Payments;
  storedClaims: StoredClaims;
  earns: Earns;
}

/**
 * Turns a completed list's reward into a debt, once. The order of writes is what keeps a crash from paying twice: the
 * outcome with its claim, then the debt under the claim's id, then the list without its claim. Only then does money move.
 */
export class Rewards {
  /** The lists whose claim waits for their owner. */
  private readonly waiting = new Map<ServerList, Alarm>();

  constructor(private readonly parts: RewardParts) {}

  set(list: ServerList, reward: Reward | undefined): boolean {
    if (list.outcome === 'failed') return false;
    if (list.outcome && !list.claim) {
      throw new Refusal(
        `list ${quoted(list.id)} has been settled: set its reward at the latest in onComplete, before any wait`,
      );
    }
    list.reward = reward;
    // What onComplete has changed or removed must not be paid after a crash.
    if (list.outcome) this.parts.store.storeNow(list);
    else this.parts.tell.stateChanged(list);
    // The wait may have ended while there was nothing to pay.
    if (this.waiting.has(list)) this.waitOn(list);
    return true;
  }

  /** For a restored list. */
  added(list: ServerList): void {
    const { claim } = list;
    // The server crashed between writing the debt and writing the list.
    if (claim && this.parts.ledger.debts.has(claim.id)) list.claim = undefined;
    else if (claim) this.waitOn(list);
  }

  decided(list: ServerList): void {
    if (list.outcome !== 'complete') return;
    const { scheduler, idPrefix } = this.parts;
    const payees: Payee[] = [];
    for (const [person, { watch }] of list.shownTo) {
      const { key, name, connection } = person;
      if (!watch && this.parts.earns(list, person)) payees.push({ key, name, source: connection?.source });
    }
    list.claim = { id: `${idPrefix}-${list.serial}`, payees, tookMs: scheduler.now() - list.createdAt };
    if (list.overdue.includes('outcome')) this.waitOn(list);
  }

  /** Destroying a list does not lose a reward that waits for its owner. */
  removed(list: ServerList): void {
    if (this.waiting.has(list)) this.settle(list);
  }

  personChanged(connection: Connection): void {
    this.changePayees((payees) => passedTo(connection, payees, this.parts.roster));
  }

  /** The deleted character still counts in a split. */
  characterReplaced(key: string): void {
    const isTheirs = (payee: Payee): boolean => payee.key === key;
    this.changePayees((payees) =>
      payees.some(isTheirs) ? payees.map((one) => (isTheirs(one) ? {} : one)) : undefined,
    );
  }

  private changePayees(change: (payees: Payee[]) => Payee[] | undefined): void {
    for (const list of this.waiting.keys()) {
      const payees = list.claim && change(list.claim.payees);
      if (!list.claim || !payees) continue;
      list.claim.payees = payees;
      this.parts.store.storeNow(list);
    }
  }

  private waitOn(list: ServerList): void {
    const { scheduler } = this.parts;
    const waitedMs = scheduler.now() - list.createdAt - (list.claim?.tookMs ?? 0);
    // An owner that has only just started gets its usual time to attach onComplete.
    const ms = list.overdue.includes('outcome') ? Math.max(OWNER_WAIT_MS - waitedMs, 2 * ATTACH_WITHIN_MS) : 0;
    // With no reward yet, a late onComplete may still set one.
    const settle = (): unknown => (list.reward || !list.overdue.includes('outcome')) && this.settle(list);
    scheduler.cancel(this.waiting.get(list));
    this.waiting.set(list, scheduler.after(ms, settle));
  }

  settle(list: ServerList): void {
    const { scheduler, ledger, payments, storedClaims, store, tell } = this.parts;
    const { claim, reward } = list;
    scheduler.cancel(this.waiting.get(list));
    this.waiting.delete(list);
    if (!claim) return;
    const isTooFast = wasTooFast(list, scheduler.now());
    if (isTooFast) this.explainTooFast(list, claim);
    const debt = reward && !isTooFast && this.debtOf(list, reward, claim);
    if (!debt) {
      list.claim = undefined;
      tell.stateChanged(list);
      return;
    }
    payments.dropExpired();
    ledger.put(debt, debt.payees);
    // Beside a stored list that has not completed, a stored debt would be owed a second time after a crash.
    if (!list.persist || storedClaims.hasOutcome(debt)) ledger.save(debt);
    list.claim = undefined;
    list.payment = { ...toDrawn(debt.share), debt: debt.id };
    const keys = new Set(claim.payees.map(({ key }) => key));
    for (const [{ key }, viewer] of list.shownTo) viewer.isPaid = keys.has(key);
    store.storeNow(list);
    payments.pay(debt);
  }

  /** Undefined when nothing is owed. */
  private debtOf(list: ServerList, reward: Reward, claim: Claim): Debt | undefined {
    const payees = claim.payees.filter(({ key, source }) => key !== undefined || source !== undefined);
    const shares = reward.split ? claim.payees.length : 1;
    const drawn = [...amountsOf(reward, draw)];
    const share = sumOf(drawn.map(([kind, amount]) => [kind, isMoney(kind) ? Math.floor(amount / shares) : amount]));
    if (payees.length === 0 || share.size === 0) return undefined;
    const [reason, expiresAt] = [reasonFor(list), this.parts.ports.clock.unixMs() + DEBT_MS];
    return { id: claim.id, list: list.id, reason, share, payees, paid: [], expiresAt, isSettled: !list.persist };
  }

  private explainTooFast(list: ServerList, { tookMs, payees }: Claim): void {
    const { log, tell } = this.parts;
    const words = this.parts.words();
    const minTime = list.reward?.minTime ?? 0;
    const [unit, count] = minTime % 60 === 0 ? [words.timeMinutes, minTime / 60] : [words.timeSeconds, minTime];
    list.unpaid = words.rewardTooFast.replace('{time}', unit.replace('{count}', `${count}`));
    tell.headerChanged(list, 'unpaid');
    if (payees.length === 0) return;
    const problem = `completed in ${Math.floor(tookMs / 1000)} s, under its minTime of ${minTime} s, so it pays nothing`;
    log.say(`${list.owner}: list ${quoted(list.id)} ${problem}. Members: ${namesInConsole(payees)}`);
  }
}
