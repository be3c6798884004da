// What a mission's data alone shows to be a probable mistake.

import type { Goods } from '../goods';
import { isEmpty } from './goods';
import type { Reading } from './reading';
import type { ListData, Objective } from './records';

const DAY_SECONDS = 24 * 3600;

type Sites = Record<string, Record<string, unknown>>;

interface MissionObjective extends Objective {
  places?: unknown[];
  oneOf?: [key: number, choice: MissionObjective][];
}

/** The part of a mission that is looked at here. */
interface MissionData extends Pick<ListData, 'maxTime' | 'persist'> {
  objectives: [key: number, objective: MissionObjective][];
  reward?: Goods;
  cooldown?: number;
  sites?: Sites;
}

function warnOfNoPlace(objective: MissionObjective, path: (string | number)[], sites: Sites, at: Reading): void {
  for (const [key, choice] of objective.oneOf ?? []) warnOfNoPlace(choice, [...path, 'oneOf', key], sites, at);
  const { id, coords, places, entity, netId, oneOf } = objective;
  if (coords || places || entity || netId || oneOf || Object.values(sites).some((site) => Array.isArray(site[id])))
    return;
  const field = objective.arriveWithin ? 'arriveWithin' : objective.interact && 'interact';
  const text =
    'has no place: give the objective coords, places or an entity. If it has coords, check the spelling of their value';
  // Each of these objectives needs its own cure.
  if (field) at.warn(text, { about: [...path, field], topic: `no place ${id}` });
}

export function warnOfSlips(mission: MissionData, at: Reading): void {
  const { reward, cooldown, maxTime = 0, persist } = mission;
  if (reward && isEmpty(reward))
    at.warn('pays nothing: write reward = { cash = 500 }, or remove it', { about: ['reward'] });
  if (cooldown === 0)
    at.warn('of 0 still means one run at a time: remove it to allow any number', { about: ['cooldown'] });
  if (maxTime > DAY_SECONDS && !persist) {
    at.warn('is more than a day, and a server restart ends the run: add persist = true', { about: ['maxTime'] });
  }
  for (const [key, objective] of mission.objectives)
    warnOfNoPlace(objective, ['objectives', key], mission.sites ?? {}, at);
}
