// What a mission brings: an entity to make, and an alert.
import { LIMITS } from '../limits';
import { listOf } from './collections';
import { type Kind, optional, type Parsed, readOnServer, record, refined } from './kind';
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

const SPAWN = "{ vehicle = 'sultan', at = vector4(215.8, -810.1, 30.7, 90.0) }";
const ALERT = "{ job = 'police', text = 'Store robbery' }";

export const spawnTable = record(
  'Spawn',
  SPAWN,
  {
    vehicle: optional(value.model),
    ped: optional(value.model),
    object: optional(value.model),
    at: optional(posesOrEntry),
    each: optional(poses),
    type: optional(value.word(VEHICLE_TYPES, 'VehicleType')),
    locked: optional(value.flag),
    weapon: optional(value.model),
    armour: optional(value.whole(0)),
  },
  (name) => (name === 'model' ? 'vehicle, ped or object' : /^(coords|pos|position)$/.test(name) ? 'at' : undefined),
);
export type Spawn = Partial<Parsed<typeof spawnTable>>;

/** The fields that mean something for one sort of entity only. */
const ONLY_FOR = { type: 'vehicle', locked: 'vehicle', weapon: 'ped', armour: 'ped' } as const;

export const spawn: Kind<Spawn> = refined(readOnServer(spawnTable), (given, at) => {
  const models = [given.vehicle, given.ped, given.object].filter((model) => model !== undefined);
  if (models.length !== 1) at.misshapen('must have exactly one of vehicle, ped and object', given, SPAWN);
  if (given.at && given.each) at.misshapen('must have at or each, not both', given, SPAWN);
  for (const [field, sort] of Object.entries(ONLY_FOR)) {
    const isStray = given[field as keyof Spawn] !== undefined && given[sort] === undefined;
    if (isStray) at.warn(`is ignored: it is only for a ${sort}`, { about: [field] });
  }
  return given;
});

export const alertTable = record('Alert', ALERT, {
  ...group.fields,
  text: optional(value.text),
  chance: optional(value.percent),
  seconds: optional(value.duration),
});
export type Alert = Partial<Parsed<typeof alertTable>>;

export const alert: Kind<Alert> = refined(readOnServer(alertTable), (given, at) =>
  given.job?.length || given.gang?.length || given.type?.length
    ? given
    : at.misshapen('must have a job, a gang or a type', given, ALERT),
);
