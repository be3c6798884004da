import type { Sim } from '../sim/index';
import type { FrameworkChoice } from './protocol';

/** The resource in which typed Lua runs. */
export const LUA_BOX = 'lua_box';
export const WITH_INCLUDE = "shared_script '@taskui/lua-shims/init.lua'";

export interface Step {
  label: string;
  /** How long the example waits before it takes this step by itself. */
  afterMs: number;
  /** False if nobody is in a position to take it. */
  take(sim: Sim): boolean;
}

/** The resource that the playground runs: the example, or an author's own. */
export interface Heist {
  name: string;
  framework: FrameworkChoice;
  steps: Step[];
  /** Starts it as it is on disk now. */
  start(sim: Sim): void;
}
