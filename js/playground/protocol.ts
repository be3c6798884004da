// What passes between the playground's page and its server.
import * as z from 'zod/mini';
import type { PageMessage } from '../shared/page';

export const FRAMEWORKS = ['none', 'esx', 'qbcore', 'qbox', 'ox'] as const;
export type FrameworkChoice = (typeof FRAMEWORKS)[number];

/** What a player's game is showing. */
export const SCENES = ['playing', 'paused', 'faded', 'cutscene', 'switching', 'loading'] as const;
export type Scene = (typeof SCENES)[number];

const MOST_POLICE = 30;

const seat = z.literal([0, 1]);
const text = z.string();
const whole = (least: number, most: number): z.ZodMiniInt => z.int().check(z.gte(least), z.lte(most));
const point = z.object({ x: z.number(), y: z.number(), z: z.number() });
export type Point = z.infer<typeof point>;

const characterActions = [
  z.object({ type: z.literal(['login', 'logout', 'duty']), seat }),
  z.object({ type: z.literal('job'), seat, job: text, grade: z.optional(whole(0, 1000)) }),
  z.object({ type: z.literal('money'), seat, account: text, amount: z.number() }),
  z.object({ type: z.literal('item'), seat, name: text, count: z.number() }),
] as const;

const gameActions = [
  z.object({ type: z.literal(['drive', 'units']), seat }),
  z.object({ type: z.literal('scene'), seat, scene: z.enum(SCENES) }),
  z.object({ type: z.literal('safeZone'), seat, size: z.number().check(z.gte(0.9), z.lte(1)) }),
  z.object({ type: z.literal('move'), seat, coords: text }),
] as const;

const playActions = [
  z.object({ type: z.literal(['respawn', 'toggle', 'fight', 'enterVehicle', 'leaveVehicle', 'minigames']), seat }),
  z.object({ type: z.literal('press'), seat, key: text, holdMs: z.optional(whole(0, 60_000)) }),
  z.object({ type: z.literal('use'), seat, label: text, at: z.optional(point) }),
  // `fields` are the arguments that have a name, and `args` any others.
  z.object({
    type: z.literal(['command', 'netEvent', 'callback']),
    seat,
    name: text,
    fields: z.optional(z.array(text)),
    args: text,
  }),
] as const;

export const actionSchema = z.discriminatedUnion('type', [
  ...characterActions,
  ...gameActions,
  ...playActions,
  z.object({ type: z.literal('ready'), seat }),
  z.object({ type: z.literal('reconnect'), seat }),
  z.object({ type: z.literal('moved'), seat, body: z.unknown() }),
  z.object({ type: z.literal(['replay', 'autoplay', 'restart', 'magnify']) }),
  z.object({ type: z.literal('step'), index: z.int().check(z.gte(0)) }),
  z.object({ type: z.literal('skip'), seconds: whole(1, 600) }),
  z.object({ type: z.literal('framework'), framework: z.enum(FRAMEWORKS) }),
  z.object({ type: z.literal('police'), count: whole(0, MOST_POLICE) }),
  z.object({ type: z.literal('locale'), locale: text }),
  z.object({ type: z.literal('console'), line: text }),
  z.object({ type: z.literal('lua'), code: text, game: z.optional(seat) }),
]);
export type Action = z.infer<typeof actionSchema>;
export type SeatAction = Extract<Action, { seat: number }>;
export type CharacterAction = z.infer<(typeof characterActions)[number]>;
export type GameAction = z.infer<(typeof gameActions)[number]>;
export type PlayAction = z.infer<(typeof playActions)[number]>;

export const isCharacterAction = (action: Action): action is CharacterAction =>
  characterActions.some((schema) => schema.safeParse(action).success);

export const isGameAction = (action: Action): action is GameAction =>
  gameActions.some((schema) => schema.safeParse(action).success);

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

export interface CharacterState {
  loggedIn: boolean;
  job: string;
  grade: number;
  onDuty: boolean;
  money: Record<string, number>;
  items: Record<string, number>;
}

export interface GameState {
  scene: Scene;
  safeZone: number;
  metric: boolean;
  coords: string;
  hasRoute: boolean;
}

/** What scripts have put on a screen besides lists. */
export interface Overlay {
  notifications: { key: number; text: string }[];
  prompt?: string;
  /** `done` is from 0 to 1. */
  progress?: { label: string; done: number };
}

export interface SeatState extends CharacterState, GameState, Overlay {
  serverId: number;
  offers: OfferGroup[];
  failsMinigames: boolean;
  /** A page has the cursor, as during `/taskhud move`. */
  hasCursor: boolean;
  /** Why no list is on screen, if none is. */
  whyEmpty?: string;
  /** Changes whenever the game would load this player's page anew. */
  pageLoad: string;
}

/** What stays when the server starts anew. */
export interface Settings {
  framework: FrameworkChoice;
  magnified: boolean;
  /** Officers on duty who have no screen. */
  police: number;
  locale: string;
}

export interface PlaygroundState extends Settings {
  heist: string;
  seats: SeatState[];
  /** Only the example has steps. */
  script: { steps: string[]; done: number; playing: boolean };
  triggers: Trigger[];
  standIns: string[];
  doesNothing: string[];
  unknownNatives: string[];
}

export interface ConsoleLine {
  kind: 'output' | 'input' | 'error' | 'note';
  text: string;
}

export type Update =
  | { type: 'state'; state: PlaygroundState }
  | { type: 'console'; lines: ConsoleLine[] }
  | { type: 'page'; seat: number; message: PageMessage };
