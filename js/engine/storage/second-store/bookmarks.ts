import * as z from 'zod';
import { asKey } from '../../../shared/second-store';
import type { Storage } from '../../ports';
import type { Stamp } from './rows';

const RUN = 'second:run:';
const READ = 'second:read:';

/** Clears the revisions of writes that an earlier run sent, and that have not landed yet. */
const REVISION_GAP = 100_000;

const lastRead = z.object({ format: z.literal(1), revision: z.int(), upTo: z.int(), skipped: z.array(z.string()) });
type LastRead = z.infer<typeof lastRead>;

/** A damaged one is as good as none: the store then counts as the newer copy. */
function parseLastRead(text: string | undefined): LastRead | undefined {
  try {
    return lastRead.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/** What one read of the store may ask of this KVP's past. */
export interface Knowledge {
  hasReadBefore: boolean;
  /** Whether KVP holds what was stamped so, or something later. `name` is the row's. */
  knows(stamp: Stamp, name?: string): boolean;
}

/** Keeps in KVP which of a store's rows it has written or taken in, so that a copy of KVP carries its own age. */
export class Bookmarks {
  private readonly readKey: string;
  private revision = 0;

  constructor(
    private readonly storage: Storage,
    readonly run: string,
    store: string,
    key: string,
  ) {
    this.readKey = `${READ}${asKey(store)}/${asKey(key)}`;
  }

  /** For what is about to be copied out of KVP. */
  stamp(): Stamp {
    this.storage.write(RUN + this.run, String(++this.revision));
    return { run: this.run, revision: this.revision };
  }

  knowledge(): Knowledge {
    const read = parseLastRead(this.storage.read(this.readKey));
    const skipped = new Set(read?.skipped);
    const sent = new Map<string, number>();
    const lastSentBy = (run: string): number => {
      const revision = sent.get(run) ?? Number(this.storage.read(RUN + asKey(run)) ?? -1);
      sent.set(run, revision);
      return revision;
    };
    return {
      hasReadBefore: read !== undefined,
      knows: ({ run, revision }, name = '') =>
        revision <= lastSentBy(run) || (read !== undefined && revision <= read.upTo && !skipped.has(name)),
    };
  }

  /** KVP has taken in the rows of other runs up to `takenUpTo`, but for those that could not be read. */
  finishRead(takenUpTo: number, skipped: string[], highestRevision: number, unixMs: number): void {
    const before = parseLastRead(this.storage.read(this.readKey));
    this.revision = Math.max(unixMs, Math.max(this.revision, highestRevision, before?.revision ?? 0) + REVISION_GAP);
    const read: LastRead = {
      format: 1,
      revision: this.revision,
      upTo: Math.max(takenUpTo, before?.upTo ?? 0),
      skipped,
    };
    this.storage.write(this.readKey, JSON.stringify(read));
  }
}
