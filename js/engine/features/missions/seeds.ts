import * as z from 'zod';
import { asKey } from '../../../shared/second-store';
import type { Person } from '../../model';
import type { WallClock } from '../../ports';
import { checksum } from '../../storage/checksum';
import type { Records } from '../../storage/records';
import type { Mission } from './definition';
import type { Expiries } from './expiries';
import { FORMAT, textOf } from './format';
import { endOf } from './periods';

const PREFIX = 'drawn:';
/** When the period that began with the first draw ends, in Unix milliseconds. */
const record = z.object({ format: z.literal(FORMAT), until: z.number() });

const keyOf = (mission: string, { key = '' }: Person): string => `${PREFIX}${JSON.stringify(mission)}:${asKey(key)}`;

/** Numbers from 0 to 1 that follow from a text. */
function randomFrom(text: string): () => number {
  let state = checksum(text, 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Under `oncePer` a character's draw stays the same for the period, so that quitting is no way to an easier one. */
export class Seeds {
  constructor(
    private readonly records: Records,
    private readonly expiries: Expiries,
    private readonly clock: Pick<WallClock, 'unixMs'>,
  ) {
    expiries.handle(PREFIX, (key) => this.storedEnd(key) || records.remove(key));
  }

  randomFor({ name, data: { oncePer } }: Mission, person: Person): () => number {
    if (!oncePer || person.key === undefined) return Math.random;
    let random: (() => number) | undefined;
    return () => {
      const end = (): number => endOf(oncePer, this.clock.unixMs());
      // A day or a week is known by its end. A number of seconds begins with the first draw, and so is stored.
      random ??= randomFrom(
        `${name} ${person.key} ${typeof oncePer === 'number' ? this.keptEnd(keyOf(name, person), end()) : end()}`,
      );
      return random();
    };
  }

  private storedEnd(key: string): number | undefined {
    const until = this.records.read(key, record, FORMAT)?.until ?? 0;
    return until > this.clock.unixMs() ? until : undefined;
  }

  private keptEnd(key: string, until: number): number {
    const stored = this.storedEnd(key);
    if (stored) return stored;
    this.expiries.add(key, until);
    this.records.write(key, textOf({ until }));
    return until;
  }
}
