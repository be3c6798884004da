export function ownServerId(): number {
  return GetPlayerServerId(PlayerId());
}

export function sendToServer(event: string, payload: unknown): void {
  emitNet(event, payload);
}

export function readSaved(key: string): string | undefined {
  return GetResourceKvpString(key) ?? undefined;
}

export function save(key: string, text: string): void {
  SetResourceKvp(key, text);
}
