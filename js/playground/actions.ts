// What the playground's page asks of its server.
import * as z from 'zod/mini';
import { FRAMEWORKS, MOST_SEATS, SCENES } from './choices';

const MOST_POLICE = 30;

const text = z.string();
const whole = (least: number, most: number): z.ZodMiniInt => z.int().check(z.gte(least), z.lte(most));
const seat = whole(0, MOST_SEATS - 1);
const point = z.object({ x: z.number(), y: z.number(), z: z.number() });

const characterActions = [
  z.object({ type: z.literal(['login', 'logout', 'duty', 'pockets']), seat }),
  z.object({ type: z.literal('job'), seat, job: text, grade: z.optional(whole(0, 1000)) }),
  z.object({ type: z.literal('money'), seat, account: text, amount: z.number() }),
  z.object({ type: z.literal(['item', 'takeItem']), seat, name: text, count: z.number() }),
] as const;

const gameActions = [
  z.object({ type: z.literal(['drive', 'units', 'minigames', 'cuffs', 'party']), seat }),
  z.object({ type: z.literal('scene'), seat, scene: z.enum(SCENES) }),
  z.object({ type: z.literal('safeZone'), seat, size: z.number().check(z.gte(0.9), z.lte(1)) }),
  z.object({ type: z.literal('move'), seat, coords: text }),
  z.object({ type: z.literal('go'), seat, to: point }),
] as const;

const playActions = [
  z.object({ type: z.literal(['kill', 'revive', 'toggle', 'fight', 'leaveVehicle']), seat }),
  z.object({ type: z.literal(['enterVehicle', 'hotwire', 'killEntity', 'deleteEntity']), seat, handle: z.int() }),
  z.object({ type: z.literal('press'), seat, key: text, holdMs: z.optional(whole(0, 60_000)) }),
  z.object({ type: z.literal('use'), seat, label: text, at: z.optional(point) }),
  z.object({ type: z.literal('event'), seat, name: text }),
  z.object({ type: z.literal('answer'), seat, fields: z.array(text) }),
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
  z.object({ type: z.literal('journal'), seat, body: z.unknown() }),
  z.object({ type: z.literal(['replay', 'autoplay', 'restart', 'magnify', 'tomorrow']) }),
  z.object({ type: z.literal('heist'), name: text }),
  z.object({ type: z.literal('step'), index: z.int().check(z.gte(0)) }),
  z.object({ type: z.literal('skip'), seconds: whole(1, 600) }),
  z.object({ type: z.literal('framework'), framework: z.enum(FRAMEWORKS) }),
  z.object({ type: z.literal('seats'), count: whole(1, MOST_SEATS) }),
  z.object({ type: z.literal('police'), count: whole(0, MOST_POLICE) }),
  z.object({ type: z.literal('locale'), locale: text }),
  // A line that starts with a slash is typed by the player in `typist`.
  z.object({ type: z.literal('console'), line: text, typist: z.optional(seat) }),
  z.object({ type: z.literal('lua'), code: text, game: z.optional(seat) }),
]);
export type Action = z.infer<typeof actionSchema>;
export type SeatAction = Exclude<Extract<Action, { seat: number }>, { type: 'ready' }>;
type WithoutSeat<Each> = Each extends SeatAction ? Omit<Each, 'seat'> : never;
export type UnseatedAction = WithoutSeat<SeatAction>;
export type CharacterAction = z.infer<(typeof characterActions)[number]>;
export type GameAction = z.infer<(typeof gameActions)[number]>;
export type PlayAction = z.infer<(typeof playActions)[number]>;

export const isCharacterAction = (action: Action): action is CharacterAction =>
  characterActions.some((schema) => schema.safeParse(action).success);

export const isGameAction = (action: Action): action is GameAction =>
  gameActions.some((schema) => schema.safeParse(action).success);
