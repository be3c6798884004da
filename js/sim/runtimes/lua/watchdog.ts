import type { LuaApi, Stack } from './wasm';

const COUNT_HOOK = 8;
const INSTRUCTIONS = 5000;

/** Ends a Lua thread that runs on without waiting, which would freeze a real server. */
export class Watchdog {
  readonly #hook: number;
  #depth = 0;
  #since = 0;

  constructor(
    private readonly api: LuaApi,
    private readonly stack: Stack,
    private readonly limitMs: number,
  ) {
    this.#hook = api.addFunction((L) => this.#check(L), 'vii');
  }

  /** Threads inherit the hook. It slows Lua down, so there is none without a limit. */
  watch(L: number): void {
    if (this.limitMs > 0) this.api._lua_sethook(L, this.#hook, COUNT_HOOK, INSTRUCTIONS);
  }

  enter(): void {
    if (this.#depth++ === 0) this.#since = 0;
  }

  leave(): void {
    this.#depth--;
  }

  #check(L: number): void {
    const { api } = this;
    this.#since ||= performance.now();
    const isCondemned = api._lua_gethookcount(L) === 1;
    if (!isCondemned && performance.now() - this.#since < this.limitMs) return;
    const isMainThread = api._lua_pushthread(L) === 1;
    api._lua_settop(L, -2);
    // Scripts run in coroutines: the main thread only schedules them.
    if (isMainThread) return;
    this.#since = 0;
    // From now on every instruction of this thread fails, so that no pcall can keep it alive.
    api._lua_sethook(L, this.#hook, COUNT_HOOK, 1);
    api._luaL_where(L, 0);
    this.stack.push(L, `endless loop: Lua ran for ${this.limitMs / 1000} s without a Wait`);
    api._lua_concat(L, 2);
    api._lua_error(L);
  }
}
