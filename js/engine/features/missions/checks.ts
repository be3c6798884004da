// Refuses in a definition whatever would go wrong only at a start.
import type { Task } from '../../../core/model';
import { planTasks } from '../../../core/plan';
import type { MissionData } from '../../../shared/api/mission';
import { Refusal } from '../../../shared/api/reading';
import { quoted } from '../../../shared/console-text';
import { LIMITS } from '../../../shared/limits';
import { rulesOf } from '../../viewers/group-rules';
import { planEntities } from '../entities/plan';
import { type MissionObjective, type MissionObjectives, objectivesOf } from './definition';
import { type Draw, drawObjectives, entryOf } from './drawing';

function refuse(problem: string): never {
  throw new Refusal(problem);
}

function checkPlaces(path: string, { id, places, pick, coords }: MissionObjective): void {
  if (places?.length === 0) refuse(`${path}.places must have at least one place`);
  if (places && coords) refuse(`${path}.places cannot be used with coords: a run takes its coords from places`);
  if (pick && pick > (places?.length ?? 0))
    refuse(`${path}.pick must be at most the number of places, ${places?.length ?? 0} (got ${pick})`);
  if (pick && [...`${id}.${pick}`].length > LIMITS.idLength)
    refuse(`${path}.id is too long to take the numbers of pick`);
}

function checkChoices(objectives: MissionObjectives): void {
  const taken = new Set(objectives.flatMap(([, { id, oneOf }]) => (oneOf ? [] : `${id}`)));
  for (const [key, { oneOf, pick = 1 }] of objectives) {
    if (!oneOf) continue;
    const path = `objectives[${key}]`;
    if (oneOf.length === 0) refuse(`${path}.oneOf must have at least one objective`);
    if (pick > oneOf.length)
      refuse(`${path}.pick must be at most the number of objectives in oneOf, ${oneOf.length} (got ${pick})`);
    for (const [at, { id }] of oneOf) {
      if (taken.has(`${id}`)) refuse(`${path}.oneOf[${at}].id must be unique in its list (got ${quoted(id)} again)`);
      // Of which a run has only one, several may share an id.
      if (pick > 1) taken.add(`${id}`);
    }
    for (const [, { id }] of oneOf) taken.add(`${id}`);
  }
}

function checkSites(objectives: MissionObjectives, sites: MissionData['sites']): void {
  for (const [path, objective] of sites ? objectivesOf({ objectives }) : []) {
    const entry = entryOf(objective);
    const [name] = Object.entries(sites ?? {}).find(([, site]) => entry && !Object.keys(site).includes(entry)) ?? [];
    if (name !== undefined)
      refuse(`sites.${name} must have the entry ${quoted(entry ?? '')}, which ${path}.entity.at names`);
  }
}

/** How many objectives a choice becomes. */
function sizeOf(choice: unknown): number {
  const { pick = 1, entity } = (choice as [number, MissionObjective | undefined])[1] ?? {};
  return pick * (1 + ((typeof entity === 'object' && entity.each?.length) || 0));
}

const largest: Draw = (count, among) =>
  among
    .map((_, index) => index)
    .sort((a, b) => sizeOf(among[b]) - sizeOf(among[a]))
    .slice(0, count)
    .sort((a, b) => a - b);

/** Tries the largest run, and then each choice in turn. Gives the objectives of one run, for a look at them. */
export function checkObjectives(objectives: MissionObjectives, sites: MissionData['sites']): Task[] {
  if (objectives.length === 0) refuse('objectives must have at least one objective');
  checkChoices(objectives);
  for (const [path, objective] of objectivesOf({ objectives })) checkPlaces(path, objective);
  checkSites(objectives, sites);
  // Entities are looked up when a run starts.
  const plan = (draw: Draw, site = Object.values(sites ?? {})[0]): Task[] =>
    planTasks(planEntities(drawObjectives(objectives, draw, site).objectives), 0, { resolve: () => ({}) });
  const turns = Math.max(...objectives.map(([, { oneOf }]) => oneOf?.length ?? 0));
  for (let turn = 0; turn < turns; turn++)
    plan((count, among) => Array.from({ length: count }, (_, at) => (turn + at) % among.length));
  return plan(largest);
}

export function checkMission(name: string, data: MissionData): Task[] {
  const { startOn, sites } = data;
  for (const field of ['only', 'except', 'online'] as const) if (data[field]) rulesOf(data[field], field);
  if (data.after === name) refuse('after must name another mission');
  if (startOn === 'login' && !data.oncePer) {
    if (data.reward) refuse("oncePer is required with startOn = 'login' and a reward: each login would pay again");
    if (objectivesOf(data).some(([, { gives }]) => gives))
      refuse("oncePer is required with startOn = 'login' and gives: each login would give again");
  }
  if (sites && Object.keys(sites).length === 0) refuse('sites must have at least one site');
  if (typeof startOn === 'object' && !startOn.coords) {
    const [without] = Object.entries(sites ?? {}).find(([, site]) => !site.start) ?? [];
    if (!sites) refuse('startOn.coords is required, unless sites gives each site a start');
    if (without !== undefined) refuse(`sites.${without}.start is required, since startOn has no coords`);
  }
  return checkObjectives(data.objectives, sites);
}
