// What the playground's server tells its page.
import type { PageMessage } from '../shared/page';
import type { UnseatedAction } from './actions';
import type { FrameworkChoice, Scene } from './choices';

export { FRAMEWORKS, type FrameworkChoice, MOST_SEATS, SCENES, type Scene } from './choices';

export interface Point {
  x: number;
  y: number;
  z: number;
}

export const metresBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

/** A command, a server callback or a net event. The parameter `...` stands for any more. */
export interface Trigger {
  type: 'command' | 'netEvent' | 'callback';
  name: string;
  parameters: string[];
}

/** The things of one kind and label that a player can use or go to. */
export interface OfferGroup {
  kind: 'menu' | 'target' | 'item' | 'place';
  label: string;
  inReach: boolean;
  /** In an order that does not change as the player moves. */
  spots: { at: Point; metres: number }[];
}

/** A button on a screen, for what that player would do next. */
export interface NextAction {
  label: string;
  action: UnseatedAction | { type: 'police'; count: number };
}

export interface CharacterState {
  loggedIn: boolean;
  job: string;
  grade: number;
  onDuty: boolean;
  money: Record<string, number>;
  items: Record<string, number>;
  dirtyMoney: number;
  hasFullPockets: boolean;
}

/** A blip, an area or a marker on one player's map. */
export interface MapItem {
  kind: 'blip' | 'area' | 'marker';
  at: Point;
  name?: string;
  /** A CSS colour. */
  colour: string;
  radius?: number;
  scale?: number;
  flashes?: boolean;
  /** The minimap does not keep it at its edge. */
  shortRange?: boolean;
  hasRoute?: boolean;
}

export interface GameState {
  scene: Scene;
  safeZone: number;
  metric: boolean;
  failsMinigames: boolean;
  at: Point;
  isDown: boolean;
  isCuffed: boolean;
  isInParty: boolean;
  /** The animation or scenario, with the prop. */
  doing?: string;
  /** The handle of the vehicle that the player is in. */
  vehicle?: number;
  map: MapItem[];
  mappedKeys: string[];
}

/** What scripts have put on a screen besides lists. */
export interface Overlay {
  notifications: { key: number; text: string }[];
  prompt?: string;
  /** `done` is from 0 to 1. */
  progress?: { label: string; done: number; isMinigame: boolean };
  dialog?: { title: string; fields: string[] };
}

export interface SeatState extends CharacterState, GameState, Overlay {
  serverId: number;
  offers: OfferGroup[];
  next: NextAction[];
  /** taskui's page has the cursor, for the journal or `/taskhud move`. */
  hasCursor: boolean;
  hasJournal: boolean;
  /** Why no list is on screen, if none is. */
  whyEmpty?: string;
  /** Changes whenever the game would close this player's page, or load it anew. */
  pageLoad: string;
}

export interface EntityState {
  handle: number;
  type: 'ped' | 'vehicle' | 'object';
  at: Point;
  isDead: boolean;
  /** Its model and its state, in words. */
  label: string;
  /** The seats that have no keys to it. */
  lockedTo: number[];
}

export interface MissionState {
  name: string;
  title: string;
  /** Its runs and cooldowns, in words. */
  runs: string;
  /** For each seat, the gate that is closed to it. */
  gates: ({ reason: string; text: string } | false)[];
}

export interface AutoplayState {
  steps: string[];
  done: number;
  playing: boolean;
  /** Why the next step could not be taken. */
  problem?: string;
}

export interface PlaygroundState {
  heist: string;
  /** Those that can be switched to. */
  heists: string[];
  framework: FrameworkChoice;
  magnified: boolean;
  police: number;
  /** How many times as fast time passes, during a journey. */
  rate: number;
  /** The server's items. */
  items: string[];
  unknownItems: string[];
  locale: string;
  seats: SeatState[];
  entities: EntityState[];
  missions: MissionState[];
  date: string;
  autoplay: AutoplayState;
  triggers: Trigger[];
  standIns: string[];
  doesNothing: string[];
  unknownNatives: string[];
}

export interface ConsoleLine {
  kind: 'output' | 'input' | 'error' | 'warning' | 'note';
  text: string;
}

export type Update =
  | { type: 'state'; state: PlaygroundState }
  | { type: 'console'; lines: ConsoleLine[] }
  | { type: 'page'; seat: number; message: PageMessage };
