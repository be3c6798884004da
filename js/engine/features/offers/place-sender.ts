import { DeferredJob } from '../../../core/scheduler';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import type { StartPlaces } from './start-places';
import { type Change, StartSet } from './start-sets';

/** What one tick may take. The last message can add 50 KB to the bytes, and after a restart the lists 200 KB. */
const MOST = { players: 256, bytes: 700_000, starts: 10_000 };

/** Keeps each game's start places up to date. It sends only what has changed, and spreads that over ticks. */
export class PlaceSender {
  private readonly unknown = new StartSet(undefined, true);
  private readonly sent = new WeakMap<Connection, StartSet>();
  private readonly stale = new Set<Connection>();
  /** Those who must be told the sum, even if nothing has changed. */
  private readonly unsure = new Set<Connection>();
  private readonly sending: DeferredJob;

  constructor(
    private readonly host: Pick<Host, 'roster' | 'scheduler' | 'ports' | 'request'>,
    private readonly places: StartPlaces,
  ) {
    this.sending = new DeferredJob(host.scheduler, () => this.send());
  }

  placesChanged(): void {
    for (const connection of this.host.roster.all()) this.stale.add(connection);
    this.sending.request();
  }

  playerChanged(connection: Connection): void {
    if (this.places.size === 0 && !this.sent.has(connection)) return;
    if (this.stale.size === 0) this.sending.request();
    this.stale.add(connection);
  }

  /** A game that has just started missed what it was sent before. It can tell by the sum, and then asks. */
  resynced(connection: Connection): void {
    if (this.sent.get(connection)?.sum) this.host.request(connection, 'sum');
    this.playerChanged(connection);
  }

  sendSum(connection: Connection): void {
    if (!this.sent.get(connection)?.sum) return;
    this.unsure.add(connection);
    this.playerChanged(connection);
  }

  sendAnew(connection: Connection): void {
    if (this.sent.has(connection)) this.sent.set(connection, this.unknown);
    this.playerChanged(connection);
  }

  private send(): void {
    // Asked for first, so that an error does not strand those who wait.
    this.sending.request();
    const { places, stale, sent } = this;
    const { transport } = this.host.ports;
    const batches = new Map<Change, Connection[]>();
    let [players, bytes] = [0, 0];
    places.work = 0;
    for (const connection of stale) {
      if (++players > MOST.players || bytes > MOST.bytes || places.work > MOST.starts) break;
      stale.delete(connection);
      const has = sent.get(connection) ?? places.none;
      const goal = connection.connected ? places.seenBy(connection) : has;
      const isUnsure = this.unsure.delete(connection) && connection.connected;
      if (has === goal && !isUnsure) continue;
      if (!has.knowsChangeTo(goal)) places.work += has.starts.size + goal.starts.size;
      const found = has.changeTo(goal);
      const change = isUnsure && !found.message ? goal.justTheSum : found;
      sent.set(connection, change.result);
      if (change.result !== goal) stale.add(connection);
      if (!change.message) continue;
      if (change.bytes === undefined) change.bytes = transport.send(change.message, [connection]);
      else if (!batches.get(change)?.push(connection)) batches.set(change, [connection]);
      bytes += change.bytes;
    }
    for (const [{ message }, to] of batches) if (message) transport.send(message, to);
    if (stale.size === 0) this.sending.cancel();
  }
}
