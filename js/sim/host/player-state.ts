import type { GameEvent } from './runtime';
import type { Vector3 } from './space';
import { WIRE } from './wire';

export interface Received {
  name: string;
  payload: Uint8Array;
  /** Its size on the network. */
  bytes: number;
}

/** What a test sets about a player, and what scripts have done to them. */
export class PlayerState {
  /** Where the server believes the player to be, while that is not `coords`: it trails the game. */
  serverCoords: Vector3 | undefined;
  /** While `false`, the server's `GetPlayerPed` gives a dead handle, as it can while a player loads. */
  hasPed = true;
  /** The pause menu is open. */
  paused = false;
  /** What `IsPedCuffed` gives. `cuff` also tells the framework. */
  isCuffed = false;
  /** What the server sends is lost. */
  deaf = false;
  /** The game runs no script, and events wait for it. */
  stalled = false;
  /** The page runs no script, and messages wait for it. */
  pageStalled = false;
  /** How fast `GetGameTimer` runs: below 1 in slow motion. */
  gameSpeed = 1;
  /** How long an event takes, each way. Events keep their order. */
  latencyMs = 0;
  /** What natives give in this game, by name: a value, or a function of their arguments. */
  readonly natives = new Map<string, unknown>();
  /** All that the server has sent. */
  bytes = 0;
  events = 0;
  readonly received: Received[] = [];
  readonly aces = new Set<string>();
  readonly sounds: string[] = [];
  /** Key mappings by command. Change a `key` to rebind it. */
  readonly keys = new Map<string, { label: string; key: string }>();
  readonly console: string[] = [];
  readonly chat: string[] = [];
  /** The names of each command's arguments, as suggested to chat. */
  readonly suggestions = new Map<string, string[]>();
  /** Commands that nothing handled, which the game sends to chat. */
  readonly strayCommands: string[] = [];
  /** The hashes of the models and animation dictionaries that scripts have asked for and not released. */
  readonly assets = new Set<number>();
  /** @internal By the hashes of two groups. */
  readonly relationships = new Map<string, number>();
  /** @internal The text that a native is putting together. */
  readonly textParts: string[] = [];

  /** @internal */
  isAllowed(ace: string): boolean {
    return [...this.aces].some((granted) => ace === granted || ace.startsWith(`${granted}.`));
  }

  #noteSuggestion(payload: Uint8Array): void {
    const [command, , parameters] = WIRE.unpack(payload) as [unknown, unknown, ({ name?: unknown } | null)[] | null];
    const names = Object.values(parameters ?? []).map((parameter) => String(parameter?.name ?? 'value'));
    this.suggestions.set(String(command).replace(/^\//, ''), names);
  }

  /** @internal Plays the part of the chat resource. */
  noteChat({ name, payload }: GameEvent): void {
    if (name === 'chat:addSuggestion') this.#noteSuggestion(payload);
    if (name !== 'chat:addMessage') return;
    const [message] = WIRE.unpack(payload) as [string | { args?: unknown[] } | undefined];
    this.chat.push(typeof message === 'string' ? message : Object.values(message?.args ?? []).join(': '));
  }
}
