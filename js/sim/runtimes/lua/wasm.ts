import { isUtf8 } from 'node:buffer';

/** The part of Lua's C API that the simulator uses. wasmoon's own wrappers are slower and cannot carry raw bytes. */
export interface LuaApi {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  addFunction(fn: (...args: number[]) => unknown, signature: string): number;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _luaL_newstate(): number;
  _luaL_openlibs(L: number): void;
  _luaL_loadbufferx(L: number, source: number, size: number, name: number, mode: number): number;
  _luaL_where(L: number, level: number): void;
  _lua_close(L: number): void;
  _lua_checkstack(L: number, slots: number): number;
  _lua_concat(L: number, count: number): void;
  _lua_error(L: number): number;
  _lua_gettop(L: number): number;
  _lua_settop(L: number, index: number): void;
  _lua_type(L: number, index: number): number;
  _lua_toboolean(L: number, index: number): number;
  _lua_tonumberx(L: number, index: number, ok: number): number;
  _lua_tolstring(L: number, index: number, size: number): number;
  _lua_pushnil(L: number): void;
  _lua_pushboolean(L: number, value: number): void;
  _lua_pushinteger(L: number, value: bigint): void;
  _lua_pushnumber(L: number, value: number): void;
  _lua_pushlstring(L: number, bytes: number, size: number): number;
  _lua_pushcclosure(L: number, fn: number, upvalues: number): void;
  _lua_pushthread(L: number): number;
  _lua_rawget(L: number, index: number): number;
  _lua_rawgeti(L: number, index: number, key: bigint): number;
  _luaL_ref(L: number, index: number): number;
  _lua_pcallk(L: number, args: number, results: number, handler: number, context: number, then: number): number;
  _lua_sethook(L: number, hook: number, mask: number, count: number): void;
  _lua_gethookcount(L: number): number;
}

const [BOOLEAN, NUMBER, STRING] = [1, 3, 4];
const SHORT = 48;

/** Moves values between JavaScript and a Lua stack. */
export class Stack {
  readonly #size: number;
  #scratch = 0;
  #capacity = 0;

  constructor(private readonly api: LuaApi) {
    this.#size = api._malloc(4);
  }

  /** Copies a string into Lua's memory, where it stays until the next one. Returns its address and length. */
  stage(value: string | Uint8Array): [number, number] {
    const { api } = this;
    const needed = value.length * (typeof value === 'string' ? 3 : 1) + 1;
    if (needed > this.#capacity) {
      api._free(this.#scratch);
      this.#capacity = needed + 1024;
      this.#scratch = api._malloc(this.#capacity);
    }
    const [heap, at] = [api.HEAPU8, this.#scratch];
    if (typeof value !== 'string') {
      heap.set(value, at);
      return [at, value.length];
    }
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit > 0x7f || i > SHORT) return [at, Buffer.from(heap.buffer, at, needed).write(value)];
      heap[at + i] = unit;
    }
    return [at, value.length];
  }

  push(L: number, value: unknown): void {
    const { api } = this;
    if (typeof value === 'string' || value instanceof Uint8Array) api._lua_pushlstring(L, ...this.stage(value));
    else if (typeof value === 'boolean') api._lua_pushboolean(L, Number(value));
    else if (typeof value !== 'number') api._lua_pushnil(L);
    else if (Number.isSafeInteger(value)) api._lua_pushinteger(L, BigInt(value));
    else api._lua_pushnumber(L, value);
  }

  /** A Lua string comes as text when it is UTF-8, and otherwise as bytes. Either way nothing is lost. */
  read(L: number, index: number): unknown {
    const { api } = this;
    const type = api._lua_type(L, index);
    if (type === NUMBER) return api._lua_tonumberx(L, index, 0);
    if (type === BOOLEAN) return api._lua_toboolean(L, index) !== 0;
    if (type !== STRING) return null;
    const start = api._lua_tolstring(L, index, this.#size);
    const size = api.HEAPU32[this.#size >>> 2] ?? 0;
    const heap = api.HEAPU8;
    const first = heap[start] ?? 0;
    // Packed arrays and maps start with a byte that no UTF-8 text does.
    if (first >= 0x80 && first < 0xc2) return heap.slice(start, start + size);
    const view = Buffer.from(heap.buffer, start, size);
    return isUtf8(view) ? view.toString() : heap.slice(start, start + size);
  }
}
