import { ExtData, encode } from '@msgpack/msgpack';
import type { Client } from '../../host/client';
import type { Vector3 } from '../../host/space';
import { joaat, text } from '../../host/text';
import type { Caller, Native } from '../../host/world';

export type { Native };
export type Natives = Record<string, Native>;

/** A result that is no plain value: a packed array of Lua's results and, if it differs, what JavaScript gets. */
export class Packed {
  /** A function packs the results only if they are needed. */
  constructor(
    private readonly packed: Uint8Array | (() => Uint8Array),
    readonly inJs?: unknown,
  ) {}

  get values(): Uint8Array {
    return typeof this.packed === 'function' ? this.packed() : this.packed;
  }
}

/** A native that is declared boolean gives 1 or false. */
export function flag(value: unknown): 1 | false {
  return value ? 1 : false;
}

export function luaVector({ x, y, z }: Vector3): ExtData {
  return new ExtData(21, new Uint8Array(Float32Array.of(x, y, z).buffer));
}

export function vector(at: Vector3): Packed {
  return new Packed(() => encode([luaVector(at)]), [at.x, at.y, at.z]);
}

/** Several results, which JavaScript gets as an array. */
export function several(...values: unknown[]): Packed {
  return new Packed(encode(values), values);
}

/** One result that is a table. */
export function table(value: unknown): Packed {
  return new Packed(encode([value]), value);
}

export function playerOf({ player }: Caller): Client {
  if (!player) throw new Error('This native runs only in the game');
  return player;
}

export function point(x: unknown, y: unknown, z: unknown): Vector3 {
  return { x: Number(x ?? 0), y: Number(y ?? 0), z: Number(z ?? 0) };
}

/** Natives take a name in place of a hash. */
export function hash(value: unknown): number {
  return typeof value === 'number' ? value | 0 : joaat(text(value));
}

/** One behaviour under each of the names in a text. */
export function each(names: string, native: Native): Natives {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, native]));
}
