declare function msgpack_unpack(bytes: Uint8Array): unknown;

/** As `onLocal`, but the arguments come undecoded. FiveM lets a client's event through to such a listener: this does not. */
export function onLocalPacked(name: string, listener: (payload: Uint8Array) => void): void {
  RegisterResourceAsEventHandler(name);
  addRawEventListener(name, (payload: Uint8Array, sender: string) => sender.startsWith('net') || listener(payload));
}

export function unpack(bytes: Uint8Array): unknown {
  return msgpack_unpack(bytes);
}
