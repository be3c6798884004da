import type { Host } from '../../feature';
import type { Debt } from './ledger';

function claimIn(record: string | undefined): unknown {
  try {
    return JSON.parse(record ?? '{}').claim?.id;
  } catch {
    return undefined;
  }
}

/** What a crash would leave of a debt's list. It reads storage, because memory may be ahead of that since an earlier run. */
export class StoredClaims {
  constructor(private readonly host: Pick<Host, 'store' | 'core' | 'tell'>) {}

  /** Whether the list could not complete again. */
  hasOutcome(debt: Debt): boolean {
    return this.hasClaim(debt) || this.host.store.flush(String(debt.list));
  }

  /** Whether the list could not owe its reward again. */
  isSettled(debt: Debt): boolean {
    if (debt.isSettled) return true;
    const id = String(debt.list);
    const list = this.host.core.registry.find(id);
    if (list && this.hasClaim(debt)) this.host.tell.stateChanged(list);
    debt.isSettled = this.host.store.flush(id) && this.hasClaim(debt) === false;
    return debt.isSettled;
  }

  /** Undefined when storage cannot be read. */
  private hasClaim({ id, list }: Debt): boolean | undefined {
    return this.host.store.breaker.attempt(() => claimIn(this.host.store.recordOf(String(list))) === id);
  }
}
