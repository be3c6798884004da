// A mission as `Define` keeps it, and the list that a run of it gets.

import type { Task } from '../../../core/model';
import { planTasks } from '../../../core/plan';
import { CALLBACKS } from '../../../shared/api/fields';
import type { MissionData } from '../../../shared/api/mission';
import { Refusal } from '../../../shared/api/reading';
import type { ListData, Objectives } from '../../../shared/api/records';
import type { Goods } from '../../../shared/goods';
import { LIMITS } from '../../../shared/limits';
import { rulesOf } from '../../viewers/group-rules';
import type { GoodsService } from '../goods/service';

export type MissionObjective = MissionData['objectives'][number][1];

export interface Mission {
  name: string;
  owner: string;
  /** Where it was defined, if that is known. */
  file?: string;
  data: MissionData;
}

export const MISSION_CALLBACKS = [...CALLBACKS, 'canStart'] as const;

const RUN = { autoClose: 8, failWhenEmpty: 600, failWhenEmptyIfPersistent: 7 * 24 * 3600 };

export const titleOf = ({ name, data }: Mission): string => data.title || name;

/** Every objective that a run could have, with its path in the definition. */
export function objectivesOf({ objectives }: Pick<MissionData, 'objectives'>): [path: string, MissionObjective][] {
  return objectives.map(([key, objective]) => [`objectives[${key}]`, objective]);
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

/** Each of `count` numbers from 0 to `below`, at most once. */
function drawn(count: number, below: number): number[] {
  const left = Array.from({ length: below }, (_, index) => index);
  return Array.from({ length: count }, () => left.splice(Math.floor(Math.random() * left.length), 1)[0] as number);
}

/** Gives each objective that has `places` its own. `places` has their numbers, from 1, by objective. */
function withPlaces({ objectives }: MissionData): { objectives: Objectives; places: Map<string, number> } {
  const picked = objectives.flatMap(([key, objective]): [Objectives[number], number | undefined][] => {
    const { places, pick, id } = objective;
    if (!places) return [[[key, objective], undefined]];
    return drawn(pick ?? 1, places.length).map((place, index) => [
      [key, { ...objective, id: pick ? `${id}.${index + 1}` : id, coords: places[place] }],
      place + 1,
    ]);
  });
  return {
    objectives: picked.map(([objective]) => objective),
    places: new Map(picked.flatMap(([[, { id }], place]) => (place ? [[`${id}`, place]] : []))),
  };
}

export function listDataOf({ data }: Mission): { list: ListData; places: Map<string, number> } {
  const { objectives, places } = withPlaces(data);
  const list = {
    ...data,
    objectives,
    failOnTimeout: data.failOnTimeout ?? true,
    autoClose: data.autoClose ?? RUN.autoClose,
    failWhenEmpty: data.failWhenEmpty ?? (data.persist ? RUN.failWhenEmptyIfPersistent : RUN.failWhenEmpty),
  };
  return { list, places };
}

function checkPlaces({ objectives }: MissionData): void {
  for (const [key, { id, places, pick, coords }] of objectives) {
    const refuse = (problem: string): never => {
      throw new Refusal(`objectives[${key}].${problem}`);
    };
    if (places?.length === 0) refuse('places must have at least one place');
    if (places && coords) refuse('places cannot be used with coords: a run takes its coords from places');
    if (pick && pick > (places?.length ?? 0))
      refuse(`pick must be at most the number of places, ${places?.length ?? 0} (got ${pick})`);
    if (pick && [...`${id}.${pick}`].length > LIMITS.idLength) refuse('id is too long to take the numbers of pick');
  }
}

/** Refuses whatever would go wrong only at a start. Gives the objectives of a run, for a look at them. */
export function checkMission(name: string, data: MissionData): Task[] {
  if (data.objectives.length === 0) throw new Refusal('objectives must have at least one objective');
  if (data.only) rulesOf(data.only, 'only');
  if (data.except) rulesOf(data.except, 'except');
  if (data.online) rulesOf(data.online, 'online');
  if (data.after === name) throw new Refusal('after must name another mission');
  if (data.startOn === 'login' && !data.oncePer && (data.reward || objectivesOf(data).some(([, { gives }]) => gives))) {
    throw new Refusal(
      "oncePer is required with startOn = 'login' and a reward: each login would pay again. The same holds for gives",
    );
  }
  checkPlaces(data);
  // Entities are looked up when a run starts.
  return planTasks(withPlaces(data).objectives, 0, { resolve: () => ({}) });
}
