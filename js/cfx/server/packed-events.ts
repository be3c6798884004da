declare function msgpack_unpack(bytes: Uint8Array): unknown;

type RawListener = (payload: Uint8Array, sender: string) => unknown;

/** FiveM has no function that removes a raw listener, but adding one gives the emitter that holds it. */
function listen(name: string, listener: RawListener): () => void {
  RegisterResourceAsEventHandler(name);
  const emitter = addRawEventListener(name, listener) as
    | { off?(name: string, listener: RawListener): void }
    | undefined;
  return () => emitter?.off?.(name, listener);
}

/** As `onLocal`, but the arguments come undecoded. FiveM lets a client's event through to such a listener: this does not. */
export function onLocalPacked(name: string, listener: (payload: Uint8Array) => void): () => void {
  return listen(name, (payload, sender) => sender.startsWith('net') || listener(payload));
}

/** Hears what clients send to another resource, undecoded, and opens no handler of ours to the network. */
export function onClientPacked(name: string, listener: (source: number, payload: Uint8Array) => void): () => void {
  return listen(name, (payload, sender) => sender.startsWith('net:') && listener(Number(sender.slice(4)), payload));
}

export function unpack(bytes: Uint8Array): unknown {
  return msgpack_unpack(bytes);
}
