import type * as z from 'zod';
import type { Scheduler } from '../../core/scheduler';
import type { CircuitBreaker } from '../circuit-breaker';
import { WriteBehind } from '../write-behind';
import { checked, parseJson } from './checked';
import type { Kvp } from './kvp';

/** Seldom enough not to switch storage off. */
const RETRY_MS = 30_000;

/** Features' small records, each written at once. What storage cannot take is kept here and tried again. */
export class Records {
  private readonly writer: WriteBehind<string | undefined>;

  constructor(
    scheduler: Scheduler,
    private readonly breaker: CircuitBreaker,
    private readonly kvp: Kvp,
  ) {
    this.writer = new WriteBehind(scheduler, breaker, kvp, { delayMs: 0, retryMs: RETRY_MS, workOf: () => 1 });
  }

  /** In order. */
  keys(prefix: string, most?: number): string[] {
    const keys = new Set(this.breaker.attempt(() => this.kvp.keys(prefix, most)));
    for (const [key, { value }] of this.writer.unwritten) {
      if (value === undefined) keys.delete(key);
      else if (key.startsWith(prefix)) keys.add(key);
    }
    return [...keys].sort();
  }

  /** It reads even while storage is switched off, since gates would open otherwise. */
  read<T>(key: string, schema: z.ZodType<T>, newestFormat: number): T | undefined {
    const parse = (text: string | undefined): T | undefined =>
      text ? checked(schema, parseJson(text), newestFormat) : undefined;
    const waiting = this.writer.unwritten.get(key);
    return waiting ? parse(waiting.value) : this.kvp.read(key, `the record under the key ${key}`, parse);
  }

  /** Gives whether storage has it now. */
  write(key: string, text: string): boolean {
    return this.writer.writeOrRetry(key, text);
  }

  remove(key: string): boolean {
    return this.writer.writeOrRetry(key, undefined);
  }
}
