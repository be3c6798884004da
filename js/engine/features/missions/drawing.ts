// The objectives of one run: a choice from each `oneOf`, a place from each `places`, and its site's places.
import type { MissionData } from '../../../shared/api/mission';
import type { Pose } from '../../../shared/api/poses';
import type { ListData, Objectives } from '../../../shared/api/records';
import { type MissionObjective, type MissionObjectives, merged } from './definition';

const RUN = { autoClose: 8, failWhenEmpty: 600, failWhenEmptyIfPersistent: 7 * 24 * 3600 };

/** Gives `count` different indexes of `among`. */
export type Draw = (count: number, among: readonly unknown[]) => number[];

export type Site = Record<string, Pose>;

export interface Drawn {
  objectives: Objectives;
  /** By objective: which of its `places` it got, from 1. */
  places: Map<string, number>;
}

export function drawWith(random: () => number): Draw {
  return (count, among) => {
    const left = among.map((_, index) => index);
    return Array.from({ length: count }, () => left.splice(Math.floor(random() * left.length), 1)[0] as number);
  };
}

/** The name of the site's entry on which its entity stands. */
export function entryOf({ entity }: MissionObjective): string | undefined {
  return typeof entity === 'object' && typeof entity.at === 'string' ? entity.at : undefined;
}

function atSite(objective: MissionObjective, site: Site): MissionObjective {
  const { id, entity } = objective;
  const entry = entryOf(objective);
  const [own, stand] = [`${id}`, entry ?? ''].map((name) =>
    Object.keys(site).includes(name) ? site[name] : undefined,
  );
  const placed = { ...objective };
  if (stand && typeof entity === 'object') placed.entity = { ...entity, at: [stand] };
  // With an entity, `coords` would be where to bring it.
  if (own && entry !== `${id}`) placed.coords = [own[0], own[1], own[2]];
  return placed;
}

export function drawObjectives(given: MissionObjectives, draw: Draw, site: Site = {}): Drawn {
  const places = new Map<string, number>();
  const chosen = given.flatMap(([key, objective]): MissionObjectives => {
    const { oneOf, pick = 1, id: _, ...shared } = objective;
    if (!oneOf) return [[key, objective]];
    return draw(pick, oneOf).map((index) => [key, merged(shared, oneOf[index]?.[1] ?? objective)]);
  });
  const objectives = chosen.flatMap(([key, objective]): Objectives => {
    const { places: all, pick } = objective;
    if (!all) return [[key, atSite(objective, site)]];
    return draw(pick ?? 1, all).map((place, index) => {
      const id = pick ? `${objective.id}.${index + 1}` : objective.id;
      places.set(`${id}`, place + 1);
      return [key, atSite({ ...objective, id, coords: all[place] }, site)];
    });
  });
  return { objectives, places };
}

export function listDataOf(data: MissionData, objectives: Objectives): ListData {
  return {
    ...data,
    objectives,
    failOnTimeout: data.failOnTimeout ?? true,
    autoClose: data.autoClose ?? RUN.autoClose,
    failWhenEmpty: data.failWhenEmpty ?? (data.persist ? RUN.failWhenEmptyIfPersistent : RUN.failWhenEmpty),
  };
}
