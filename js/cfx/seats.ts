/** The driver's is -1, and the largest bus has 16. */
const LAST_SEAT = 14;

export function hasPlayer(vehicle: number): boolean {
  for (let seat = -1; seat <= LAST_SEAT; seat++) {
    const ped = GetPedInVehicleSeat(vehicle, seat);
    if (ped && IsPedAPlayer(ped)) return true;
  }
  return false;
}
