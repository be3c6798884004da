import { DeferredJob, type Scheduler } from '../../../core/scheduler';
import type { Missions } from '../missions/missions';
import type { StartPlaces } from './start-places';

const MISSIONS_PER_TICK = 50;
/** An inventory may read its items from a database some time after it has started. */
const ITEMS_LATE_MS = 5000;

/**
 * Keeps the start places in step with the missions and the server's items. It is a tick behind, so that a resource
 * which restarts and defines the same missions changes nothing.
 */
export class PlaceUpdates {
  private readonly due = new Set<string>();
  private hasChanged = false;
  private readonly updating: DeferredJob;
  private readonly checkingLater: DeferredJob;

  constructor(
    scheduler: Scheduler,
    private readonly missions: Pick<Missions, 'catalogue' | 'lacksItems'>,
    private readonly places: StartPlaces,
    private readonly changed: () => void,
  ) {
    this.updating = new DeferredJob(scheduler, () => this.update());
    this.checkingLater = new DeferredJob(scheduler, () => this.checkAll());
    missions.catalogue.listen(({ name }) => this.check(name));
  }

  itemsMayHaveChanged(): void {
    this.checkAll();
    this.checkItemsLater();
  }

  checkItemsLater(): void {
    if (this.missions.catalogue.size > 0) this.checkingLater.request(ITEMS_LATE_MS);
  }

  private checkAll(): void {
    for (const { name, data } of this.missions.catalogue.all()) if (typeof data.startOn === 'object') this.check(name);
  }

  private check(name: string): void {
    this.due.add(name);
    this.updating.request();
  }

  private update(): void {
    const { due, missions } = this;
    if (due.size > MISSIONS_PER_TICK) this.updating.request();
    for (const name of [...due].slice(0, MISSIONS_PER_TICK)) {
      due.delete(name);
      const mission = missions.catalogue.find(name);
      const isOffered = typeof mission?.data.startOn === 'object' && !missions.lacksItems(mission);
      if (this.places.put(name, isOffered ? mission : undefined)) this.hasChanged = true;
    }
    if (due.size > 0 || !this.hasChanged) return;
    this.hasChanged = false;
    this.changed();
  }
}
