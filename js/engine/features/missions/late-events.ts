import * as z from 'zod';
import { asKey } from '../../../shared/second-store';
import type { WallClock } from '../../ports';
import type { Records } from '../../storage/records';
import type { Expiries } from './expiries';
import { FORMAT, textOf } from './format';

const PREFIX = 'completed:';
const KEPT_MS = 7 * 24 * 3_600_000;

/** A mission, and until when its event waits. In Unix milliseconds. */
const record = z.object({ format: z.literal(FORMAT), missions: z.array(z.tuple([z.string(), z.number()])) });

type Entry = z.infer<typeof record>['missions'][number];

/** The `taskui:completed` events of characters who were away. */
export class LateEvents {
  constructor(
    private readonly records: Records,
    private readonly expiries: Expiries,
    private readonly clock: Pick<WallClock, 'unixMs'>,
  ) {
    expiries.handle(PREFIX, (key) => this.read(key).length === 0 && records.remove(key));
  }

  add(personKey: string, mission: string): void {
    const [key, until] = [PREFIX + asKey(personKey), this.clock.unixMs() + KEPT_MS];
    this.expiries.add(key, until);
    this.records.write(key, textOf({ missions: [...this.read(key), [mission, until]] }));
  }

  /** They are erased first, so that a crash cannot repeat them. */
  take(personKey: string): string[] {
    const key = PREFIX + asKey(personKey);
    const entries = this.read(key);
    if (entries.length > 0) this.records.remove(key);
    return entries.map(([mission]) => mission);
  }

  private read(key: string): Entry[] {
    const now = this.clock.unixMs();
    return this.records.read(key, record, FORMAT)?.missions.filter(([, until]) => until > now) ?? [];
  }
}
