import { encode } from '@msgpack/msgpack';
import type { Callable } from '../../host/codec';
import type { Side } from '../../host/manifest';
import { BUILDS } from '../../host/options';
import type { Vector3 } from '../../host/space';
import type { Caller } from '../../host/world';
import { ANIMATIONS } from './animations';
import { CLIENT } from './client';
import { COMBAT } from './combat';
import { DECLARED, neutralResult } from './declared';
import { ENTITIES } from './entities';
import { MAP } from './map';
import { flag, type Native, type Natives, Packed, vector } from './native';
import { OWNERS } from './owners';
import { PEDS } from './peds';
import { SERVER } from './server';
import { SHARED } from './shared';
import { STATE } from './state';

function nativesOf(side: Side, own: Natives): ReadonlyMap<string, Native> {
  // A native that one side lacks must stay nil there.
  const declared = Object.entries({ ...ENTITIES, ...PEDS, ...COMBAT, ...OWNERS, ...ANIMATIONS }).filter(([name]) =>
    DECLARED[side].has(name),
  );
  return new Map([...declared, ...Object.entries({ ...SHARED, ...STATE, ...own })]);
}

const IMPLEMENTED = { server: nativesOf('server', SERVER), client: nativesOf('client', { ...CLIENT, ...MAP }) };

/** Natives that older servers lack. */
const SINCE: Record<string, number> = {
  GetConvarBool: BUILDS.convarListeners,
  AddConvarChangeListener: BUILDS.convarListeners,
};

export function isNative({ world, machine: { side } }: Caller, name: string): boolean {
  if (world.extension?.native(side, name)) return true;
  if (!IMPLEMENTED[side].has(name)) return DECLARED[side].has(name);
  return side === 'client' || world.build >= (SINCE[name] ?? 0);
}

/** What a test has made a native give, in the form in which natives give it. */
function fixedResult(answer: unknown, args: unknown[]): unknown {
  const value: unknown = typeof answer === 'function' ? answer(...args) : answer;
  if (typeof value === 'boolean') return flag(value);
  if (typeof value !== 'object' || value === null) return value;
  return Array.isArray(value) ? new Packed(encode(value), value) : vector(value as Vector3);
}

/** A native as one runtime calls it. One with no behaviour here does nothing, and is listed. */
export function bindNative(caller: Caller, name: string): Callable {
  const { world, machine, player } = caller;
  const native = world.extension?.native(machine.side, name) ?? IMPLEMENTED[machine.side].get(name);
  const neutral = native ? undefined : neutralResult(DECLARED[machine.side].get(name) ?? 'void');
  const { failingNatives } = world;
  const call: Callable = (...args) => {
    if (failingNatives.size > 0 && failingNatives.has(name)) throw new Error(`The native ${name} failed`);
    if (native) return native(caller, ...args);
    world.noteUnknownNative(caller, name);
    return neutral;
  };
  if (!player) return call;
  return (...args) => {
    player.nativeFrames.note(name);
    return player.natives.has(name) ? fixedResult(player.natives.get(name), args) : call(...args);
  };
}
