import { callExport } from '../../js/cfx/resources';
import { type Adapter, serverId, valuesOf } from './adapter';
import { dataOf, qbcore, readPlayerData } from './qbcore';

/** Qbox raises QBCore's events, and one more. */
export const qbox: Adapter = {
  ...qbcore,
  name: 'qbox',
  resource: 'qbx_core',
  localeConvar: 'ox:locale',
  events: {
    ...qbcore.events,
    // The only sign that a job or gang was taken away, and it does not say what replaced it.
    'qbx_core:server:onGroupUpdate': (sink, source) => {
      const player = callExport('qbx_core', 'GetPlayer', serverId.parse(source));
      if (!player) return;
      const read = readPlayerData(dataOf(player));
      sink.regrouped(read.source, () => read.memberships);
    },
  },
  present: () => valuesOf(callExport('qbx_core', 'GetPlayersData')),
};
