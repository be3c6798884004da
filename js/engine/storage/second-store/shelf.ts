import type { SecondStore } from '../../../shared/second-store';
import { type Errand, Job, type Queue } from './queue';

/** Rows of a place that are remembered for deletion. Any others are found by the next read. */
const MOST_OLD_NAMES = 4;

/** The rows that hold one list, or one page of endings. */
export class Place {
  /** A row that may be overwritten, because no earlier write to it can still land. */
  name: string | undefined;
  /** Rows to delete once a newer one has been saved. */
  oldNames: string[] = [];
  isVacated = false;
}

/**
 * Names, saves and deletes rows. A write that failed, or that an earlier run sent, may still land, so its name is never
 * used again: all that it can do is leave a row with an old revision.
 */
export class Shelf {
  private readonly deletions = new Map<string, Job>();
  private namesMade = 0;

  constructor(
    private readonly store: SecondStore,
    private readonly key: string,
    private readonly run: string,
    private readonly queue: Queue,
  ) {}

  get deletionsWaiting(): number {
    return this.deletions.size;
  }

  save(place: Place, text: string, saved: () => void): Errand {
    const name = place.name ?? `${this.run}-${(++this.namesMade).toString(36)}`;
    place.name = undefined;
    return {
      characters: text.length,
      send: (done) => this.store.save(this.key, name, text, done),
      settled: (succeeded) => {
        if (place.isVacated) this.delete([name]);
        else if (succeeded) {
          place.name = name;
          this.delete(place.oldNames.splice(0));
          saved();
        } else if (place.oldNames.push(name) > MOST_OLD_NAMES) place.oldNames.splice(1, 1);
      },
      late: () => {
        if (!place.oldNames.includes(name)) this.delete([name]);
      },
    };
  }

  /** Takes what a read found, newest first. Unless the newest is up to date, all stay until the next save. */
  found(place: Place, names: string[], isUpToDate: boolean): void {
    place.name = undefined;
    place.oldNames = isUpToDate ? names.slice(0, 1) : names;
    if (isUpToDate) this.delete(names.slice(1));
  }

  vacate(place: Place): void {
    place.isVacated = true;
    this.delete([...place.oldNames.splice(0), ...(place.name === undefined ? [] : [place.name])]);
  }

  delete(names: string[]): void {
    for (const name of names) {
      const job = this.deletions.get(name) ?? this.deletionOf(name);
      this.deletions.set(name, job);
      this.queue.add(job);
    }
  }

  /** Before a read, which finds every row that is still there. */
  forgetDeletions(): void {
    for (const job of this.deletions.values()) this.queue.cancel(job);
    this.deletions.clear();
  }

  private deletionOf(name: string): Job {
    return new Job(() => ({
      characters: 0,
      send: (done) => this.store.remove(this.key, name, done),
      settled: (succeeded) => succeeded && this.deletions.delete(name),
    }));
  }
}
