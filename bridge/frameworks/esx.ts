import * as z from 'zod';
import { askByEvent, type Foreign } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import { type Adapter, type Character, characterId, functionOf, grade, withDuty, withMembership } from './adapter';

// Versions without duty have everyone on it.
function group(kind: Membership['kind']): z.ZodType<Membership> {
  return z
    .object({ name: z.string(), grade: grade.nullish(), onDuty: z.boolean().nullish() })
    .transform((held) => ({ kind, name: held.name, grade: held.grade ?? 0, onDuty: held.onDuty ?? true }));
}

const job = group('job');
const gang = group('gang');
// Only forks have `job2`, and some keep an empty table there, or a shape of their own.
const xPlayer = z.object({ identifier: characterId, job: job.nullish(), job2: gang.nullish().catch(undefined) });

/** A function of its own, so that what it returns keeps no other part of the xPlayer alive. */
const jobReader = (getJob: Foreign) => (): Membership => job.parse(getJob());

function characterOf(player: unknown): Character | undefined {
  if (!player) return undefined;
  const { identifier, job, job2 } = xPlayer.parse(player);
  const getJob = functionOf(player, 'getJob');
  const memberships = withDuty([job, job2].flatMap((held) => held ?? []));
  return { id: identifier, memberships, readJob: getJob && jobReader(getJob) };
}

export const esx: Adapter = {
  name: 'esx',
  resources: ['es_extended'],
  localeConvar: 'esx:locale',
  events: {
    'esx:playerLoaded': (source, player) => ({ kind: 'login', source, claim: () => characterOf(player) }),
    'esx:playerDropped': (source) => ({ kind: 'logout', source }),
    'esx:setJob': (source, given) => ({
      kind: 'job',
      source,
      claim: (held) => held && withMembership(held, job.parse(given)),
    }),
    'esx:setJob2': (source, given) => ({
      kind: 'change',
      source,
      claim: (held) => held && withMembership(held, gang.parse(given)),
    }),
  },
  open(exported) {
    // The export comes first, because some versions that have it answer the event with an error.
    const shared = exported('getSharedObject')?.() ?? askByEvent('esx:getSharedObject');
    const getPlayer = functionOf(shared, 'GetPlayerFromId');
    return getPlayer && { read: (source) => characterOf(getPlayer(source)) };
  },
};
