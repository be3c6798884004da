// The tables that scripts pass for a mission.
import { LIMITS } from '../limits';
import { isTable } from '../tables';
import * as goods from './goods';
import {
  either,
  type Kind,
  listOf,
  optional,
  type Parsed,
  record,
  refined,
  removable,
  sequence,
  tableOf,
} from './kind';
import { asNumber } from './notations';
import * as part from './parts';
import { pose } from './poses';
import { listData, objective } from './records';
import * as value from './values';

/** The words of `oncePer`. */
export const PERIODS = ['character', 'day', 'week'] as const;
/** A number is seconds. */
export type Period = (typeof PERIODS)[number] | number;

const drawnFields = {
  ...objective.fields,
  places: optional(listOf(value.coords, LIMITS.places)),
  pick: optional(value.whole(1, LIMITS.places)),
};

const choice = record('MissionObjective', drawnFields);

export const missionObjective = record('MissionObjective', {
  ...drawnFields,
  oneOf: optional(sequence(choice, LIMITS.objectives)),
});

/** One with `oneOf` is never in a run itself, so it needs no id. */
const missionObjectives = sequence(
  {
    ...missionObjective,
    read: (raw, at) => missionObjective.read(isTable(raw) && raw.oneOf ? { id: 'oneOf', ...raw } : raw, at),
  } as typeof missionObjective,
  LIMITS.objectives,
);

export const startPlace = record('StartPlace', {
  coords: optional(pose),
  within: optional(value.metres),
  blip: removable(part.blip),
  ped: optional(value.model),
});

const crewSize = optional(value.whole(1, LIMITS.crew));
export const crewTable = record('Crew', {
  min: crewSize,
  max: crewSize,
  roles: optional(listOf(value.name, LIMITS.crew)),
});

const crew = refined(crewTable, (given, at) =>
  (given.min ?? 1) <= (given.max ?? 4)
    ? given
    : at.refuse('must have a min that is not above its max, which is 4 unless given', given.min),
);

const sites = { ...tableOf(tableOf(pose, LIMITS.fieldsPerTable), LIMITS.places), type: 'Sites' };

const login = value.word(['login']);
const startOn: Kind<'login' | Parsed<typeof startPlace>> = {
  type: `${login.type} | ${startPlace.type}`,
  shape: startPlace.shape,
  read: (raw, at) => (isTable(raw) ? startPlace : login).read(raw, at),
};

export const online = record('OnlineGroup', { ...part.group.fields, count: optional(value.whole(0)) });

const oncePer = either((raw) => asNumber(raw) === undefined, value.word(PERIODS), value.duration);

const { id: _id, ...listInputs } = listData.fields;

export const mission = record('Mission', {
  ...listInputs,
  objectives: missionObjectives,
  // A run has these three unless its mission says `false`.
  autoClose: removable(value.delay),
  failOnTimeout: removable(value.flag),
  failWhenEmpty: removable(value.delay),
  oncePer: optional(oncePer),
  after: optional(value.name),
  only: optional(part.group),
  except: optional(part.group),
  canQuit: optional(value.flag),
  failWhenIdle: removable(value.duration),
  cooldown: optional(value.delay),
  cooldownOnFail: removable(value.flag),
  online: optional(online),
  reward: optional(goods.reward),
  requires: optional(goods.needs),
  takes: optional(goods.needs),
  canStart: optional(value.callback('StartCallback')),
  startOn: optional(startOn),
  crew: optional(crew),
  sites: optional(sites),
});

export const startOptions = record('StartOptions', {
  key: optional(value.id),
  data: optional(part.data),
  objectives: optional(missionObjectives),
  notify: optional(value.flag),
});

export type MissionData = Pick<Parsed<typeof mission>, 'objectives'> & Partial<Parsed<typeof mission>>;
export type StartOptions = Partial<Parsed<typeof startOptions>>;

export const GATES = [
  'running',
  'character',
  'done',
  'after',
  'only',
  'busy',
  'cooldown',
  'online',
  'goods',
  'script',
] as const;
export type Gate = (typeof GATES)[number];
