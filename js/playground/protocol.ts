// What passes between the playground's page and its server.
import * as z from 'zod/mini';
import type { PageMessage } from '../shared/page';

export const FRAMEWORKS = ['none', 'esx', 'qbcore', 'qbox', 'ox'] as const;
export type FrameworkChoice = (typeof FRAMEWORKS)[number];

const seat = z.literal([0, 1]);
const text = z.string();

export const actionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal(['ready', 'respawn', 'toggle', 'pause', 'reconnect', 'login', 'logout']), seat }),
  z.object({ type: z.literal('job'), seat, job: text }),
  z.object({ type: z.literal('move'), seat, coords: text }),
  z.object({ type: z.literal(['command', 'netEvent']), seat, name: text, args: text }),
  z.object({ type: z.literal(['replay', 'autoplay', 'restart', 'magnify']) }),
  z.object({ type: z.literal('step'), index: z.int().check(z.gte(0)) }),
  z.object({ type: z.literal('skip'), seconds: z.int().check(z.gte(1), z.lte(600)) }),
  z.object({ type: z.literal('framework'), framework: z.enum(FRAMEWORKS) }),
  z.object({ type: z.literal('console'), line: text }),
  z.object({ type: z.literal('lua'), code: text }),
]);
export type Action = z.infer<typeof actionSchema>;
export type SeatAction = Extract<Action, { seat: number }>;

export interface SeatState {
  serverId: number;
  loggedIn: boolean;
  job: string;
  paused: boolean;
  coords: string;
  /** Changes whenever the game would load this player's page anew. */
  pageLoad: string;
}

export interface PlaygroundState {
  heist: string;
  framework: FrameworkChoice;
  magnified: boolean;
  seats: SeatState[];
  /** Only the example has steps. */
  script: { steps: string[]; done: number; playing: boolean };
  commands: string[];
  netEvents: string[];
  unknownNatives: string[];
  standIns: string[];
}

export interface ConsoleLine {
  kind: 'output' | 'input' | 'error' | 'note';
  text: string;
}

export type Update =
  | { type: 'state'; state: PlaygroundState }
  | { type: 'console'; lines: ConsoleLine[] }
  | { type: 'page'; seat: number; message: PageMessage };
