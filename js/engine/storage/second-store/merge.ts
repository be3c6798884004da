import type { Registry } from '../../../core/registry';
import type { ServerList } from '../../model';
import type { WriteBehind } from '../../write-behind';
import type { Archive } from '../archive';
import type { Entry, RowWriter } from './row-writer';
import { holds, type ListRow, newestFirst, recordOf, type Tombstone } from './rows';
import type { Snapshot, Work } from './snapshot';
import type { SyncState } from './sync-state';
import type { Takeover } from './takeover';
import type { Tombstones } from './tombstones';

export interface MergeNeeds {
  run: string;
  /** Lists with this serial or a higher one were made in this run. */
  firstSerial: number;
  registry: Registry<ServerList>;
  archive: Archive;
  stored: WriteBehind<ServerList | undefined>;
  takeover: Takeover;
  syncState: SyncState;
  tombstones: Tombstones;
  writer: RowWriter;
  entryOf(id: string): Entry;
}

/** Decides for each list whether KVP or the store has the newer state, and brings the other up to date. */
export function* merge(needs: MergeNeeds, snapshot: Snapshot): Work {
  const { registry, archive, stored, takeover, syncState, tombstones, writer, firstSerial } = needs;
  registry.skipTo(snapshot.highestSerial);
  const localLists = registry.all();
  const serials = new Set(localLists.map((list) => list.serial));
  // If KVP is older than every page that the store still has, a list with no row there has ended.
  let hasMissedTombstones = !!syncState.lastRead && snapshot.pages.length > 0 && snapshot.unreadable.length === 0;
  for (const { page, name, tombstones: all } of snapshot.pages) {
    for (const tombstone of all) syncState.acceptIfNew(tombstone, name);
    hasMissedTombstones &&= page > 0 && all.every((tombstone) => syncState.acceptIfNew(tombstone));
    yield 100 * all.length;
  }
  for (const [id, rows] of snapshot.lists) yield mergeList(id, rows.sort(newestFirst));
  for (const { id, persist } of localLists) yield persist && !snapshot.lists.has(`${id}`) ? mergeList(`${id}`, []) : 0;

  /** Gives the cost in characters. A list that comes back costs more, since it is also built and written. */
  function mergeList(id: string, rows: ListRow[]): number {
    stored.writeNow(id);
    // KVP has a record that was not loaded, such as one from a newer taskui. Both copies stay as they are.
    if (!registry.find(id)?.persist && archive.read(id) !== undefined && !archive.wasDamaged(id)) return 0;
    const tombstone = snapshot.tombstones.get(id);
    const newest = rows[0] && rows[0].revision >= (tombstone?.revision ?? 0) ? rows[0] : undefined;
    const storeWins = newest ? restoreIfNewer(id, newest) : destroyIfEnded(registry.find(id), tombstone);
    stored.writeNow(id);

    const names = rows.map((row) => row.name);
    const record = registry.find(id)?.persist ? archive.read(id) : undefined;
    if (record === undefined) {
      if (newest && (tombstones.pending.get(id) ?? -1) < newest.serial) tombstones.add(id, newest.serial);
      writer.delete(names);
    } else writer.adopt(needs.entryOf(id), names, !storeWins && !!newest && holds(newest, record));
    return (storeWins ? 5 : 1) * (record?.length ?? 0);
  }

  function restoreIfNewer(id: string, row: ListRow): boolean {
    const { serial } = row;
    const local = registry.find(id);
    const isLostHere = archive.wasDamaged(id) && row.run !== needs.run && (!local || local.serial >= firstSerial);
    if (!syncState.acceptIfNew(row, row.name) && !isLostHere) return false;
    // From this serial up, a list here is the stored one, or was made by a script that could not see the stored one.
    const sameListFrom = Math.min(serial, firstSerial);
    if ((tombstones.pending.get(id) ?? -1) >= sameListFrom) return false;

    if (local) serials.delete(local.serial);
    const record = { ...recordOf(row), serial: serials.has(serial) ? registry.nextSerial : serial };
    serials.add(record.serial);
    if (local) {
      const isProvisional = local.serial > serial || local.serial >= firstSerial;
      takeover.replace(local, record, { isProvisional, sharesOutcome: local.serial >= sameListFrom });
    } else takeover.restore(record);
    return true;
  }

  function destroyIfEnded(local: ServerList | undefined, tombstone: Tombstone | undefined): boolean {
    if (!local?.persist || local.serial >= firstSerial) return false;
    const hasEnded = tombstone
      ? syncState.acceptIfNew(tombstone) && local.serial <= tombstone.serial
      : hasMissedTombstones;
    if (hasEnded) takeover.destroy(local);
    return hasEnded;
  }
}
