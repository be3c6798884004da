import { DeferredJob, type Scheduler } from '../../../core/scheduler';
import type { WallClock } from '../../ports';
import type { Records } from '../../storage/records';

const PREFIX = 'expires:';
const DIGITS = 14;
const KEYS_PER_TICK = 50;

/**
 * Has stored records looked at again when they expire. Each gets a second key that starts with its time. KVP gives keys
 * in order, so only the first few are ever read, however many there are.
 */
export class Expiries {
  private readonly handlers = new Map<string, (key: string) => void>();
  private readonly sweeping: DeferredJob;
  private isOn = false;

  constructor(
    scheduler: Scheduler,
    private readonly records: Records,
    private readonly clock: Pick<WallClock, 'unixMs'>,
  ) {
    this.sweeping = new DeferredJob(scheduler, () => this.sweep());
  }

  /** `prune` removes what has expired of a record whose key starts with `prefix`. */
  handle(prefix: string, prune: (key: string) => void): void {
    this.handlers.set(prefix, prune);
  }

  add(key: string, at: number): void {
    this.records.write(`${PREFIX}${String(Math.ceil(at)).padStart(DIGITS, '0')}:${key}`, '1');
    if (this.isOn) this.sweeping.request(Math.max(at - this.clock.unixMs(), 0));
  }

  /** It runs only while a mission is defined. */
  setOn(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    if (isOn) this.sweeping.request();
    else this.sweeping.cancel();
  }

  private sweep(): void {
    const indexKeys = this.records.keys(PREFIX, KEYS_PER_TICK);
    for (const indexKey of indexKeys) {
      const wait = Number(indexKey.slice(PREFIX.length, PREFIX.length + DIGITS)) - this.clock.unixMs();
      if (wait > 0) {
        this.sweeping.request(wait);
        return;
      }
      const key = indexKey.slice(PREFIX.length + DIGITS + 1);
      for (const [prefix, prune] of this.handlers) if (key.startsWith(prefix)) prune(key);
      this.records.remove(indexKey);
    }
    if (indexKeys.length > 0) this.sweeping.request();
  }
}
