// The tables that scripts pass for a mission.
import type { Point } from '../distance';
import { LIMITS } from '../limits';
import { isTable, numberedEntries } from '../tables';
import { checkCommas } from './amounts';
import { asTyped } from './as-typed';
import { listOf, sequence, tableOf } from './collections';
import * as goods from './goods';
import {
  either,
  type Kind,
  optional,
  type Parsed,
  readOnServer,
  record,
  refined,
  removable,
  strict,
  withCure,
} from './kind';
import { warnOfSlips } from './mission-warnings';
import { asNumber } from './notations';
import * as part from './parts';
import { pose } from './poses';
import { asObjective, listData, objective } from './records';
import { since } from './since';
import { alertTable, spawnTable } from './spawn';
import * as value from './values';
import * as work from './work';

/** The words of `oncePer`. */
export const PERIODS = ['character', 'day', 'week'] as const;
/** A number is seconds. */
export type Period = (typeof PERIODS)[number] | number;

const VECTOR = { ...value.coords.shape };

/** Other scripts' configurations keep a place beside its label. */
const place: Kind<Point> = {
  ...value.coords,
  shape: { ...VECTOR, fields: { coords: VECTOR, pos: VECTOR } },
  read(raw, at): Point {
    const holder = ['coords', 'pos'].find((name) => isTable(raw) && name in raw);
    return holder
      ? at.under(holder, value.coords, (raw as Record<string, unknown>)[holder])
      : value.coords.read(raw, at);
  },
};

/** Lua's order of names changes from one start to the next, and a place's number must not. */
const places = either(
  (raw) => !isTable(raw) || 'x' in raw || '__is' in raw || numberedEntries(raw) !== undefined,
  listOf(place, LIMITS.places),
  refined(tableOf(place, LIMITS.places, ''), (named) =>
    Object.keys(named)
      .sort()
      .map((name) => named[name] as Point),
  ),
);

const drawnFields = {
  ...objective.fields,
  places: optional({ ...places, type: 'Coords[]' }),
  pick: optional(value.whole(1, LIMITS.places)),
};

const OBJECTIVE = objective.example as string;

const choice = asObjective(record('MissionObjective', OBJECTIVE, drawnFields));

export const missionObjective = asObjective(
  record('MissionObjective', OBJECTIVE, {
    ...drawnFields,
    oneOf: since('1.3', optional(sequence(choice, LIMITS.objectives))),
  }),
);
export type MissionObjective = Pick<Parsed<typeof missionObjective>, 'id'> & Partial<Parsed<typeof missionObjective>>;

/** One with `oneOf` is never in a run itself, so it needs no id. */
const missionObjectives = sequence<Parsed<typeof missionObjective>>(
  {
    ...missionObjective,
    read: (raw, at) => missionObjective.read(isTable(raw) && raw.oneOf ? { id: 'oneOf', ...raw } : raw, at),
  },
  LIMITS.objectives,
);

export const startPlace = record('StartPlace', `{ coords = ${value.coords.example} }`, {
  coords: optional(pose),
  within: optional(value.metres),
  blip: removable(part.blip),
  ped: since('1.3', optional(value.model)),
});

const login = withCure(value.word(['login']), `Or a place. Example: ${startPlace.example}`);

const startOn = either((raw) => !isTable(raw), login, {
  ...startPlace,
  shape: { ...startPlace.shape, vector: true },
} as typeof startPlace);

const crewSize = optional(value.whole(1, LIMITS.crew));
export const crewTable = record('Crew', '{ min = 2, max = 4 }', {
  min: crewSize,
  max: crewSize,
  roles: optional(listOf(value.name, LIMITS.crew)),
});

const crew = refined(crewTable, (given, at) =>
  (given.min ?? 1) <= (given.max ?? 4)
    ? given
    : at.refuse('must have a min that is not above its max, which is 4 unless given', given.min),
);

const SITE = `{ start = ${value.coords.example}, ... }`;
const sites = {
  ...tableOf(tableOf(pose, LIMITS.fieldsPerTable, SITE), LIMITS.places, `{ grove = ${SITE} }`),
  type: 'Sites',
};

export const online = record('OnlineGroup', "{ job = 'police', count = 2 }", {
  ...part.group.fields,
  count: optional(value.whole(0)),
});

const period = withCure(value.word(PERIODS), 'It can also be a number of seconds');
const oncePer = either((raw) => asNumber(raw) === undefined, period, value.duration);

const { id: _id, ...listInputs } = listData.fields;

export const missionTable = record('Mission', listData.example as string, {
  ...listInputs,
  objectives: missionObjectives,
  // A run has these three unless its mission says `false`.
  autoClose: removable(value.delay),
  failOnTimeout: removable(value.flag),
  failWhenEmpty: removable(value.delay),
  oncePer: optional(oncePer),
  after: optional(value.name),
  only: optional(part.group),
  except: since('1.3', optional(part.group)),
  cooldown: optional(value.delay),
  cooldownOnFail: removable(value.flag),
  online: optional(online),
  requires: since('1.3', optional(goods.needs)),
  takes: since('1.3', optional(goods.needs)),
  canStart: since('1.3', optional(value.callback('StartCallback'))),
  canQuit: since('1.3', optional(value.flag)),
  failWhenIdle: since('1.3', removable(value.duration)),
  reward: optional({ ...goods.reward, shape: { ...goods.reward.shape, amount: true } }),
  startOn: optional(startOn),
  crew: since('1.3', optional(crew)),
  sites: since('1.3', optional(sites)),
});

export type MissionData = Pick<Parsed<typeof missionTable>, 'objectives'> & Partial<Parsed<typeof missionTable>>;

const TABLES = [
  ...[missionTable, missionObjective, startPlace, crewTable, online, goods.rewardTable, spawnTable, alertTable],
  ...[part.counter, part.timer, part.blipStyle, work.work, work.scenario, work.animClip, work.minigame],
];
const OTHER_FIELDS = ['label', 'value', 'pos', 'x', 'y', 'z', 'w', 'heading', 'r', 'g', 'b'];
const rewritten = asTyped([...TABLES.flatMap(({ fields }) => Object.keys(fields)), ...OTHER_FIELDS]);

export const mission: Kind<MissionData> = strict({
  ...readOnServer(missionTable),
  read(raw, at): MissionData {
    at.isMission = true;
    checkCommas(raw, at, (name) => /^(reward|cooldown|maxTime|oncePer)$/i.test(name));
    const data = missionTable.read(rewritten(raw), at);
    warnOfSlips(data, at);
    return data;
  },
});

export const startOptions = readOnServer(
  record('StartOptions', "{ key = 'grove' }", {
    key: optional(value.id),
    data: optional(part.data),
    objectives: since('1.3', optional(strict(missionObjectives))),
    notify: optional(value.flag),
  }),
);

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
