import type { Point } from '../../shared/distance';

const PED_KEPT_MS = 1250;

export function ownServerId(): number {
  return GetPlayerServerId(PlayerId());
}

export function ownPosition(): Point {
  return GetEntityCoords(PlayerPedId(), true) as Point;
}

/** As `ownPosition`, with half the natives. A ped that was replaced, as by a change of model, is at the origin. */
export function createPositionReader(now: () => number): () => Point {
  let [ped, until, wasAtOrigin] = [0, 0, false];
  return () => {
    let position = now() < until ? (GetEntityCoords(ped, true) as Point) : undefined;
    if (!position || !(wasAtOrigin || position.some(Boolean))) {
      [ped, until] = [PlayerPedId(), now() + PED_KEPT_MS];
      position = GetEntityCoords(ped, true) as Point;
    }
    wasAtOrigin = !position.some(Boolean);
    return position;
  };
}

export function ownSpeed(): number {
  const ped = PlayerPedId();
  return GetEntitySpeed(GetVehiclePedIsIn(ped, false) || ped);
}

export function hasDeadPed(): boolean {
  return Boolean(IsEntityDead(PlayerPedId()));
}

export function hasCuffedPed(): boolean {
  return Boolean(IsPedCuffed(PlayerPedId()));
}

export function sendToServer(event: string, ...args: unknown[]): void {
  emitNet(event, ...args);
}

interface Slot {
  read(): string | undefined;
  write(text: string): void;
}

/** On the player's disk. */
export function savedSlot(key: string): Slot {
  return { read: () => GetResourceKvpString(key) ?? undefined, write: (text) => SetResourceKvp(key, text) };
}

/** The player's own state bag outlives the resource but not the connection. The value is not sent anywhere. */
export function sessionSlot(key: string): Slot {
  return {
    read: () => String(LocalPlayer.state[key] ?? '') || undefined,
    write: (text) => LocalPlayer.state.set(key, text, false),
  };
}
