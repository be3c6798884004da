// The natives below are declared to take a string, and take bytes.
declare function msgpack_pack(value: unknown): string;

/** Packs once for all targets, where `emitNet` packs again for each. */
export function sendToAll(event: string, args: unknown[], targets: Iterable<{ source: number }>): void {
  const payload = msgpack_pack(args);
  const { length } = payload;
  for (const { source } of targets) TriggerClientEventInternal(event, source as unknown as string, payload, length);
}

export function setGlobalState(key: string, value: object | undefined): void {
  const payload = msgpack_pack(value ?? null);
  SetStateBagValue('global', key, payload, payload.length, true);
}
