// All that the engine needs from outside. FiveM provides it in production, and fakes do in tests.
import type { Bodies, Clock, Entities, Scripts } from '../core/ports';
import type { CharacterServices } from '../shared/characters';
import type { Spawner, VehicleScripts } from '../shared/spawns';
import type { UpdateMessage } from '../shared/wire';

export interface WallClock extends Clock {
  unixMs(): number;
  /** Like `now`, but it counts on through a restart of taskui. */
  steadyMs(): number;
}

export interface Transport {
  /** Gives the message's size in bytes. */
  send(message: UpdateMessage, targets: Iterable<{ source: number }>): number;
}

export interface Players extends Bodies {
  isConnected(source: number): boolean;
  licenseOf(source: number): string | undefined;
  nameOf(source: number): string | undefined;
  /** False where the server cannot know it. */
  hasDeadPed(source: number): boolean;
  isInVehicle(source: number): boolean;
  /** The server ids of this player's group in a phone's app. Empty without one. */
  partyOf(source: number): number[];
  /** What a phone's app tells only the server of this player's job. */
  phoneJobOf(source: number): unknown[] | undefined;
}

/** Other resources' events, by any name. Adding a listener gives a function that removes it. */
export interface Events {
  /** `player` reads the event's first argument. A client cannot raise it. */
  onLocal(name: string, listener: (player: () => number | undefined) => void): () => void;
  /** Opens no other listener of that name to clients. */
  onClient(name: string, listener: (sender: number) => void): () => void;
  emit(name: string, player: number): void;
}

/** Where `persist` lists are kept. No method may wait for a disk or a network: buffer instead. */
export interface Storage {
  keys(prefix: string, most?: number): string[];
  read(key: string): string | undefined;
  write(key: string, text: string): void;
  remove(key: string): void;
}

export interface Ports {
  clock: WallClock;
  transport: Transport;
  scripts: Scripts;
  players: Players;
  entities: Entities;
  spawner: Spawner;
  vehicles: VehicleScripts;
  events: Events;
  /** The framework, which may come and go. */
  characters(): CharacterServices;
  storage: Storage;
  isRunning(resource: string): boolean;
  /** Whether its manifest has `taskui_version`. */
  namesVersion(resource: string): boolean;
  /** Sets a key of the global state bag, or clears it. Gives the value's size in bytes. */
  publish(key: string, value: object | undefined): number;
  hasOneSync(): boolean;
  /** Registers the journal's command, unless the owner has turned it off or another resource has it. */
  onJournalCommand(run: (source: number) => void): void;
}
