// What the client tells the page. The client applies every rule; the page lays out, counts down and animates.

export const STATUSES = ['pending', 'active', 'complete', 'failed'] as const;
export type Status = (typeof STATUSES)[number];

export const ANCHORS = [
  'right',
  'left',
  'top',
  'bottom',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;
export type Anchor = (typeof ANCHORS)[number];

export const COUNTER_STYLES = ['value', 'fraction', 'bar'] as const;
export type CounterStyle = (typeof COUNTER_STYLES)[number];

/** The NUI callback that the page posts to whenever it has loaded. The client answers with every list. */
export const PAGE_READY = 'ready';

/** The NUI callback that ends `/taskhud move`. Its body is the `Place` to keep, or empty. */
export const PAGE_MOVED = 'moved';

/** The NUI callback of the journal. Its body is a `JournalAction`. */
export const PAGE_JOURNAL = 'journal';

/** The page says `alive` as the journal opens, and then this often. Without that the client takes the focus back. */
export const JOURNAL_ALIVE_MS = 2000;

/** Where a player has dragged the lists, in shares of the safe zone, so that it holds at any resolution. */
export interface Place {
  /** From 0, against the left edge, to 1, against the right. Beyond those lie the side monitors. */
  x: number;
  /** The top of the first list. Lists that do not fit below it start higher. */
  y: number;
}

/** Time left as of the `sentAt` of the message that carries it. */
export interface Countdown {
  ms: number;
  running: boolean;
}

export interface CounterView {
  current: number;
  total: number;
  style: CounterStyle;
}

export interface TaskView {
  id: string;
  text: string;
  /** As drawn: at most one task of a list is `active`. */
  status: Status;
  optional: boolean;
  /** A sub-objective. It follows its parent, or an earlier sibling. */
  nested: boolean;
  /** These are present only while they are to be shown. */
  description?: string;
  counter?: CounterView;
  timer?: Countdown;
  /** As the player reads it: `350 m`. */
  distance?: string;
  /** The role that it is for. */
  role?: string;
  /** False when it has a role, and this player may not take it. */
  mine?: false;
}

export const MEMBER_STATES = ['up', 'down', 'away'] as const;
export type MemberState = (typeof MEMBER_STATES)[number];

export interface MemberView {
  /** Plain text: the game's codes mean nothing in it. */
  name: string;
  state: MemberState;
  role?: string;
}

export interface SummaryRow {
  label: string;
  value: string;
}

/** What one member is paid. */
export interface Payment {
  cash: number;
  bank: number;
}

/** One kind of goods, before its amount is drawn. */
export interface GoodsView {
  kind: 'cash' | 'bank' | 'dirty' | 'item';
  /** An item's name in the inventory. The page names money itself. */
  label?: string;
  min: number;
  max: number;
  /** In percent. */
  chance?: number;
}

/** One kind of goods that a member has earned. It is `reward` where taskui cannot tell whether it has moved. */
export interface RewardRow extends Pick<GoodsView, 'kind' | 'label'> {
  amount: number;
  state: 'paid' | 'owed' | 'reward';
}

/** What a mission pays and asks. */
export interface OfferView {
  title: string;
  description?: string;
  reward?: GoodsView[];
  /** The crew shares the reward's money. */
  split?: boolean;
  /** The time on the mission's clock. */
  seconds?: number;
  crew?: { min: number; max: number };
  requires?: GoodsView[];
  takes?: GoodsView[];
  /** The crew that is gathering, in the order of joining. */
  members?: { name: string; role?: string; isLeader?: boolean }[];
}

export interface JournalEntry {
  name: string;
  title: string;
  state: 'running' | 'open' | 'closed';
  offer?: OfferView;
  progress?: { done: number; total: number };
  /** The text of the active objective. */
  objective?: string;
  /** That objective's counter. */
  counter?: CounterView;
  clock?: Countdown;
  /** Why it is closed. */
  reason?: string;
  wait?: Countdown;
  /** To its nearest start place, as the player reads it. */
  distance?: string;
  canRoute?: boolean;
  canQuit?: boolean;
}

export interface JournalView {
  /** The page groups them by `state`, and keeps their order within a group. */
  missions: JournalEntry[];
  owed: GoodsView[];
  /** The server has not answered yet. */
  isLoading?: boolean;
  /** As in a list. */
  keys?: Record<string, string>;
}

export interface JournalAction {
  action: 'alive' | 'close' | 'route' | 'quit';
  /** The mission, for `route` and `quit`. */
  name?: string;
}

/** What the player can do here, or why they cannot. */
export interface PromptView {
  text: string;
  /** The key that takes the step. Empty if its binding has no name, and absent when there is nothing to press. */
  key?: string;
  /** As in a list. */
  keys?: Record<string, string>;
  /** Work under way, which the page animates by itself. `startedAt` is the client's `Date.now()`. */
  progress?: { id: number; ms: number; startedAt: number };
  offer?: OfferView;
  /** The text says why something cannot be done. */
  isRefusal?: true;
}

export interface ListView {
  /** Unique on one screen, which `id` need not be: a phone job has no server id. */
  key: string;
  id: string;
  title: string;
  description: string;
  /** The player's own choice, if they made one. */
  position: Anchor;
  accent?: string;
  clock?: Countdown;
  paused: boolean;
  /** Objectives that are complete, of those that the list needs. */
  progress: { done: number; total: number };
  tasks: TaskView[];
  /** How the list ended, once it has. */
  outcome?: { kind: 'complete' | 'failed'; reason?: string };
  /** Only once the list has ended. It is drawn in place of `tasks`, which is then empty. */
  summary?: SummaryRow[];
  /** The cash and bank of `reward`, added up. It is drawn only where there is no `reward`. */
  payment?: Payment;
  /** The summary's last rows. They come with a `summary`, which may be empty. */
  reward?: RewardRow[];
  /** Why nothing is paid. It comes with a `summary` too. */
  unpaid?: string;
  crew?: MemberView[];
  /** The key that this player has bound to each input code in the list's texts, such as `INPUT_CONTEXT`. */
  keys?: Record<string, string>;
  /** Seconds just added (positive) or deducted, to flash once. */
  bubble?: number;
}

/** The words of the offer and the journal. */
export const MISSION_WORDS = [
  ...(['shared', 'time', 'crew', 'leader', 'requires', 'takes'] as const),
  ...(['missions', 'running', 'open', 'closed', 'noMissions', 'loading', 'owedToYou'] as const),
  ...(['route', 'quit', 'quitAsk', 'select', 'close'] as const),
];
export type MissionStrings = Record<(typeof MISSION_WORDS)[number], string>;

/** The page's own words. `more` holds `{count}`. */
export interface PageStrings {
  more: string;
  optional: string;
  paused: string;
  collapse: string;
  expand: string;
  complete?: string;
  failed?: string;
  drag?: string;
  save?: string;
  cancel?: string;
  paid?: string;
  cash?: string;
  bank?: string;
  dirty?: string;
  owed?: string;
  reward?: string;
  down?: string;
  away?: string;
}

export interface HudView {
  collapsed: boolean;
  /** The game shows something else, such as the pause menu, or the player or a script has hidden the lists. */
  hidden: boolean;
  scale: number;
  /** The server's accent, which replaces the theme's. */
  accent?: string;
  /** The key that this player has bound to the toggle, if it has a name. */
  toggleKey?: string;
  /** The share of the screen's width and height that lists keep within. All of it, when absent. */
  safeZone?: number;
  /** Replaces every list's `position`. */
  place?: Place;
  /** The player has the cursor, to drag the lists. */
  moving?: boolean;
  /** It is drawn without a list too, and while the lists are collapsed. */
  prompt?: PromptView;
  /** The server's language, which `strings` are in if taskui has it. */
  locale: string;
  strings: PageStrings;
  /** Only while there is an offer, or the journal is open. */
  missionStrings?: MissionStrings;
}

export interface PageMessage {
  hud: HudView;
  /** The key of every list on screen, oldest first. Any other list has gone. */
  order: string[];
  /** The lists that are new or changed, whole. */
  changed: ListView[];
  /** The client's `Date.now()`, which the page shares. A message can wait for seconds in a page that has stalled. */
  sentAt?: number;
  /** Present only when it has changed. `null` closes it. */
  journal?: JournalView | null;
}
