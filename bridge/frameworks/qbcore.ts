import * as z from 'zod';
import { callExport } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import { type Adapter, characterId, grade, type Handler, serverId, valuesOf } from './adapter';

function group(kind: Membership['kind']): z.ZodType<Membership> {
  const level = z.union([grade, z.object({ level: grade }).transform((held) => held.level)]);
  return z
    .object({ name: z.string(), grade: level.nullish(), onduty: z.boolean().nullish() })
    .transform((held) => ({ kind, name: held.name, grade: held.grade ?? 0, onDuty: held.onduty ?? false }));
}

const job = group('job');
const gang = group('gang');
const playerData = z.object({ source: serverId, citizenid: characterId, job: job.nullish(), gang: gang.nullish() });

/** Duty belongs to the job, and counts for the gang as well. */
function withDuty(memberships: readonly Membership[], onDuty?: boolean): Membership[] {
  const duty = onDuty ?? memberships.some((held) => held.kind === 'job' && held.onDuty);
  return memberships.map((held) => ({ ...held, onDuty: duty }));
}

const replace =
  (schema: z.ZodType<Membership>): Handler =>
  (sink, source, payload) => {
    const held = schema.parse(payload);
    sink.regrouped(serverId.parse(source), (old) => withDuty([...old.filter(({ kind }) => kind !== held.kind), held]));
  };

export function readPlayerData(payload: unknown): { source: number; citizenid: string; memberships: Membership[] } {
  const { source, citizenid, job, gang } = playerData.parse(payload);
  return { source, citizenid, memberships: withDuty([job, gang].flatMap((held) => held ?? [])) };
}

export const dataOf = (player: unknown): unknown => (player as { PlayerData?: unknown } | null)?.PlayerData;

const pickUp: Handler = (sink, payload) => {
  const { source, citizenid, memberships } = readPlayerData(payload);
  sink.loaded(source, citizenid, memberships);
};

export const qbcore: Adapter = {
  name: 'qbcore',
  resource: 'qb-core',
  localeConvar: 'qb_locale',
  events: {
    // Not QBCore:Server:OnPlayerLoaded, which the client sends.
    'QBCore:Server:PlayerLoaded': (sink, player) => pickUp(sink, dataOf(player)),
    'QBCore:Server:OnPlayerUnload': (sink, source) => sink.unloaded(serverId.parse(source)),
    'QBCore:Server:OnJobUpdate': replace(job),
    'QBCore:Server:OnGangUpdate': replace(gang),
    'QBCore:Server:SetDuty': (sink, source, payload) => {
      const onDuty = z.boolean().parse(payload);
      sink.regrouped(serverId.parse(source), (old) => withDuty(old, onDuty));
    },
  },
  present(): unknown[] {
    // The filter spares copying every item and vehicle. Older versions ignore it.
    const core = callExport('qb-core', 'GetCoreObject', ['Functions']) as { Functions: { GetQBPlayers(): unknown } };
    return valuesOf(core.Functions.GetQBPlayers()).map(dataOf);
  },
  pickUp,
};
