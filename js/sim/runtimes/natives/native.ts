import { ExtData, encode } from '@msgpack/msgpack';
import type { Vector3 } from '../../host/player-state';
import type { Native } from '../../host/world';

export type { Native };
export type Natives = Record<string, Native>;

/** A result that is no plain value: a packed array of Lua's results and, if it differs, what JavaScript gets. */
export class Packed {
  constructor(
    readonly values: Uint8Array,
    readonly inJs?: unknown,
  ) {}
}

/** A native that is declared boolean gives 1 or false. */
export function flag(value: unknown): 1 | false {
  return value ? 1 : false;
}

export function luaVector({ x, y, z }: Vector3): ExtData {
  return new ExtData(21, new Uint8Array(Float32Array.of(x, y, z).buffer));
}

export function vector(at: Vector3): Packed {
  return new Packed(encode([luaVector(at)]), [at.x, at.y, at.z]);
}

/** Peds are numbered after their players, so that coordinates can be found again. */
export const PED_BASE = 100_000;

export const ORIGIN: Vector3 = { x: 0, y: 0, z: 0 };
