import { encode } from '@msgpack/msgpack';
import type { Client } from '../../host/client';
import type { Vector3 } from '../../host/player-state';
import { joaat, text } from '../../host/text';
import type { Caller } from '../../host/world';
import { type Native, type Natives, Packed } from '../../runtimes/natives/native';
import type { Seat } from '../seat';

export type SeatOf = (caller: Caller) => Seat;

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

/** Several results, which JavaScript gets as an array. */
export function several(...values: unknown[]): Packed {
  return new Packed(encode(values), values);
}

/** One result that is a table. */
export function table(value: unknown): Packed {
  return new Packed(encode([value]), value);
}

/** One behaviour under each of the names in a text. */
export function each(names: string, native: Native): Natives {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, native]));
}
