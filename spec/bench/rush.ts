// Something that can happen to a full server all at once.
import assert from 'node:assert/strict';
import type { Sim } from '../../js/sim/index';
import type { Design } from './stage';

/** Without a `cause`, time alone brings the rush. `check` shows that the work was done. */
export interface Script {
  cause?(): void;
  check(): void;
}

/** Work that must be done in one tick, so that its target is for each item. */
export interface InOneTick {
  why: string;
  item: string;
  count: number;
  /** Microseconds: about twice what an idle machine needs. */
  limit: number;
}

export interface Rush {
  name: string;
  /** It happens under Qbox, beside 5,120 other lists and 999 start places. */
  isBusy?: boolean;
  /** Plain Lua can do it too. */
  hasBaseline?: boolean;
  /** How long to watch after the cause. */
  seconds?: number;
  inOneTick?: InOneTick;
  /** Why its first tick takes more than the target, and the most milliseconds that it may take. */
  knownMiss?: { why: string; limit: number };
  prepare(sim: Sim, design: Design): Script;
}

export const ALL_ASK = { why: '2,048 requests arrive in it, and only the answers can wait', limit: 35 };

export const lua = (sim: Sim, code: string) => (): void => void sim.lua('heist', code);

export const gives = (sim: Sim, code: string, expected: unknown) => (): void =>
  assert.equal(sim.lua('heist', `return ${code}`), expected);

export function allAreSent(sim: Sim, bytes: number, cause: () => void): Script {
  const before = new Map<number, number>();
  return {
    cause(): void {
      for (const player of sim.players) before.set(player.id, player.bytes);
      cause();
    },
    check: () => assert.ok(sim.players.every((player) => player.bytes - (before.get(player.id) ?? 0) >= bytes)),
  };
}
