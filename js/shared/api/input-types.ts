// The tables that scripts pass, for the public types. The compiler holds each sentence to its declaration.
import { LIST_SUMMARIES, TASK_SUMMARIES } from './field-summaries';
import * as goods from './goods';
import type { Fields, RecordKind } from './kind';
import * as mission from './mission';
import * as part from './parts';
import * as records from './records';
import * as spawn from './spawn';
import type { TableType } from './state';
import * as work from './work';

/** `repeated` are the sentences that the reference has under another type already. */
function described<F extends Fields, R extends Partial<Record<keyof F, string>>>(
  { type, fields }: RecordKind<F>,
  own: Record<Exclude<keyof F, keyof R>, string>,
  repeated: R,
  summary?: string,
): TableType {
  const summaries: Record<string, string | undefined> = { ...repeated, ...own };
  return {
    name: type,
    summary,
    fields: Object.entries(fields).map(([name, kind]) => ({
      name,
      type: kind.type,
      optional: Boolean(kind.optional),
      summary: summaries[name] ?? '',
      isRepeated: !(name in own),
    })),
  };
}

const LIST = {
  ...LIST_SUMMARIES,
  id: 'A fixed id. It replaces a list that has it. Without one, an id is made up.',
  maxTime: 'Seconds on the clock, which starts at once. Without it there is no clock.',
  objectives: 'The objectives, in order.',
};

const OBJECTIVE = {
  ...TASK_SUMMARIES,
  id: 'Unique within its list.',
  parent:
    'An earlier objective to sit under, one level deep. It is in play while that one is active. The parent completes by itself only with `need`.',
  counter: 'A number beside the text.',
  timer: 'A countdown that starts at once, and runs on after the objective is finished. See `timeLimit`.',
};

const COUNTER = {
  current: 'The number shown. It may pass `total`, or go below 0.',
  total: 'Defaults to `current`.',
  style: '`value` (the default, hidden from 0 down), `fraction` or `bar`.',
  goal: 'Reaching or crossing it, up or down, completes the objective, unless that has failed.',
};

const GROUP = {
  job: 'A job, or any of several. Of `police|sheriff`, the server need have only one. A job, a gang or a type is required.',
  gang: 'A gang, or any of several.',
  type: "A job's type, such as `leo`, or any of several.",
  onDuty: '`true` leaves out those who are off duty.',
  minGrade: 'The lowest grade in the job, or in the gang when only that is given.',
};

const GOODS = { cash: 'Cash.', bank: 'Money in the bank.', dirty: 'Dirty money. It is only given.', items: 'Items.' };

const MISSION = {
  requires: 'What each player must have, and keeps.',
  takes: 'What each player gives up at the start.',
  canStart: 'Refuses a start with `false`, or with a text for the player. It must not wait.',
  oncePer:
    "How often a character may complete it. A day starts at the server's midnight, and a week on Monday. A number is seconds.",
  after: 'A mission with `oncePer` that the character must have completed.',
  only: 'Each player must be in it.',
  except: 'No player may be in it.',
  canQuit: 'Players may quit a run that `Start` began.',
  failWhenIdle: 'Seconds without a change after which a run with a `cooldown` and no timer fails. Defaults to 1,200.',
  cooldown: 'Seconds. There is one run at a time for each `key`, and the next waits this long after its end.',
  cooldownOnFail: 'With `false`, a run that did not complete and gave nothing starts no cooldown.',
  online: '`count` of them must be connected. Those who start count only with `only`.',
  reward: 'As for `SetReward`.',
  startOn: 'Starts it for each loaded character whose gates are open, or offers it at a place.',
  crew: 'Players gather at the start place.',
  sites: "The places where it can be played. A site's name is its run's `key`.",
};

export const INPUT_TYPES: readonly TableType[] = [
  described(records.listData, LIST, {}),
  described(records.objective, OBJECTIVE, {}),
  described(part.counter, COUNTER, {}),
  described(
    part.goalCounter,
    {},
    { ...COUNTER, current: 'Left out.', total: 'Defaults to `goal`.', style: 'Defaults to `fraction`.' },
    '`{ goal = 5 }` is short for a fraction that starts at `0/5`.',
  ),
  described(part.timer, { timeLeft: 'Seconds.' }, {}),
  described(
    part.blipStyle,
    {
      sprite: "The game's number of its icon.",
      colour: "The game's number of its colour.",
      color: 'The same as `colour`.',
      scale: 'Its size. 1 is normal.',
      flash: 'It blinks.',
      route: 'With `false`, it has no GPS route.',
    },
    {},
  ),
  described(
    records.listFields,
    {},
    LIST,
    'The fields of `ListData`, except `id`, `maxTime`, `objectives`, `persist` and `publish`.',
  ),
  described(
    records.taskFields,
    {},
    OBJECTIVE,
    'The fields of `Objective`, except `id`, `status`, `parent`, `counter` and `timer`.',
  ),
  described(part.addOptions, { before: 'The objective before which it goes.' }, {}),
  described(part.group, GROUP, {}),
  described(
    part.showOptions,
    { role: 'Their role in this list.', watch: 'They see the list and its blips, but are no members.' },
    {},
  ),
  described(
    work.work,
    {
      seconds: 'How long it takes. Leaving, or the key again, ends it with no step.',
      anim: 'What the player does meanwhile.',
      minigame: 'Played first.',
    },
    {},
  ),
  described(work.scenario, { scenario: "One of the game's." }, {}),
  described(
    work.animClip,
    {
      dict: 'Its dictionary.',
      clip: 'Its name there.',
      flag: "The game's flags.",
      prop: 'A model to hold.',
      bone: 'Where the prop is attached.',
      offset: 'From that bone.',
      rotation: 'In degrees.',
    },
    {},
  ),
  described(
    work.minigame,
    {
      export:
        'A client export that gives `true` for a win: `ox_lib:skillCheck`. Of `a:play|b:play`, the first that runs. A last `|none` lets a server have none, with no warning.',
      args: 'Its arguments.',
      tries: 'The objective fails after this many losses.',
    },
    {},
  ),
  described(goods.goodsTable, GOODS, {}, 'A bare name is one of that item.'),
  described(
    goods.rewardTable,
    {
      split: 'The money is shared equally, rounded down. Otherwise each member gets all of it.',
      minTime: 'Seconds. A list that completes sooner pays nothing.',
    },
    GOODS,
    'These, and the fields of `Goods`.',
  ),
  described(
    spawn.spawnTable,
    {
      vehicle: 'A model. It has a full tank, and members have its keys.',
      ped: 'A model.',
      object: 'A model. It goes when `interact` completes its objective.',
      at: "A place, the first free one of several, or an entry of the run's site.",
      each: 'In place of `at`: one at each place, as sub-objectives `<id>.1` and so on.',
      type: "Defaults to the framework's for that vehicle, or `automobile`.",
      locked: 'The vehicle is locked, and nobody gets keys.',
      weapon: 'The ped attacks players who come near.',
      armour: "The ped's.",
    },
    {},
  ),
  described(
    spawn.alertTable,
    { text: 'What they read.', chance: 'In percent.', seconds: 'How long it stays. Defaults to 120.' },
    GROUP,
    'These, and the fields of `Group`.',
  ),
  described(
    mission.missionTable,
    MISSION,
    LIST,
    'These, and the fields of `ListData` except `id`. It needs at least one objective.',
  ),
  described(
    mission.missionObjective,
    {
      places: 'In place of `coords`. Each run takes one at random.',
      pick: 'Makes it this many objectives in a row, `<id>.1` and so on, at different `places`. Or takes this many of `oneOf`.',
      oneOf: 'Each run takes one of these instead.',
    },
    OBJECTIVE,
    'These, and the fields of `Objective`.',
  ),
  described(mission.online, { count: 'How many. Defaults to 1.' }, GROUP, 'This, and the fields of `Group`.'),
  described(
    mission.startPlace,
    {
      coords: 'A prompt there starts the mission. Required without `sites`.',
      within: 'Metres within which the prompt shows. Defaults to 2.',
      blip: TASK_SUMMARIES.blip,
      ped: 'The model of someone who stands there.',
    },
    {},
  ),
  described(
    mission.crewTable,
    { min: 'Defaults to 1.', max: 'Defaults to 4.', roles: 'Given in the order of joining.' },
    {},
  ),
  described(
    mission.startOptions,
    {
      key: "Such as a shop's name. Each key has its own cooldown.",
      data: "Added to the mission's `data`.",
      objectives: "In place of the mission's.",
      notify: "Shows a closed gate's text to these players.",
    },
    {},
  ),
];
