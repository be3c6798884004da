import type { Adapter, OpenFramework } from './adapter';
import { coreOf, qbcore } from './qbcore';

/** Qbox raises QBCore's events, and its players have the same shape. */
export const qbox: Adapter = {
  name: 'qbox',
  resources: ['qbx_core', 'qb-core'],
  localeConvar: 'ox:locale',
  hasMoney: true,
  downIn: ['state bag', 'metadata'],
  events: qbcore.events,
  open(exported) {
    // qb-core and ox_core export a GetPlayer too, but neither of these. The first came with 1.18.
    const getPlayer = (exported('GetPlayersData') ?? exported('AddPlayerToJob')) && exported('GetPlayer');
    const groups: OpenFramework['groups'] = () => ({ job: exported('GetJobs')?.(), gang: exported('GetGangs')?.() });
    return getPlayer && coreOf(getPlayer, { groups });
  },
};
