import * as z from 'zod';
import { callExport } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import { type Adapter, characterId, grade, serverId, valuesOf } from './adapter';

// Versions without duty have everyone on it.
const job = z
  .object({ name: z.string(), grade: grade.nullish(), onDuty: z.boolean().nullish() })
  .transform((held): Membership[] => [
    { kind: 'job', name: held.name, grade: held.grade ?? 0, onDuty: held.onDuty ?? true },
  ]);

const xPlayer = z.object({ identifier: characterId, job: job.nullish() });

const loaded: Adapter['pickUp'] = (sink, source, player) => {
  const { identifier, job } = xPlayer.parse(player);
  sink.loaded(serverId.parse(source), identifier, job ?? []);
};

export const esx: Adapter = {
  name: 'esx',
  resource: 'es_extended',
  localeConvar: 'esx:locale',
  events: {
    'esx:playerLoaded': loaded,
    'esx:playerDropped': (sink, source) => sink.unloaded(serverId.parse(source)),
    'esx:setJob': (sink, source, held) => {
      const memberships = job.parse(held);
      sink.regrouped(serverId.parse(source), () => memberships);
    },
  },
  present(): unknown[] {
    const shared = callExport('es_extended', 'getSharedObject') as { GetExtendedPlayers(): unknown };
    return valuesOf(shared.GetExtendedPlayers());
  },
  pickUp: (sink, player) => loaded(sink, (player as { source?: unknown }).source, player),
};
