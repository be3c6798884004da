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

/** `#f00`, `ff0000`, `rgb(255, 0, 0)`, or a table of channels from 0 to 255. */
export type Colour = string | { r: number, g: number, b: number } | readonly number[];

/** A server id, its text, or an ESX, QBCore or ox_core player object. */
export type Player = number | string | { source: number | string } | { src: number } | { PlayerData: { source: number } };

/** One player, several, or `-1`: everyone, later arrivals too. */
export type Viewer = Player | Player[];

/** A vector, named axes, or an array. */
export type Coords = { x: number, y: number, z: number } | readonly number[];

/** Gets the list's id. */
export type ListCallback = (id: Id) => unknown;

/** Gets the list's id and the objective's. */
export type TaskCallback = (id: Id, taskId: Id) => unknown;

/** Gets the list's id, and the reason if `Fail` was given one. */
export type FailCallback = (id: Id, reason?: string) => unknown;

export interface ListData {
  /** A fixed id. It replaces a list that has it. Without one, an id is made up. */
  id?: Id;
  /** The heading. */
  title?: string;
  /** A line under the heading. */
  description?: string;
  /** Where the list is drawn. Defaults to `right`. */
  position?: Position;
  /** Seconds on the clock, which starts at once. Without it there is no clock. */
  maxTime?: number;
  /** The objectives, in order. */
  objectives?: Objective[];
  /** A colour in place of the theme's. */
  accent?: Colour;
  /** Seconds after it completes or fails at which the list destroys itself. */
  autoClose?: number;
  /** Fails the list when the clock runs out, unless `onTimerEnd` adds time. */
  failOnTimeout?: boolean;
  /** Survives its owner's stop and a server restart. Needs a fixed `id`. */
  persist?: boolean;
  /** Keeps a copy in `GlobalState['taskui:<id>']`, which every client can read. Needs OneSync. */
  publish?: boolean;
  /** Runs each time the clock reaches 0. */
  onTimerEnd?: ListCallback;
  /** Runs when an objective's timer reaches 0. Its status does not change. */
  onTaskTimerEnd?: TaskCallback;
  /** Runs when all needed objectives have been completed, once in a list's life. */
  onComplete?: ListCallback;
  /** Runs when the list fails. A list completes or fails, never both. */
  onFail?: FailCallback;
}

export interface Objective {
  /** Unique within its list. */
  id: Id;
  /** What the player has to do. */
  text?: string;
  /** Defaults to `pending`. */
  status?: Status;
  /** A number chip. */
  counter?: Counter;
  /** A countdown chip. */
  timer?: Timer;
  /** A second line, shown while the objective is active. */
  description?: string;
  /** A side objective: never promoted, and not needed for `onComplete` unless all are optional. */
  optional?: boolean;
  /** An earlier objective to sit under, one level deep. Never promoted. */
  parent?: Id;
  /** Gives a map blip while the objective is in play, with a GPS route and the distance while it is active. */
  coords?: Coords;
  /** Metres from `coords`, height included. A viewer that near completes the objective while it is in play. */
  arriveWithin?: number;
  /** Lets a viewer's game complete, fail or count the objective while it is in play. A cheater's can too. */
  trustClient?: boolean;
}

export interface Counter {
  /** The number on the chip. It is not clamped. */
  current: number;
  /** Defaults to `current`. */
  total?: number;
  /** `value` (the default, hidden from 0 down), `fraction` or `bar`. */
  style?: CounterStyle;
  /** Reaching or crossing it, up or down, completes the objective, unless that has failed. */
  goal?: number;
}

export interface Timer {
  /** Seconds. It runs from the moment it is set. */
  timeLeft: number;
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
  failOnTimeout?: boolean | false;
  /** Runs each time the clock reaches 0. */
  onTimerEnd?: ListCallback | false;
  /** Runs when an objective's timer reaches 0. Its status does not change. */
  onTaskTimerEnd?: TaskCallback | false;
  /** Runs when all needed objectives have been completed, once in a list's life. */
  onComplete?: ListCallback | false;
  /** Runs when the list fails. A list completes or fails, never both. */
  onFail?: FailCallback | false;
}

export interface TaskFields {
  /** What the player has to do. */
  text?: string | false;
  /** A second line, shown while the objective is active. */
  description?: string | false;
  /** A side objective: never promoted, and not needed for `onComplete` unless all are optional. */
  optional?: boolean | false;
  /** Gives a map blip while the objective is in play, with a GPS route and the distance while it is active. */
  coords?: Coords | false;
  /** Metres from `coords`, height included. A viewer that near completes the objective while it is in play. */
  arriveWithin?: number | false;
  /** Lets a viewer's game complete, fail or count the objective while it is in play. A cheater's can too. */
  trustClient?: boolean | false;
}

export interface Group {
  /** A job, or any of several. A job or a gang is required. */
  job?: string | string[];
  /** A gang, or any of several. */
  gang?: string | string[];
  /** `true` leaves out those who are off duty. `false` is the same as absent. */
  onDuty?: boolean;
  /** The lowest grade in the job, or in the gang when no job is given. */
  minGrade?: number;
}

export interface ListState {
  /** In the type in which it was created. */
  id: Id;
  /** Empty if it has none. */
  title: string;
  /** Empty if it has none. */
  description: string;
  /** As scripts set it, whatever a player chose. */
  position: Position;
  /** The resource that created it. Left out when a client reads the server's list. */
  owner: string;
  /** Seconds on the clock; 0 without one. */
  timeLeft: number;
  /** Whether `Pause` is in force. */
  paused: boolean;
  /** The objective that is drawn as active. */
  activeTask?: Id;
  /** Once it has completed or failed. It never changes after that. */
  outcome?: Outcome;
  /** As `GetViewers` gives them. Left out when a client reads the server's list. */
  viewers: number[];
  /** In the order in which they were added. */
  objectives: TaskState[];
}

export interface TaskState {
  /** In the type in which it was created. */
  id: Id;
  /** Empty if it has none. */
  text: string;
  /** As it was set: a promoted objective is still `pending`. */
  status: Status;
  /** While it has a counter. */
  counter?: { current: number, total: number, style?: CounterStyle, goal?: number };
  /** While it has a timer. */
  timer?: Timer;
  /** If it has one. */
  description?: string;
  /** Present on a side objective. */
  optional?: boolean;
  /** Present on a sub-objective. */
  parent?: Id;
  /** However they were given. */
  coords?: { x: number, y: number, z: number };
  /** If it has one. */
  arriveWithin?: number;
  /** Present where it is set. */
  trustClient?: boolean;
}

export interface Functions {
  /** Makes a list and gives its id. Nobody sees it yet. */
  Create(data?: ListData): Id | undefined;
  /** Ends a list and takes it off every screen. */
  Destroy(id: Id): boolean;
  /** Whether a list has this id. */
  Exists(id?: Id): boolean;
  /** A copy of the list as it stands. */
  Get(id: Id): ListState | undefined;
  /** All ids, or a player's, oldest first. */
  GetLists(viewer?: Viewer): Id[];
  /** Changes the fields given. `false` removes a value. */
  Update(id: Id, fields: ListFields): boolean;
  /** Ends a list as failed: its timers stop and `onFail` runs. `false` if it has completed or failed already. */
  Fail(id: Id, reason?: string): boolean;
  /** Puts a list on screen. `false` if a player named is not connected. Only a client may leave `viewer` out. */
  Show(id: Id, viewer?: Viewer): boolean;
  /** Takes a list off screen. `-1` removes every viewer and group. Only a client may leave `viewer` out. */
  Hide(id: Id, viewer?: Viewer): boolean;
  /** The server ids that see a list, in ascending order. */
  GetViewers(id: Id): number[];
  /** Shows a list to a job or gang, following every change. */
  ShowToGroup(id: Id, group: Group): boolean;
  /** Undoes each `ShowToGroup` that falls within this group. */
  HideFromGroup(id: Id, group: Group): boolean;
  /** Appends an objective. None can be removed. */
  AddTask(id: Id, task: Objective): boolean;
  /** Changes the fields given. `false` removes a value. */
  UpdateTask(id: Id, taskId: Id, fields: TaskFields): boolean;
  /** Sets an objective's status. */
  SetStatus(id: Id, taskId: Id, status: Status): boolean;
  /** Sets the counter and keeps its style and goal, or removes it when `current` is absent. `total` defaults to `current`. */
  SetCounter(id: Id, taskId: Id, current?: number, total?: number): boolean;
  /** Adds `delta`, or 1, to the counter. `false` if there is none. */
  IncrementCounter(id: Id, taskId: Id, delta?: number): boolean;
  /** Sets the clock, starting it if need be, and gives the seconds left. */
  SetTime(id: Id, seconds: number): number;
  /** Adds to the clock, flashes the amount, and gives the seconds left. */
  AddTime(id: Id, seconds: number): number;
  /** Takes from the clock, down to 0, and gives the seconds left. */
  DeductTime(id: Id, seconds: number): number;
  /** Seconds on the clock, rounded up. 0 without a clock. */
  GetTime(id: Id): number | undefined;
  /** Freezes the clock and every task timer. Time can still be added or set. */
  Pause(id: Id): boolean;
  /** Lets a paused list run on. */
  Resume(id: Id): boolean;
  /** Starts or replaces an objective's timer. 0 or less clears it. */
  SetTaskTimer(id: Id, taskId: Id, seconds: number): boolean;
  /** Removes the timer without `onTaskTimerEnd`. */
  ClearTaskTimer(id: Id, taskId: Id): boolean;
  /** Adds to the timer and gives the seconds left, if it has one. */
  AddTaskTime(id: Id, taskId: Id, seconds: number): number | false;
  /** Takes from the timer. Reaching 0 is an expiry. */
  DeductTaskTime(id: Id, taskId: Id, seconds: number): number | false;
  /** Seconds on the timer, rounded up, if it has one. */
  GetTaskTime(id: Id, taskId: Id): number | undefined;
}

export interface Events {
  /** The clock reached 0. */
  timerEnd: (id: Id) => unknown;
  /** An objective's timer reached 0. */
  taskTimerEnd: (id: Id, taskId: Id) => unknown;
  /** All needed objectives are complete, for the first time. */
  complete: (id: Id) => unknown;
  /** A list failed, by `Fail` or by `failOnTimeout`. */
  fail: (id: Id, reason?: string) => unknown;
  /** A status changed. `by` is the player who caused it, through `trustClient` or `arriveWithin`. */
  statusChange: (id: Id, taskId: Id, status: Status, previous: Status, by?: number) => unknown;
  /** A list ended, for any reason. */
  destroy: (id: Id) => unknown;
  /** On a client: a list came on screen, its active objective changed, or it went. No `taskId`: none is active. */
  activeTask: (id: Id, taskId?: Id) => unknown;
}

/** What each function gives when it is refused, or when taskui is not running. */
export const REFUSED = {
  Create: undefined,
  Destroy: false,
  Exists: false,
  Get: undefined,
  GetLists: [],
  Update: false,
  Fail: false,
  Show: false,
  Hide: false,
  GetViewers: [],
  ShowToGroup: false,
  HideFromGroup: false,
  AddTask: false,
  UpdateTask: false,
  SetStatus: false,
  SetCounter: false,
  IncrementCounter: false,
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
} as const;
