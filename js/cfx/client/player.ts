import type { Point } from '../../shared/wire';

export function ownServerId(): number {
  return GetPlayerServerId(PlayerId());
}

export function ownPosition(): Point {
  return GetEntityCoords(PlayerPedId(), true) as Point;
}

export function sendToServer(event: string, ...args: unknown[]): void {
  emitNet(event, ...args);
}

export function readSaved(key: string): string | undefined {
  return GetResourceKvpString(key) ?? undefined;
}

export function save(key: string, text: string): void {
  SetResourceKvp(key, text);
}
