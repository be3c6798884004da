// What a mission brings: an entity to make, and an alert.
import { LIMITS } from '../limits';
import { type Kind, listOf, optional, type Parsed, record, refined } from './kind';
import { group } from './parts';
import { holdsPlaces, PLACES, type Pose, pose } from './poses';
import * as value from './values';

/** The types that the server can make a vehicle as. */
export const VEHICLE_TYPES = ['automobile', 'bike', 'boat', 'heli', 'plane', 'submarine', 'trailer', 'train'] as const;

const several = listOf(pose, LIMITS.places);

const poses: Kind<Pose[]> = {
  type: 'Pose | Pose[]',
  shape: PLACES,
  read: (raw, at) => (holdsPlaces(raw) ? several.read(raw, at) : [pose.read(raw, at)]),
};

const posesOrEntry: Kind<Pose[] | string> = {
  type: `${poses.type} | string`,
  shape: PLACES,
  read: (raw, at) => (typeof raw === 'string' ? value.name : poses).read(raw, at),
};

export const spawnTable = record('Spawn', {
  vehicle: optional(value.model),
  ped: optional(value.model),
  object: optional(value.model),
  at: optional(posesOrEntry),
  each: optional(poses),
  type: optional(value.word(VEHICLE_TYPES, 'VehicleType')),
  locked: optional(value.flag),
  weapon: optional(value.model),
  armour: optional(value.whole(0)),
});
export type Spawn = Partial<Parsed<typeof spawnTable>>;

export const spawn: Kind<Spawn> = refined(spawnTable, (given, at) => {
  const models = [given.vehicle, given.ped, given.object].filter((model) => model !== undefined);
  if (models.length !== 1) at.refuse('must have exactly one of vehicle, ped and object', given);
  if (given.at && given.each) at.refuse('must have at or each, not both', given);
  return given;
});

export const alertTable = record('Alert', {
  ...group.fields,
  text: optional(value.text),
  chance: optional(value.percent),
  seconds: optional(value.duration),
});
export type Alert = Partial<Parsed<typeof alertTable>>;

export const alert: Kind<Alert> = refined(alertTable, (given, at) =>
  given.job?.length || given.gang?.length || given.type?.length
    ? given
    : at.refuse('must have a job, a gang or a type', given),
);
