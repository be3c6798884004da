import { spellingsOf } from '../../shared/api/names';
import { EVENTS } from '../../shared/api/table';
import type { Shim } from '../shim';

// The native below is declared to take a string, and takes bytes.
declare function msgpack_pack(value: unknown): string;

const SPELLINGS = new Map(Object.keys(EVENTS).map((event) => [event, spellingsOf(event)]));

/** JavaScript packs a whole number as a float unless it fits 32 bits with a sign. */
const reachesLuaAsIs = (value: unknown): boolean => typeof value !== 'number' || (value | 0) === value;

/** Raises an event in each spelling from one payload. Only one with a number for Lua to mend takes the hop there. */
export function raiseThrough(shim: Pick<Shim, 'raise'>): Shim['raise'] {
  return (event, args) => {
    if (!args.every(reachesLuaAsIs)) return shim.raise(event, args);
    const payload = msgpack_pack(args);
    for (const name of SPELLINGS.get(event) ?? []) TriggerEventInternal(name, payload, payload.length);
  };
}
