// The natives below are declared to take a string, and take bytes.
declare function msgpack_pack(value: unknown): string;

/** Packs once for all targets, where `emitNet` packs again for each. Gives the size in bytes. */
export function sendToAll(event: string, args: unknown[], targets: Iterable<{ source: number }>): number {
  const payload = msgpack_pack(args);
  const { length } = payload;
  for (const { source } of targets) TriggerClientEventInternal(event, source as unknown as string, payload, length);
  return length;
}

/** Gives the size in bytes. */
export function setGlobalState(key: string, value: object | undefined): number {
  const payload = msgpack_pack(value ?? null);
  SetStateBagValue('global', key, payload, payload.length, true);
  return payload.length;
}
