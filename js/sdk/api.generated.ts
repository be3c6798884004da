// Generated from js/shared/api by `npm run generate`.

/** A number is the same id as its text. */
export type Id = string | number;

/** An objective's status. */
export type Status = 'pending' | 'active' | 'complete' | 'failed';

/** `left` and `right` are the upper corners, clear of chat. */
export type Position = 'right' | 'left' | 'top' | 'bottom' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/** `3`, `3/4`, or a bar. */
export type CounterStyle = 'value' | 'fraction' | 'bar';

/** How a list ended. */
export type Outcome = 'complete' | 'failed';

/** Why a list failed. */
export type FailCause = 'script' | 'timeout' | 'objective' | 'down' | 'empty' | 'idle';

/** Why a mission cannot start. `done` is for `oncePer`, `busy` for a `cooldown` whose run is not over, and `script` for `canStart`. */
export type Gate = 'running' | 'character' | 'done' | 'after' | 'only' | 'busy' | 'cooldown' | 'online' | 'goods' | 'script';

/** Whole, up to 1,000,000,000. A range is drawn once. `chance` is in percent. `min` and `max` default to 1. */
export type Amount = number | { min: number, max: number, chance?: number };

/** Up to 32, by name. In `'bread|sandwich'`, the first that the server has counts. */
export type Items = Record<string, number | { min?: number, max?: number, chance?: number }>;

/** Each with its prop. */
export type AnimName = 'mine' | 'search' | 'drill' | 'hack' | 'repair' | 'weld' | 'hammer' | 'plant' | 'phone';

/** Up to 32 values, by name. */
export type Data = Record<string, string | number | boolean>;

/** Also as `{ 'Take', '$40,000' }`. */
export type SummaryRow = { label: string, value: string | number } | readonly (string | number)[];

/** `#f00`, `ff0000`, `rgb(255, 0, 0)`, or a table of channels from 0 to 255. */
export type Colour = string | { r: number, g: number, b: number } | readonly number[];

/** A server id, its text, or an ESX, QBCore or ox_core player object. */
export type Player = number | string | { source: number | string } | { src: number } | { PlayerData: { source: number } };

/** One player, several, or `-1`: everyone, later arrivals too. */
export type Viewer = Player | Player[];

/** A vector, named axes, or an array. */
export type Coords = { x: number, y: number, z: number } | readonly number[];

/** `w` is the heading. */
export type Pose = { x: number, y: number, z: number, w?: number } | readonly number[];

/** Up to 256, by name. In each, `start` is for `startOn`, and any other entry for the objective with that id. */
export type Sites = Record<string, Record<string, Pose>>;

/** The game's. */
export type VehicleType = 'automobile' | 'bike' | 'boat' | 'heli' | 'plane' | 'submarine' | 'trailer' | 'train';

/** Gets the list's id. */
export type ListCallback = (id: Id) => unknown;

/** Gets the list's id and the objective's. */
export type TaskCallback = (id: Id, taskId: Id) => unknown;

/** Gets the list's id, and the reason if there is one. */
export type FailCallback = (id: Id, reason?: string) => unknown;

/** `by` is the player who caused the change, if one did. */
export type StatusCallback = (id: Id, taskId: Id, status: Status, previous: Status, by?: number) => unknown;

/** Gets the list's id and the member. */
export type MemberCallback = (id: Id, member: Member) => unknown;

/** `false` or a text refuses the step. */
export type StepCheck = (id: Id, taskId: Id, player: number) => unknown;

/** `goods` is what the step gave. */
export type StepCallback = (id: Id, taskId: Id, player: number, goods: Payment) => unknown;

/** `false` or a text refuses the start. */
export type StartCallback = (player: number, key?: Id) => unknown;

/** A counter, or its short form. */
export type AnyCounter = Counter | GoalCounter;

/** `ListData<AnyCounter>` also takes `counter: { goal: 5 }`. */
export interface ListData<C extends AnyCounter = Counter> {
  /** A fixed id. It replaces a list that has it. Without one, an id is made up. */
  id?: Id;
  /** Seconds on the clock, which starts at once. Without it there is no clock. */
  maxTime?: number;
  /** The objectives, in order. */
  objectives?: Objective<C>[];
  /** The heading. */
  title?: string;
  /** A line under the heading. */
  description?: string;
  /** Where the list is drawn. Defaults to `right`. */
  position?: Position;
  /** A colour in place of the theme's. */
  accent?: Colour;
  /** Seconds after it completes or fails at which the list destroys itself. */
  autoClose?: number;
  /** Fails the list when the clock runs out, unless `onTimerEnd` adds time. */
  failOnTimeout?: boolean;
  /** Survives its owner's stop and a server restart. In `Create`, it needs an `id`. */
  persist?: boolean;
  /** Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read. */
  publish?: boolean;
  /** With `false`, only `Complete` completes the list. */
  autoComplete?: boolean;
  /** Up to 8 rows, drawn in place of the objectives once the list has completed or failed. */
  summary?: SummaryRow[];
  /** The script's own values. No client gets them. */
  data?: Data;
  /** The routing bucket in which members must be to arrive or take a step. */
  bucket?: number;
  /** Fails the list when `any` member is down, or with `all` when one is down and none is up. */
  failOnDown?: 'any' | 'all';
  /** Seconds. Fails the list when it has had members, and none has been connected for this long. */
  failWhenEmpty?: number;
  /** Draws the first 8 members under the heading. */
  showCrew?: boolean;
  /** Runs each time the clock reaches 0. */
  onTimerEnd?: ListCallback;
  /** Runs when an objective's timer reaches 0. A timer runs on after its objective is finished. */
  onTaskTimerEnd?: TaskCallback;
  /** Runs when the list completes, once in a list's life. */
  onComplete?: ListCallback;
  /** Runs when the list fails. A list completes or fails, never both. */
  onFail?: FailCallback;
  /** Runs when an objective's status changes. */
  onStatusChange?: StatusCallback;
  /** Runs for each objective that comes into play, in `Create` too, after the other callbacks of that change. */
  onTaskStart?: TaskCallback;
  /** Runs when a member joins, has a new `state`, or has left for good. */
  onMemberChange?: MemberCallback;
  /** Refuses a step with `false`, or with a text for the player. It must not wait. */
  canStep?: StepCheck;
  /** Runs for each step that counted, with what it gave. */
  onStep?: StepCallback;
}

/** `Objective<AnyCounter>` also takes `counter: { goal: 5 }`. */
export interface Objective<C extends AnyCounter = Counter> {
  /** Unique within its list. */
  id: Id;
  /** An earlier objective to sit under, one level deep. It is in play while that one is active. The parent completes by itself only with `need`. */
  parent?: Id;
  /** A number beside the text. */
  counter?: C;
  /** A countdown that starts at once, and runs on after the objective is finished. See `timeLimit`. */
  timer?: Timer;
  /** What the player has to do. */
  text?: string;
  /** Defaults to `pending`. `Get` gives the active objective as `pending` too, unless a script has set `active`. */
  status?: Status;
  /** A second line, shown while the objective is active. */
  description?: string;
  /** It is not needed to complete the list, unless all are optional. With no parent, it is in play while open. */
  optional?: boolean;
  /** Its place. It gets a blip, and while it is active a GPS route and the distance. */
  coords?: Coords;
  /** Metres. It completes when a member is this near its place. With an entity and `coords`, when the entity is this near `coords`. */
  arriveWithin?: number;
  /** Lets a member's game complete, fail or count it. A cheater's game can too. */
  trustClient?: boolean;
  /** No player gets it until it comes into play. An optional objective stays out of play until `hidden = false`. */
  hidden?: boolean;
  /** On a parent: it completes when this many of its sub-objectives have, and fails when that can no longer happen. */
  need?: 'all' | number;
  /** Seconds from coming into play. Then it fails, unless `onTaskTimerEnd` sets a new timer or status. */
  timeLimit?: number;
  /** When it fails, the list fails. The reason is this text, or else the objective's. */
  critical?: boolean | string;
  /** The blip's look, or `false` for no blip. */
  blip?: boolean | BlipStyle;
  /** Metres. The map shows a circle and no point. With `arriveWithin` or `interact`, the place is not its middle. */
  radius?: number;
  /** A cylinder stands at `coords`. */
  marker?: boolean;
  /** A vehicle, ped or object to follow: its handle, one to make, or the id of an earlier objective that has one. `true` waits for `UpdateTask`. If it is deleted, the objective fails. */
  entity?: boolean | number | Spawn | string;
  /** The same, by network id. */
  netId?: number;
  /** It completes when its entity dies, is wrecked or is deleted. */
  kill?: boolean;
  /** Seconds for which a member must stay within `arriveWithin`. Not with `timeLimit`. */
  stayFor?: number;
  /** Metres. A step counts only this near its place. */
  within?: number;
  /** A prompt shows within `within`, or 2 m, and its key takes a step, or begins the work. */
  interact?: boolean | Work;
  /** A player who is down can arrive and take steps too. */
  whileDown?: boolean;
  /** Only members with this role can take it and its sub-objectives. While none of them is connected, any member can. */
  role?: string;
  /** With `arriveWithin`: all members who are up and may take it must be there at once. */
  who?: 'all';
  /** A server event, or several, whose first argument is a player. It takes that player's step. */
  event?: string | string[];
  /** An event that clients send, or several. It takes the sender's step. A cheater's game can send it too. */
  netEvent?: string | string[];
  /** What a player must have for a step, and keeps. */
  requires?: Goods | string;
  /** What a player must have for a step, and loses. */
  takes?: Goods | string;
  /** What each step gives. There must be room for it. */
  gives?: Goods | string;
  /** When it comes into play, a group gets a list of its own with a blip at its place. */
  alert?: Alert;
}

export interface Counter {
  /** The number shown. It may pass `total`, or go below 0. */
  current: number;
  /** Defaults to `current`. */
  total?: number;
  /** `value` (the default, hidden from 0 down), `fraction` or `bar`. */
  style?: CounterStyle;
  /** Reaching or crossing it, up or down, completes the objective, unless that has failed. */
  goal?: number;
}

export interface GoalCounter {
  /** Reaching or crossing it, up or down, completes the objective, unless that has failed. */
  goal: number;
  /** Defaults to `goal`. */
  total?: number;
  /** Defaults to `fraction`. */
  style?: CounterStyle;
  /** Left out. */
  current?: undefined;
}

export interface Timer {
  /** Seconds. */
  timeLeft: number;
}

export interface BlipStyle {
  /** The game's number of its icon. */
  sprite?: number;
  /** The game's number of its colour. */
  colour?: number;
  /** The same as `colour`. */
  color?: number;
  /** Its size. 1 is normal. */
  scale?: number;
  /** It blinks. */
  flash?: boolean;
  /** With `false`, it has no GPS route. */
  route?: boolean;
}

export interface ListFields {
  /** The heading. */
  title?: string | false;
  /** A line under the heading. */
  description?: string | false;
  /** Where the list is drawn. Defaults to `right`. */
  position?: Position | false;
  /** A colour in place of the theme's. */
  accent?: Colour | false;
  /** Seconds after it completes or fails at which the list destroys itself. */
  autoClose?: number | false;
  /** Fails the list when the clock runs out, unless `onTimerEnd` adds time. */
  failOnTimeout?: boolean;
  /** With `false`, only `Complete` completes the list. */
  autoComplete?: boolean;
  /** Up to 8 rows, drawn in place of the objectives once the list has completed or failed. */
  summary?: SummaryRow[] | false;
  /** The script's own values. No client gets them. */
  data?: Data | false;
  /** The routing bucket in which members must be to arrive or take a step. */
  bucket?: number | false;
  /** Fails the list when `any` member is down, or with `all` when one is down and none is up. */
  failOnDown?: 'any' | 'all' | false;
  /** Seconds. Fails the list when it has had members, and none has been connected for this long. */
  failWhenEmpty?: number | false;
  /** Draws the first 8 members under the heading. */
  showCrew?: boolean;
  /** Runs each time the clock reaches 0. */
  onTimerEnd?: ListCallback | false;
  /** Runs when an objective's timer reaches 0. A timer runs on after its objective is finished. */
  onTaskTimerEnd?: TaskCallback | false;
  /** Runs when the list completes, once in a list's life. */
  onComplete?: ListCallback | false;
  /** Runs when the list fails. A list completes or fails, never both. */
  onFail?: FailCallback | false;
  /** Runs when an objective's status changes. */
  onStatusChange?: StatusCallback | false;
  /** Runs for each objective that comes into play, in `Create` too, after the other callbacks of that change. */
  onTaskStart?: TaskCallback | false;
  /** Runs when a member joins, has a new `state`, or has left for good. */
  onMemberChange?: MemberCallback | false;
  /** Refuses a step with `false`, or with a text for the player. It must not wait. */
  canStep?: StepCheck | false;
  /** Runs for each step that counted, with what it gave. */
  onStep?: StepCallback | false;
}

export interface TaskFields {
  /** What the player has to do. */
  text?: string | false;
  /** A second line, shown while the objective is active. */
  description?: string | false;
  /** It is not needed to complete the list, unless all are optional. With no parent, it is in play while open. */
  optional?: boolean;
  /** Its place. It gets a blip, and while it is active a GPS route and the distance. */
  coords?: Coords | false;
  /** Metres. It completes when a member is this near its place. With an entity and `coords`, when the entity is this near `coords`. */
  arriveWithin?: number | false;
  /** Lets a member's game complete, fail or count it. A cheater's game can too. */
  trustClient?: boolean;
  /** No player gets it until it comes into play. An optional objective stays out of play until `hidden = false`. */
  hidden?: boolean;
  /** On a parent: it completes when this many of its sub-objectives have, and fails when that can no longer happen. */
  need?: 'all' | number | false;
  /** Seconds from coming into play. Then it fails, unless `onTaskTimerEnd` sets a new timer or status. */
  timeLimit?: number | false;
  /** When it fails, the list fails. The reason is this text, or else the objective's. */
  critical?: boolean | string;
  /** The blip's look, or `false` for no blip. */
  blip?: boolean | BlipStyle;
  /** Metres. The map shows a circle and no point. With `arriveWithin` or `interact`, the place is not its middle. */
  radius?: number | false;
  /** A cylinder stands at `coords`. */
  marker?: boolean;
  /** A vehicle, ped or object to follow: its handle, one to make, or the id of an earlier objective that has one. `true` waits for `UpdateTask`. If it is deleted, the objective fails. */
  entity?: boolean | number | Spawn | string;
  /** The same, by network id. */
  netId?: number | false;
  /** It completes when its entity dies, is wrecked or is deleted. */
  kill?: boolean;
  /** Seconds for which a member must stay within `arriveWithin`. Not with `timeLimit`. */
  stayFor?: number | false;
  /** Metres. A step counts only this near its place. */
  within?: number | false;
  /** A prompt shows within `within`, or 2 m, and its key takes a step, or begins the work. */
  interact?: boolean | Work;
  /** A player who is down can arrive and take steps too. */
  whileDown?: boolean;
  /** Only members with this role can take it and its sub-objectives. While none of them is connected, any member can. */
  role?: string | false;
  /** With `arriveWithin`: all members who are up and may take it must be there at once. */
  who?: 'all' | false;
  /** A server event, or several, whose first argument is a player. It takes that player's step. */
  event?: string | string[] | false;
  /** An event that clients send, or several. It takes the sender's step. A cheater's game can send it too. */
  netEvent?: string | string[] | false;
  /** What a player must have for a step, and keeps. */
  requires?: Goods | string | false;
  /** What a player must have for a step, and loses. */
  takes?: Goods | string | false;
  /** What each step gives. There must be room for it. */
  gives?: Goods | string | false;
  /** When it comes into play, a group gets a list of its own with a blip at its place. */
  alert?: Alert | false;
}

export interface AddOptions {
  /** The objective before which it goes. */
  before?: Id;
}

export interface Group {
  /** A job, or any of several. Of `police|sheriff`, the server need have only one. A job, a gang or a type is required. */
  job?: string | string[];
  /** A gang, or any of several. */
  gang?: string | string[];
  /** A job's type, such as `leo`, or any of several. */
  type?: string | string[];
  /** `true` leaves out those who are off duty. */
  onDuty?: boolean;
  /** The lowest grade in the job, or in the gang when only that is given. */
  minGrade?: number;
}

export interface ShowOptions {
  /** Their role in this list. */
  role?: string;
  /** They see the list and its blips, but are no members. */
  watch?: boolean;
}

export interface Work {
  /** How long it takes. Leaving, or the key again, ends it with no step. */
  seconds?: number;
  /** What the player does meanwhile. */
  anim?: AnimName | Scenario | AnimClip;
  /** Played first. */
  minigame?: Minigame;
}

export interface Scenario {
  /** One of the game's. */
  scenario: string;
}

export interface AnimClip {
  /** Its dictionary. */
  dict: string;
  /** Its name there. */
  clip: string;
  /** The game's flags. */
  flag?: number;
  /** A model to hold. */
  prop?: string | number;
  /** Where the prop is attached. */
  bone?: number;
  /** From that bone. */
  offset?: Coords;
  /** In degrees. */
  rotation?: Coords;
}

export interface Minigame {
  /** A client export that gives `true` for a win: `ox_lib:skillCheck`. Of `a:play|b:play`, the first that runs. A last `|none` lets a server have none, with no warning. */
  export: string;
  /** Its arguments. */
  args?: unknown[];
  /** The objective fails after this many losses. */
  tries?: number;
}

export interface Goods {
  /** Cash. */
  cash?: Amount;
  /** Money in the bank. */
  bank?: Amount;
  /** Dirty money. It is only given. */
  dirty?: Amount;
  /** Items. */
  items?: Items;
}

export interface Reward {
  /** Cash. */
  cash?: Amount;
  /** Money in the bank. */
  bank?: Amount;
  /** Dirty money. It is only given. */
  dirty?: Amount;
  /** Items. */
  items?: Items;
  /** The money is shared equally, rounded down. Otherwise each member gets all of it. */
  split?: boolean;
  /** Seconds. A list that completes sooner pays nothing. */
  minTime?: number;
}

export interface Spawn {
  /** A model. It has a full tank, and members have its keys. */
  vehicle?: string | number;
  /** A model. */
  ped?: string | number;
  /** A model. It goes when `interact` completes its objective. */
  object?: string | number;
  /** A place, the first free one of several, or an entry of the run's site. */
  at?: Pose | Pose[] | string;
  /** In place of `at`: one at each place, as sub-objectives `<id>.1` and so on. */
  each?: Pose | Pose[];
  /** Defaults to the framework's for that vehicle, or `automobile`. */
  type?: VehicleType;
  /** The vehicle is locked, and nobody gets keys. */
  locked?: boolean;
  /** The ped attacks players who come near. */
  weapon?: string | number;
  /** The ped's. */
  armour?: number;
}

export interface Alert {
  /** A job, or any of several. Of `police|sheriff`, the server need have only one. A job, a gang or a type is required. */
  job?: string | string[];
  /** A gang, or any of several. */
  gang?: string | string[];
  /** A job's type, such as `leo`, or any of several. */
  type?: string | string[];
  /** `true` leaves out those who are off duty. */
  onDuty?: boolean;
  /** The lowest grade in the job, or in the gang when only that is given. */
  minGrade?: number;
  /** What they read. */
  text?: string;
  /** In percent. */
  chance?: number;
  /** How long it stays. Defaults to 120. */
  seconds?: number;
}

export interface Mission {
  /** Seconds on the clock, which starts at once. Without it there is no clock. */
  maxTime?: number;
  /** The objectives, in order. */
  objectives: MissionObjective[];
  /** The heading. */
  title?: string;
  /** A line under the heading. */
  description?: string;
  /** Where the list is drawn. Defaults to `right`. */
  position?: Position;
  /** A colour in place of the theme's. */
  accent?: Colour;
  /** Seconds after it completes or fails at which the list destroys itself. */
  autoClose?: number | false;
  /** Fails the list when the clock runs out, unless `onTimerEnd` adds time. */
  failOnTimeout?: boolean;
  /** Survives its owner's stop and a server restart. In `Create`, it needs an `id`. */
  persist?: boolean;
  /** Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read. */
  publish?: boolean;
  /** With `false`, only `Complete` completes the list. */
  autoComplete?: boolean;
  /** Up to 8 rows, drawn in place of the objectives once the list has completed or failed. */
  summary?: SummaryRow[];
  /** The script's own values. No client gets them. */
  data?: Data;
  /** The routing bucket in which members must be to arrive or take a step. */
  bucket?: number;
  /** Fails the list when `any` member is down, or with `all` when one is down and none is up. */
  failOnDown?: 'any' | 'all';
  /** Seconds. Fails the list when it has had members, and none has been connected for this long. */
  failWhenEmpty?: number | false;
  /** Draws the first 8 members under the heading. */
  showCrew?: boolean;
  /** Runs each time the clock reaches 0. */
  onTimerEnd?: ListCallback;
  /** Runs when an objective's timer reaches 0. A timer runs on after its objective is finished. */
  onTaskTimerEnd?: TaskCallback;
  /** Runs when the list completes, once in a list's life. */
  onComplete?: ListCallback;
  /** Runs when the list fails. A list completes or fails, never both. */
  onFail?: FailCallback;
  /** Runs when an objective's status changes. */
  onStatusChange?: StatusCallback;
  /** Runs for each objective that comes into play, in `Create` too, after the other callbacks of that change. */
  onTaskStart?: TaskCallback;
  /** Runs when a member joins, has a new `state`, or has left for good. */
  onMemberChange?: MemberCallback;
  /** Refuses a step with `false`, or with a text for the player. It must not wait. */
  canStep?: StepCheck;
  /** Runs for each step that counted, with what it gave. */
  onStep?: StepCallback;
  /** How often a character may complete it. A day starts at the server's midnight, and a week on Monday. A number is seconds. */
  oncePer?: 'character' | 'day' | 'week' | number;
  /** A mission with `oncePer` that the character must have completed. */
  after?: string;
  /** Each player must be in it. */
  only?: Group;
  /** No player may be in it. */
  except?: Group;
  /** Seconds. There is one run at a time for each `key`, and the next waits this long after its end. */
  cooldown?: number;
  /** With `false`, a run that did not complete and gave nothing starts no cooldown. */
  cooldownOnFail?: boolean;
  /** `count` of them must be connected. Those who start count only with `only`. */
  online?: OnlineGroup;
  /** What each player must have, and keeps. */
  requires?: Goods | string;
  /** What each player gives up at the start. */
  takes?: Goods | string;
  /** Refuses a start with `false`, or with a text for the player. It must not wait. */
  canStart?: StartCallback;
  /** Players may quit a run that `Start` began. */
  canQuit?: boolean;
  /** Seconds without a change after which a run with a `cooldown` and no timer fails. Defaults to 1,200. */
  failWhenIdle?: number | false;
  /** As for `SetReward`. */
  reward?: Reward;
  /** Starts it for each loaded character whose gates are open, or offers it at a place. */
  startOn?: 'login' | StartPlace;
  /** Players gather at the start place. */
  crew?: Crew;
  /** The places where it can be played. A site's name is its run's `key`. */
  sites?: Sites;
}

export interface MissionObjective {
  /** Unique within its list. */
  id: Id;
  /** An earlier objective to sit under, one level deep. It is in play while that one is active. The parent completes by itself only with `need`. */
  parent?: Id;
  /** A number beside the text. */
  counter?: Counter | GoalCounter;
  /** A countdown that starts at once, and runs on after the objective is finished. See `timeLimit`. */
  timer?: Timer;
  /** What the player has to do. */
  text?: string;
  /** Defaults to `pending`. `Get` gives the active objective as `pending` too, unless a script has set `active`. */
  status?: Status;
  /** A second line, shown while the objective is active. */
  description?: string;
  /** It is not needed to complete the list, unless all are optional. With no parent, it is in play while open. */
  optional?: boolean;
  /** Its place. It gets a blip, and while it is active a GPS route and the distance. */
  coords?: Coords;
  /** Metres. It completes when a member is this near its place. With an entity and `coords`, when the entity is this near `coords`. */
  arriveWithin?: number;
  /** Lets a member's game complete, fail or count it. A cheater's game can too. */
  trustClient?: boolean;
  /** No player gets it until it comes into play. An optional objective stays out of play until `hidden = false`. */
  hidden?: boolean;
  /** On a parent: it completes when this many of its sub-objectives have, and fails when that can no longer happen. */
  need?: 'all' | number;
  /** Seconds from coming into play. Then it fails, unless `onTaskTimerEnd` sets a new timer or status. */
  timeLimit?: number;
  /** When it fails, the list fails. The reason is this text, or else the objective's. */
  critical?: boolean | string;
  /** The blip's look, or `false` for no blip. */
  blip?: boolean | BlipStyle;
  /** Metres. The map shows a circle and no point. With `arriveWithin` or `interact`, the place is not its middle. */
  radius?: number;
  /** A cylinder stands at `coords`. */
  marker?: boolean;
  /** A vehicle, ped or object to follow: its handle, one to make, or the id of an earlier objective that has one. `true` waits for `UpdateTask`. If it is deleted, the objective fails. */
  entity?: boolean | number | Spawn | string;
  /** The same, by network id. */
  netId?: number;
  /** It completes when its entity dies, is wrecked or is deleted. */
  kill?: boolean;
  /** Seconds for which a member must stay within `arriveWithin`. Not with `timeLimit`. */
  stayFor?: number;
  /** Metres. A step counts only this near its place. */
  within?: number;
  /** A prompt shows within `within`, or 2 m, and its key takes a step, or begins the work. */
  interact?: boolean | Work;
  /** A player who is down can arrive and take steps too. */
  whileDown?: boolean;
  /** Only members with this role can take it and its sub-objectives. While none of them is connected, any member can. */
  role?: string;
  /** With `arriveWithin`: all members who are up and may take it must be there at once. */
  who?: 'all';
  /** A server event, or several, whose first argument is a player. It takes that player's step. */
  event?: string | string[];
  /** An event that clients send, or several. It takes the sender's step. A cheater's game can send it too. */
  netEvent?: string | string[];
  /** What a player must have for a step, and keeps. */
  requires?: Goods | string;
  /** What a player must have for a step, and loses. */
  takes?: Goods | string;
  /** What each step gives. There must be room for it. */
  gives?: Goods | string;
  /** When it comes into play, a group gets a list of its own with a blip at its place. */
  alert?: Alert;
  /** In place of `coords`. Each run takes one at random. */
  places?: Coords[];
  /** Makes it this many objectives in a row, `<id>.1` and so on, at different `places`. Or takes this many of `oneOf`. */
  pick?: number;
  /** Each run takes one of these instead. */
  oneOf?: MissionObjective[];
}

export interface OnlineGroup {
  /** A job, or any of several. Of `police|sheriff`, the server need have only one. A job, a gang or a type is required. */
  job?: string | string[];
  /** A gang, or any of several. */
  gang?: string | string[];
  /** A job's type, such as `leo`, or any of several. */
  type?: string | string[];
  /** `true` leaves out those who are off duty. */
  onDuty?: boolean;
  /** The lowest grade in the job, or in the gang when only that is given. */
  minGrade?: number;
  /** How many. Defaults to 1. */
  count?: number;
}

export interface StartPlace {
  /** A prompt there starts the mission. Required without `sites`. */
  coords?: Pose;
  /** Metres within which the prompt shows. Defaults to 2. */
  within?: number;
  /** The blip's look, or `false` for no blip. */
  blip?: boolean | BlipStyle;
  /** The model of someone who stands there. */
  ped?: string | number;
}

export interface Crew {
  /** Defaults to 1. */
  min?: number;
  /** Defaults to 4. */
  max?: number;
  /** Given in the order of joining. */
  roles?: string[];
}

export interface StartOptions {
  /** Such as a shop's name. Each key has its own cooldown. */
  key?: Id;
  /** Added to the mission's `data`. */
  data?: Data;
  /** In place of the mission's. */
  objectives?: MissionObjective[];
  /** Shows a closed gate's text to these players. */
  notify?: boolean;
}

export interface ListState {
  /** In the type in which it was created. */
  id: Id;
  /** The resource that created it. */
  owner: string;
  /** Seconds on the clock; 0 without one. */
  timeLeft: number;
  /** Whether `Pause` is in force. */
  paused: boolean;
  /** The objective that is drawn as active. */
  activeTask?: Id;
  /** Once it has completed or failed. It never changes after that. */
  outcome?: Outcome;
  /** If it failed with a reason. */
  failReason?: string;
  /** If it failed. */
  failCause?: FailCause;
  /** As `GetViewers` gives them. */
  viewers: number[];
  /** In order. */
  objectives: TaskState[];
  /** If it has one. */
  reward?: Reward;
  /** In a run: its mission's name. */
  mission?: string;
  /** In a run: the `key` that it was started with. */
  key?: Id;
  /** The heading. */
  title: string;
  /** A line under the heading. */
  description: string;
  /** Where the list is drawn. Defaults to `right`. */
  position: Position;
  /** With `false`, only `Complete` completes the list. */
  autoComplete?: boolean;
  /** Up to 8 rows, drawn in place of the objectives once the list has completed or failed. */
  summary?: { label: string, value: string }[];
  /** The script's own values. No client gets them. */
  data?: Data;
  /** The routing bucket in which members must be to arrive or take a step. */
  bucket?: number;
  /** Fails the list when `any` member is down, or with `all` when one is down and none is up. */
  failOnDown?: 'any' | 'all';
  /** Seconds. Fails the list when it has had members, and none has been connected for this long. */
  failWhenEmpty?: number;
  /** Draws the first 8 members under the heading. */
  showCrew?: boolean;
}

export interface TaskState {
  /** In the type in which it was created. */
  id: Id;
  /** While it has a counter. */
  counter?: { current: number, total: number, style?: CounterStyle, goal?: number };
  /** While it has a timer. */
  timer?: Timer;
  /** In a sub-objective. */
  parent?: Id;
  /** In a run: which of its `places` it got, from 1. */
  place?: number;
  /** What the player has to do. */
  text: string;
  /** Defaults to `pending`. `Get` gives the active objective as `pending` too, unless a script has set `active`. */
  status: Status;
  /** A second line, shown while the objective is active. */
  description?: string;
  /** It is not needed to complete the list, unless all are optional. With no parent, it is in play while open. */
  optional?: boolean;
  /** Its place. It gets a blip, and while it is active a GPS route and the distance. */
  coords?: { x: number, y: number, z: number };
  /** Metres. It completes when a member is this near its place. With an entity and `coords`, when the entity is this near `coords`. */
  arriveWithin?: number;
  /** Lets a member's game complete, fail or count it. A cheater's game can too. */
  trustClient?: boolean;
  /** No player gets it until it comes into play. An optional objective stays out of play until `hidden = false`. */
  hidden?: boolean;
  /** On a parent: it completes when this many of its sub-objectives have, and fails when that can no longer happen. */
  need?: 'all' | number;
  /** Seconds from coming into play. Then it fails, unless `onTaskTimerEnd` sets a new timer or status. */
  timeLimit?: number;
  /** When it fails, the list fails. The reason is this text, or else the objective's. */
  critical?: true | string;
  /** The blip's look, or `false` for no blip. */
  blip?: boolean | BlipStyle;
  /** Metres. The map shows a circle and no point. With `arriveWithin` or `interact`, the place is not its middle. */
  radius?: number;
  /** A cylinder stands at `coords`. */
  marker?: boolean;
  /** A vehicle, ped or object to follow: its handle, one to make, or the id of an earlier objective that has one. `true` waits for `UpdateTask`. If it is deleted, the objective fails. */
  entity?: boolean | number;
  /** The same, by network id. */
  netId?: number;
  /** It completes when its entity dies, is wrecked or is deleted. */
  kill?: boolean;
  /** Seconds for which a member must stay within `arriveWithin`. Not with `timeLimit`. */
  stayFor?: number;
  /** Metres. A step counts only this near its place. */
  within?: number;
  /** A prompt shows within `within`, or 2 m, and its key takes a step, or begins the work. */
  interact?: boolean & Work;
  /** A player who is down can arrive and take steps too. */
  whileDown?: boolean;
  /** Only members with this role can take it and its sub-objectives. While none of them is connected, any member can. */
  role?: string;
  /** With `arriveWithin`: all members who are up and may take it must be there at once. */
  who?: 'all';
  /** A server event, or several, whose first argument is a player. It takes that player's step. */
  event?: string | string[];
  /** An event that clients send, or several. It takes the sender's step. A cheater's game can send it too. */
  netEvent?: string | string[];
  /** What a player must have for a step, and keeps. */
  requires?: Goods;
  /** What a player must have for a step, and loses. */
  takes?: Goods;
  /** What each step gives. There must be room for it. */
  gives?: Goods;
  /** When it comes into play, a group gets a list of its own with a blip at its place. */
  alert?: Alert;
}

export interface Member {
  /** The server id. Absent while they are away. */
  player?: number;
  /** The framework's id of the character, or else the licence. */
  character?: string;
  /** The character's name, or else the player's. */
  name: string;
  /** As `Show` gave it. */
  role?: string;
  /** `left` comes only in `onMemberChange`. */
  state: 'up' | 'down' | 'away' | 'left';
}

export interface Payment {
  /** In cash. */
  cash: number;
  /** Into the bank. */
  bank: number;
  /** In dirty money. */
  dirty?: number;
  /** Counts, by name. */
  items?: Record<string, number>;
}

export interface StartCheck {
  /** Whether `Start` would start it now. */
  ok: boolean;
  /** The first gate that is closed to any of the players. */
  reason?: Gate;
  /** The player to whom it is closed. */
  player?: number;
  /** The wait, if it is known. */
  seconds?: number;
  /** The same for a player, in the server's language. */
  text?: string;
}

export interface Functions {
  /** Makes a list and gives its id. Nobody sees it yet. */
  Create(data?: ListData<AnyCounter>): Id | undefined;
  /** Removes a list, from every screen too. */
  Destroy(id: Id): boolean;
  /** Whether a list has this id. */
  Exists(id?: Id): boolean;
  /** A copy of the list as it stands. */
  Get(id: Id): ListState | undefined;
  /** All ids, or a player's, oldest first. */
  GetLists(viewer?: Viewer): Id[];
  /** Changes the fields given. `false` removes a value, and a table replaces the old one whole. */
  Update(id: Id, fields: ListFields): boolean;
  /** Ends a list now as completed: its timers stop and `onComplete` runs. `false` if it has an outcome already. */
  Complete(id: Id, summary?: SummaryRow[]): boolean;
  /** Ends a list as failed: its timers stop and `onFail` runs. `false` if it has an outcome already. */
  Fail(id: Id, reason?: string): boolean;
  /** Puts a list on screen. `false` if a player named is not connected. Only a client may leave `viewer` out. */
  Show(id: Id, viewer: Viewer | undefined, options: ShowOptions | undefined): boolean;
  /** Puts a list on screen. `false` if a player named is not connected. Only a client may leave `viewer` out. */
  Show(id: Id, viewer?: Viewer): boolean;
  /** Takes a list off screen. `-1` removes every viewer and group. Only a client may leave `viewer` out. */
  Hide(id: Id, viewer?: Viewer): boolean;
  /** The server ids that see a list, in ascending order. */
  GetViewers(id: Id): number[];
  /** Shows a list to a job or gang, following every change. */
  ShowToGroup(id: Id, group: Group, options: ShowOptions | undefined): boolean;
  /** Shows a list to a job or gang, following every change. */
  ShowToGroup(id: Id, group: Group): boolean;
  /** Undoes each `ShowToGroup` that falls within this group. */
  HideFromGroup(id: Id, group: Group): boolean;
  /** Adds an objective: at the end, or before another. */
  AddTask(id: Id, task: Objective<AnyCounter>, options: AddOptions | undefined): boolean;
  /** Adds an objective: at the end, or before another. */
  AddTask(id: Id, task: Objective<AnyCounter>): boolean;
  /** Removes an objective and its sub-objectives. The list completes if all that is left is complete. */
  RemoveTask(id: Id, taskId: Id): boolean;
  /** Replaces all objectives. Viewers and the clock stay. */
  SetTasks(id: Id, objectives: Objective<AnyCounter>[]): boolean;
  /** Changes the fields given. `false` removes a value. */
  UpdateTask(id: Id, taskId: Id, fields: TaskFields): boolean;
  /** One objective, as `Get` has it. */
  GetTask(id: Id, taskId: Id): TaskState | undefined;
  /** Sets an objective's status. */
  SetStatus(id: Id, taskId: Id, status: Status): boolean;
  /** Sets the counter and keeps its style and goal, or removes it when `current` is absent. `total` defaults to `current`. */
  SetCounter(id: Id, taskId: Id, current?: number, total?: number): boolean;
  /** Adds `delta`, or 1, to the counter. `false` if there is none. */
  IncrementCounter(id: Id, taskId: Id, delta?: number): boolean;
  /** Takes a step for a player, and says whether it counted. Only a client may leave `player` out. */
  TakeStep(id: Id, taskId: Id, player?: Player): boolean;
  /** Has an entity deleted when the list is destroyed. */
  OwnEntity(id: Id, entity: number): boolean;
  /** Sets the clock, starting it if need be, and gives the seconds left. */
  SetTime(id: Id, seconds: number): number;
  /** Adds to the clock, flashes the amount, and gives the seconds left. */
  AddTime(id: Id, seconds: number): number;
  /** Takes from the clock, down to 0, and gives the seconds left. */
  DeductTime(id: Id, seconds: number): number;
  /** Seconds on the clock, rounded up. 0 without a clock. */
  GetTime(id: Id): number | undefined;
  /** Freezes the clock and every objective timer. Time can still be added or set. */
  Pause(id: Id): boolean;
  /** Lets a paused list run on. */
  Resume(id: Id): boolean;
  /** Starts or replaces an objective's timer. 0 or less clears it. */
  SetTaskTimer(id: Id, taskId: Id, seconds: number): boolean;
  /** Removes the timer without `onTaskTimerEnd`. */
  ClearTaskTimer(id: Id, taskId: Id): boolean;
  /** Adds to the timer and gives the seconds left, if it has one. */
  AddTaskTime(id: Id, taskId: Id, seconds: number): number | false;
  /** Takes from the timer. At 0, `onTaskTimerEnd` runs. */
  DeductTaskTime(id: Id, taskId: Id, seconds: number): number | false;
  /** Seconds on the timer, rounded up, if it has one. */
  GetTaskTime(id: Id, taskId: Id): number | undefined;
  /** The members, in the order of joining. Those who are away are among them, and watchers are not. */
  GetMembers(id: Id): Member[];
  /** The server ids of a player's group in a phone's app, or else the player alone. */
  GetParty(player: Player): number[];
  /** The server ids of those in a group, in ascending order. */
  GetGroup(group: Group): number[];
  /** Sets what each member who was named in `Show` is paid on completion. `false` removes it. */
  SetReward(id: Id, reward?: Reward | false): boolean;
  /** Declares a mission, or replaces the one of that name. */
  Define(name: string, mission: Mission): boolean;
  /** Makes a run of a mission and shows it. It does not while a gate is closed. */
  Start(name: string, viewer: Viewer, options?: StartOptions): Id | undefined;
  /** Whether `Start` would start it, and if not, why. */
  CheckStart(name: string, viewer: Viewer, options?: StartOptions): StartCheck;
  /** The run of that mission that the player is in, until it completes or fails. */
  GetRun(name: string, player: Player): Id | undefined;
}

export interface Events {
  /** The clock reached 0. */
  timerEnd: (id: Id) => unknown;
  /** An objective's timer reached 0. */
  taskTimerEnd: (id: Id, taskId: Id) => unknown;
  /** A list completed. */
  complete: (id: Id) => unknown;
  /** A list failed. */
  fail: (id: Id, reason?: string) => unknown;
  /** A status changed. `by` is the player who caused it, if one did. */
  statusChange: (id: Id, taskId: Id, status: Status, previous: Status, by?: number) => unknown;
  /** A list was destroyed, for any reason. */
  destroy: (id: Id) => unknown;
  /** On a client: a list came on screen, its active objective changed, or it went. No `taskId`: none is active. */
  activeTask: (id: Id, taskId?: Id) => unknown;
  /** On a client: an objective that this player may take came into play, or its list came on screen. */
  taskStart: (id: Id, taskId: Id) => unknown;
  /** On a client: such an objective left play, or its list went. */
  taskEnd: (id: Id, taskId: Id) => unknown;
  /** A member was paid. `Payment` is what moved. */
  reward: (id: Id, player: number, payment: Payment) => unknown;
  /** A player's step counted. */
  step: (id: Id, taskId: Id, player: number, goods: Payment) => unknown;
  /** An objective's entity was made. */
  spawn: (id: Id, taskId: Id, entity: number) => unknown;
}

/** What each function gives when it is refused, or when taskui is not running. */
export const REFUSED = {
  Create: undefined,
  Destroy: false,
  Exists: false,
  Get: undefined,
  GetLists: [],
  Update: false,
  Complete: false,
  Fail: false,
  Show: false,
  Hide: false,
  GetViewers: [],
  ShowToGroup: false,
  HideFromGroup: false,
  AddTask: false,
  RemoveTask: false,
  SetTasks: false,
  UpdateTask: false,
  GetTask: undefined,
  SetStatus: false,
  SetCounter: false,
  IncrementCounter: false,
  TakeStep: false,
  OwnEntity: false,
  SetTime: 0,
  AddTime: 0,
  DeductTime: 0,
  GetTime: undefined,
  Pause: false,
  Resume: false,
  SetTaskTimer: false,
  ClearTaskTimer: false,
  AddTaskTime: false,
  DeductTaskTime: false,
  GetTaskTime: undefined,
  GetMembers: [],
  GetParty: [],
  GetGroup: [],
  SetReward: false,
  Define: false,
  Start: undefined,
  CheckStart: {"ok":false},
  GetRun: undefined,
} as const;
