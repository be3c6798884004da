import type { Core } from '../../../core/core';
import type { Log } from '../../../core/log';
import { CALLBACKS } from '../../../shared/api/fields';
import { quoted } from '../../../shared/console-text';
import type { ListEvents } from '../../events';
import type { ServerList } from '../../model';
import type { Orphans } from '../../owners/orphans';
import type { WallClock } from '../../ports';
import { covers } from '../../viewers/group-rules';
import { namesInConsole } from '../../viewers/members';
import type { ListRecord } from '../record';
import type { Restorer } from '../restore';
import { viewerRecords } from '../save';

/** How a list here relates to the stored one with its id. */
export interface Relation {
  /** A script made it because the stored one was missing. Otherwise it came from an older KVP. */
  isProvisional: boolean;
  /** Scripts that heard of its outcome must not hear of another. */
  sharesOutcome: boolean;
}

function audienceOf(stored: ListRecord, local: ServerList, isProvisional: boolean, now: number): Partial<ListRecord> {
  // As in any later `Show`, one without options keeps the role or the watching that was stored.
  const viewers = viewerRecords(local, now).map((one) => {
    const known = one.key === undefined ? undefined : stored.viewers.find(({ key }) => key === one.key);
    const { role, watch } = (one.role === undefined && one.watch === undefined && known) || one;
    return { ...one, role, watch, isPaid: one.isPaid || known?.isPaid };
  });
  // Only a viewer who was named since the server started is known by a server id.
  if (!isProvisional) return { viewers: [...stored.viewers, ...viewers.filter((one) => one.knownAs !== undefined)] };
  const added = local.groups.filter((rule) => !stored.groups?.some((known) => covers(known, rule)));
  return {
    viewers: [...stored.viewers, ...viewers],
    groups: [...(stored.groups ?? []), ...added],
    everyone: stored.everyone || local.everyone,
    everyonePart: local.everyonePart ?? stored.everyonePart,
    hasParts: stored.hasParts || local.hasParts,
  };
}

/** Brings a stored list into a server that is already running. */
export class Takeover {
  constructor(
    private readonly core: Pick<Core<ServerList>, 'registry' | 'callbacks' | 'outcomes' | 'play'>,
    private readonly restorer: Restorer,
    private readonly orphans: Orphans,
    private readonly clock: WallClock,
    private readonly log: Log,
    private readonly tell: ListEvents,
  ) {}

  restore(record: ListRecord): ServerList {
    return this.restorer.restore({ ...this.withoutClaim(record), persist: true }, () => false);
  }

  /** For a list that has ended on another machine, which paid its reward. */
  destroy(local: ServerList): void {
    local.claim = undefined;
    this.core.registry.destroy(local);
  }

  /** To scripts it is the same list all along, so they hear nothing. */
  replace(local: ServerList, record: ListRecord, { isProvisional, sharesOutcome }: Relation): void {
    const { registry, callbacks, outcomes, play } = this.core;
    const audience = audienceOf(record, local, isProvisional, this.clock.now());
    const { outcome, isOver, failReason, failCause, claim, reward, payment, unpaid, ownedEntities } = local;
    const takesOutcome = sharesOutcome && outcome !== undefined && record.outcome === undefined;
    const attached = CALLBACKS.flatMap((name) => (local.callbacks[name] ? { name, ref: local.callbacks[name] } : []));

    for (const { ref } of attached) callbacks.scripts.hold(ref);
    // Discarding it must neither pay its reward nor delete its entities.
    local.claim = local.ownedEntities = undefined;
    registry.discard(local);
    const ending = takesOutcome && { outcome, isOver, failReason, failCause, claim, reward, payment, unpaid };
    const merged = { ...this.withoutClaim(record), ...audience, ...ending, ownedEntities, persist: true };
    const list = this.restorer.restore(merged, () => false);
    for (const { name, ref } of attached) list.callbacks[name] = ref;
    if (takesOutcome) {
      list.autoClose ??= local.autoClose;
      outcomes.armClosing(list);
    }
    if (attached.length === 0) return;
    this.orphans.adopt(list);
    this.tell.restored(list, []);
    play.change(list);
  }

  /** The machine that stored a claim may have paid it before the store heard of that. */
  private withoutClaim(record: ListRecord): ListRecord {
    const { id, claim, reward } = record;
    if (claim && reward && claim.payees.length > 0) {
      const problem = 'came back from the second store and is not paid, because it may have been paid already';
      this.log.say(
        `the reward of list ${quoted(id)} ${problem}: ${JSON.stringify(reward)} for ${namesInConsole(claim.payees)}`,
      );
    }
    return { ...record, claim: undefined };
  }
}
