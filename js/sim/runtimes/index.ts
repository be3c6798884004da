import type { Interpreters } from '../host/world';
import { JsRuntime } from './js/runtime';
import { LuaEngine } from './lua/engine';
import { LuaRuntime } from './lua/runtime';

/** Lua and JavaScript for one simulator. `stallMs` is how long Lua may run without waiting; 0 for no limit. */
export async function createInterpreters(stallMs: number): Promise<Interpreters> {
  const lua = await LuaEngine.create(stallMs);
  return {
    readManifest: (script, name, declare) => {
      const state = lua.open({ declare }, 'manifest');
      try {
        state.call('run', script, name);
      } finally {
        state.close();
      }
    },
    close: () => lua.release(),
    createRuntime: (caller) => (caller.language === 'js' ? new JsRuntime(caller) : new LuaRuntime(caller, lua)),
  };
}
