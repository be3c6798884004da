import type { Scheduler } from '../../core/scheduler';
import type { CircuitBreaker } from '../circuit-breaker';
import type { Copies } from '../copies';
import type { ServerList } from '../model';
import type { Archive } from './archive';
import type { Kvp } from './kvp';
import { Records } from './records';

/** Storage, as features use it. */
export interface Store {
  breaker: CircuitBreaker;
  kvp: Kvp;
  records: Records;
  /** Stores a `persist` list without the usual delay. False if storage is behind. */
  storeNow(list: ServerList): boolean;
  /** Writes any change that waits for this id, an end too. False if storage is behind. */
  flush(id: string): boolean;
  /** The record that a crash would leave of a list. May throw. */
  recordOf(id: string): string | undefined;
}

export function createStore(
  scheduler: Scheduler,
  breaker: CircuitBreaker,
  kvp: Kvp,
  archive: Archive,
  copies: Copies,
): Store {
  return {
    ...{ breaker, kvp, records: new Records(scheduler, breaker, kvp) },
    storeNow: (list) => copies.storeNow(list),
    flush: (id) => copies.inStorage.tryNow(id),
    recordOf: (id) => archive.read(id),
  };
}
