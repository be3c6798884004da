import type { Callable } from '../../host/codec';
import type { Side } from '../../host/manifest';
import type { Caller } from '../../host/world';
import { CLIENT } from './client';
import { DECLARED, neutralResult } from './declared';
import { SERVER } from './server';
import { SHARED } from './shared';
import { STATE } from './state';

const IMPLEMENTED = {
  server: new Map(Object.entries({ ...SHARED, ...STATE, ...SERVER })),
  client: new Map(Object.entries({ ...SHARED, ...STATE, ...CLIENT })),
};

export function isNative(side: Side, name: string): boolean {
  return IMPLEMENTED[side].has(name) || DECLARED[side].has(name);
}

/** A native as one runtime calls it. One with no behaviour here does nothing, and is listed. */
export function bindNative(caller: Caller, name: string): Callable {
  const {
    world,
    machine: { side },
  } = caller;
  const native = IMPLEMENTED[side].get(name);
  const neutral = native ? undefined : neutralResult(DECLARED[side].get(name) ?? 'void');
  const { failingNatives } = world;
  // No native with behaviour reads more than five arguments, and naming them is much quicker than spreading them.
  return (a, b, c, d, e) => {
    if (failingNatives.size > 0 && failingNatives.has(name)) throw new Error(`The native ${name} failed`);
    if (native) return native(caller, a, b, c, d, e);
    world.unknownNatives.add(name);
    return neutral;
  };
}
