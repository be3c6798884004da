// A mission as `Define` keeps it.

import { CALLBACKS } from '../../../shared/api/fields';
import type { MissionData } from '../../../shared/api/mission';
import type { Pose } from '../../../shared/api/poses';
import type { Objective } from '../../../shared/api/records';
import type { Goods } from '../../../shared/goods';
import type { GoodsService } from '../goods/service';

export type MissionObjective = Objective & Partial<MissionData['objectives'][number][1]>;
export type MissionObjectives = [key: number, objective: MissionObjective][];

export interface Mission {
  name: string;
  owner: string;
  /** Where it was defined, if that is known. */
  file?: string;
  data: MissionData;
}

export const MISSION_CALLBACKS = [...CALLBACKS, 'canStart'] as const;

export const titleOf = ({ name, data }: Mission): string => data.title || name;

/** A choice of `oneOf` has the fields beside that `oneOf`, unless it has its own. */
export const merged = (shared: Partial<MissionObjective>, choice: Pick<MissionObjective, 'id'>): MissionObjective =>
  ({
    ...shared,
    ...Object.fromEntries(Object.entries(choice).filter(([, value]) => value !== undefined)),
  }) as MissionObjective;

/** Every objective that a run could have, with its path in the definition. */
export function objectivesOf({ objectives }: { objectives: MissionObjectives }): [path: string, MissionObjective][] {
  return objectives.flatMap(([key, { oneOf, id, pick, ...shared }]): [string, MissionObjective][] => {
    const path = `objectives[${key}]`;
    return (
      oneOf?.map(([at, choice]) => [`${path}.oneOf[${at}]`, merged(shared, choice)]) ?? [
        [path, { id, pick, ...shared }],
      ]
    );
  });
}

/** All the goods that it names, each with its path. */
export function goodsOf(data: MissionData): [path: string, Goods][] {
  const ofObjectives = objectivesOf(data).flatMap(([path, objective]) =>
    (['requires', 'takes', 'gives'] as const).map((field) => [`${path}.${field}`, objective[field]] as const),
  );
  const own = (['requires', 'takes', 'reward'] as const).map((field) => [field, data[field]] as const);
  return [...own, ...ofObjectives].flatMap(([path, goods]): [string, Goods][] => (goods ? [[path, goods]] : []));
}

export const lacksItems = ({ data }: Mission, goods: Pick<GoodsService, 'unknownItems'>): boolean =>
  goodsOf(data).some(([, named]) => goods.unknownItems(named)?.length);

/** Where its key starts it: at each site that has a `start`, and at the `coords` of `startOn`. */
export function startsOf({ data: { startOn, sites = {} } }: Mission): { key?: string; pose: Pose }[] {
  if (typeof startOn !== 'object') return [];
  const ofSites = Object.entries(sites).flatMap(([key, { start }]) => (start ? { key, pose: start } : []));
  return startOn.coords ? [...ofSites, { pose: startOn.coords }] : ofSites;
}
