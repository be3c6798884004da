// Connects the Lua shim, and so every way in, to the client's functions.
import type { Binder, Shim } from '../cfx/shim';

export function openWaysIn(shim: Shim, bind: Binder): void {
  shim.link(bind);
}
