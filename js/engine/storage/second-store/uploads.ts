import { Job, type Queue } from './queue';
import { listText } from './rows';
import { Place, type Shelf } from './shelf';

interface Upload {
  place: Place;
  job: Job;
}

/** Copies each list's record from KVP to the store. A change is only a mark: the text is read when it is sent. */
export class Uploads {
  private readonly uploads = new Map<string, Upload>();
  /** The lists of which the store is behind, and whether each has changed since it was last sent. */
  private readonly behind = new Map<string, boolean>();

  constructor(
    private readonly shelf: Shelf,
    private readonly queue: Queue,
    private readonly recordOf: (id: string) => string | undefined,
  ) {}

  get waitingIds(): Iterable<string> {
    return this.behind.keys();
  }

  changed(id: string): void {
    this.behind.set(id, true);
    this.queue.add(this.uploadOf(id).job);
  }

  /** Takes the names of the list's rows from a read, newest first. */
  found(id: string, names: string[], isUpToDate: boolean): void {
    this.shelf.found(this.uploadOf(id).place, names, isUpToDate);
    if (!isUpToDate) this.changed(id);
  }

  ended(id: string): void {
    const upload = this.uploads.get(id);
    if (!upload) return;
    this.uploads.delete(id);
    this.behind.delete(id);
    this.queue.cancel(upload.job);
    this.shelf.vacate(upload.place);
  }

  private uploadOf(id: string): Upload {
    const known = this.uploads.get(id);
    if (known) return known;
    const place = new Place();
    const job = new Job((stamp) => {
      const record = this.recordOf(id);
      if (record === undefined) return undefined;
      this.behind.set(id, false);
      return this.shelf.save(place, listText(stamp, record), () => this.behind.get(id) || this.behind.delete(id));
    });
    this.uploads.set(id, { place, job });
    return { place, job };
  }
}
