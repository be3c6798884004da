import { readFileSync } from 'node:fs';
import type { Client } from '../host/client';
import type { ResourceSource } from '../host/files';
import { scriptPath } from '../host/package-files';
import type { Server } from './server';

const STAND_INS = {
  esx: {
    resource: 'es_extended',
    revived: 'esx:onPlayerSpawn',
    player: 'exports.es_extended:getSharedObject().GetPlayerFromId',
  },
  qbcore: {
    resource: 'qb-core',
    revived: 'hospital:client:Revive',
    player: "exports['qb-core']:GetCoreObject().Functions.GetPlayer",
  },
  qbox: { resource: 'qbx_core', revived: 'qbx_medical:client:playerRevived', player: 'exports.qbx_core:GetPlayer' },
  ox: { resource: 'ox_core', revived: 'ox:playerRevived', player: 'exports.ox_core:GetPlayer' },
};

export type FrameworkName = keyof typeof STAND_INS;

export const FRAMEWORKS = Object.keys(STAND_INS) as readonly FrameworkName[];

const pathOf = (...parts: string[]): string => scriptPath('stand-ins', 'resources', ...parts);

function sourceOf(resource: string): ResourceSource {
  if (resource !== 'qbx_core') return pathOf(resource);
  const shared = ['players.lua', 'client.lua'].map((file) => [file, readFileSync(pathOf('qb-core', file))]);
  return { folder: pathOf(resource), files: Object.fromEntries(shared) };
}

/** Starts a stand-in for a framework, under its real name, and plays what happens to characters. */
export class Framework {
  readonly resource: string;

  /** @internal */
  constructor(
    private readonly sim: Server,
    readonly name: FrameworkName,
  ) {
    if (!FRAMEWORKS.includes(name)) throw new Error(`The framework is one of ${FRAMEWORKS.join(', ')}, not ${name}`);
    this.resource = STAND_INS[name].resource;
    sim.start(this.resource, sourceOf(this.resource));
  }

  #drive(action: string, player: Client, ...args: unknown[]): void {
    if (!player.connected) throw new Error(`Player ${player.id} has left`);
    this.sim.lua(this.resource, `Drive.${action}(...)`, player.id, ...args);
  }

  /** A character keeps its job and money from one login to the next. ox_core's ids are numbers: a name is hashed. */
  login(player: Client, characterId: string | number): void {
    this.#drive('login', player, String(characterId));
  }

  logout(player: Client): void {
    this.#drive('logout', player);
  }

  /** On duty at the lowest grade, unless told otherwise. */
  setJob(player: Client, name: string, { grade, onDuty }: { grade?: number; onDuty?: boolean } = {}): void {
    this.#drive('setJob', player, name, grade, onDuty);
  }

  /** ESX has no gangs. In ox_core a gang is one more group. */
  setGang(player: Client, name: string, grade?: number): void {
    this.#drive('setGang', player, name, grade);
  }

  setDuty(player: Client, onDuty: boolean): void {
    this.#drive('setDuty', player, onDuty);
  }

  removeJob(player: Client): void {
    this.#drive('removeJob', player);
  }

  /** Raises the event by which this framework revives a player. */
  respawn(player: Client): void {
    player.emit(STAND_INS[this.name].revived);
  }

  /** A Lua expression for the framework's player object. */
  playerObject(player: Client): string {
    return `${STAND_INS[this.name].player}(${player.id})`;
  }
}
