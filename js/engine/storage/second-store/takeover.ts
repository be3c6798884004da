import type { Core } from '../../../core/core';
import { CALLBACKS } from '../../../shared/api/records';
import type { ServerList } from '../../model';
import type { Orphans } from '../../owners/orphans';
import type { WallClock } from '../../ports';
import { covers } from '../../viewers/group-rules';
import type { ListRecord } from '../record';
import type { Restorer } from '../restore';
import { liveViewers } from '../save';

/** How a list here relates to the stored one with its id. */
export interface Kinship {
  /** A script made it because the stored one was missing. Otherwise it came from an older KVP. */
  isStandIn: boolean;
  /** Scripts that heard of its outcome must not hear of another. */
  sharesOutcome: boolean;
}

function audienceOf(stored: ListRecord, local: ServerList, isStandIn: boolean, now: number): Partial<ListRecord> {
  const viewers = liveViewers(local, now);
  // Only a viewer who was named since the server started is known by a server id.
  if (!isStandIn) return { viewers: [...stored.viewers, ...viewers.filter((one) => one.knownAs !== undefined)] };
  const added = local.groups.filter((rule) => !stored.groups.some((known) => covers(known, rule)));
  return {
    viewers: [...stored.viewers, ...viewers],
    groups: [...stored.groups, ...added],
    everyone: stored.everyone || local.everyone,
  };
}

/** Brings a stored list into a server that is already running. */
export class Takeover {
  constructor(
    private readonly core: Pick<Core<ServerList>, 'registry' | 'callbacks' | 'progress'>,
    private readonly restorer: Restorer,
    private readonly orphans: Orphans,
    private readonly clock: WallClock,
  ) {}

  restore(record: ListRecord): ServerList {
    return this.restorer.restore({ ...record, persist: true }, () => false);
  }

  /** To scripts it is the same list all along, so they hear nothing. */
  replace(local: ServerList, record: ListRecord, { isStandIn, sharesOutcome }: Kinship): void {
    const { registry, callbacks, progress } = this.core;
    const audience = audienceOf(record, local, isStandIn, this.clock.now());
    const { outcome, failReason } = local;
    const takesOutcome = sharesOutcome && outcome !== undefined && record.outcome === undefined;
    const attached = CALLBACKS.flatMap((name) => (local.callbacks[name] ? { name, ref: local.callbacks[name] } : []));

    for (const { ref } of attached) callbacks.scripts.hold(ref);
    registry.discard(local);
    const list = this.restore({ ...record, ...audience, ...(takesOutcome && { outcome, failReason }) });
    for (const { name, ref } of attached) list.callbacks[name] = ref;
    if (takesOutcome) progress.setAutoClose(list, list.autoClose ?? local.autoClose);
    if (attached.length > 0) this.orphans.adopt(list);
  }
}
