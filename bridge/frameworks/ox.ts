import * as z from 'zod';
import { callExport } from '../../js/cfx/resources';
import type { Membership } from '../../js/shared/characters';
import { type Adapter, characterId, grade, type Handler, serverId, valuesOf } from './adapter';

const grades = z
  .union([z.record(z.string(), grade), z.tuple([]).transform((): Record<string, number> => ({}))])
  .nullish();
const oxPlayer = z.object({ source: serverId, charId: characterId });

/** ox_core has only groups, so each answers to `job` and to `gang`. The active one is on duty. */
function asMemberships(name: string, level: number, onDuty: boolean): Membership[] {
  return (['job', 'gang'] as const).map((kind) => ({ kind, name, grade: level, onDuty }));
}

const pickUp: Handler = (sink, player) => {
  const { source, charId } = oxPlayer.parse(player);
  const groups = Object.entries(grades.parse(callExport('ox_core', 'CallPlayer', source, 'getGroups')) ?? {});
  const active = groups.length > 0 && callExport('ox_core', 'CallPlayer', source, 'get', 'activeGroup');
  const memberships = groups.flatMap(([name, level]) => asMemberships(name, level, name === active));
  sink.loaded(source, charId, memberships);
};

export const ox: Adapter = {
  name: 'ox',
  resource: 'ox_core',
  localeConvar: 'ox:locale',
  events: {
    'ox:playerLoaded': (sink, source, _userId, charId) => pickUp(sink, { source, charId }),
    'ox:playerLogout': (sink, source) => sink.unloaded(serverId.parse(source)),
    'ox:setGroup': (sink, source, group, payload) => {
      const [name, level] = [z.string().parse(group), grade.nullish().parse(payload)];
      sink.regrouped(serverId.parse(source), (old) => {
        const onDuty = old.some((held) => held.name === name && held.onDuty);
        return [...old.filter((held) => held.name !== name), ...(level ? asMemberships(name, level, onDuty) : [])];
      });
    },
    'ox:setActiveGroup': (sink, source, group) => {
      const name = z.string().nullish().parse(group);
      sink.regrouped(serverId.parse(source), (old) => old.map((held) => ({ ...held, onDuty: held.name === name })));
    },
  },
  present: () =>
    valuesOf(callExport('ox_core', 'GetPlayers')).filter((player) => (player as { charId?: unknown }).charId),
  pickUp,
};
