import { nearest } from '../host/entities';
import type { Animation, Entity, EntityType } from '../host/entity';
import type { MapView } from '../host/map';
import { distance, type Vector3 } from '../host/space';
import { joaat } from '../host/text';
import { DRIVER } from '../runtimes/natives/peds';
import { Game } from './game';

const NEARBY_METRES = 100;

/** A player in the world: moving, riding, fighting and reading the map. */
export class Body extends Game {
  /** Metres a second. Setting it changes only what natives report: `moveTo` moves. */
  get speed(): number {
    return this.ped.speed;
  }

  set speed(speed: number) {
    this.ped.speed = speed;
  }

  /** Goes there in a straight line as time passes, on foot or with the vehicle, at `speed` metres a second. */
  moveTo(to: Vector3, speed: number): void {
    this.ped.moveTo(to, speed);
  }

  get map(): MapView {
    return this.gameMap.view();
  }

  /** The scenario, or the clip that loops or was given a time, that the player plays. */
  get animation(): Omit<Animation, 'until'> | undefined {
    const { until = 0, ...animation } = this.ped.animation ?? {};
    return until > this.network.time.now ? animation : undefined;
  }

  /** What scripts have attached to the player. */
  get props(): Entity[] {
    return this.network.entities.all().filter(({ attachedTo }) => attachedTo === this.ped);
  }

  /** Those that this player could get to: not other players' peds, nor what only another game has. */
  #reachable(wanted: EntityType): Entity[] {
    return this.network.entities
      .all()
      .filter(({ type, playerId, netId, madeBy }) => type === wanted && !playerId && (netId || madeBy === this.id));
  }

  /** Puts a weapon in the player's hand, such as `weapon_pistol` or `weapon_unarmed`. */
  arm(weapon: string): void {
    this.ped.weapon = joaat(weapon);
  }

  /** Kills the peds within 100 m that are neither players nor invincible, and gives how many. */
  killNearby(): number {
    const victims = this.#reachable('ped').filter(
      (ped) =>
        !ped.isDead && !ped.isInvincible && this.scope.has(ped) && distance(ped.coords, this.coords) <= NEARBY_METRES,
    );
    for (const ped of victims) {
      ped.leaveVehicle();
      ped.kill();
    }
    return victims.length;
  }

  protected hasKeys(_vehicle: Entity): boolean {
    return true;
  }

  /** Goes to a vehicle, the nearest by default, and takes the first seat that no other player has. */
  enterVehicle(vehicle = nearest(this.#reachable('vehicle'), this.coords)): void {
    if (!vehicle) throw new Error('No script has made a vehicle');
    if (vehicle.type !== 'vehicle' || !vehicle.exists)
      throw new Error(`${vehicle.handle} is not a vehicle that exists`);
    let seat = DRIVER;
    while (![undefined, this.id].includes(vehicle.occupants.get(seat)?.playerId)) seat++;
    if (seat === DRIVER && !this.hasKeys(vehicle))
      throw new Error(`The vehicle is locked, and player ${this.id} has no keys to it`);
    this.ped.enter(vehicle, seat);
  }

  leaveVehicle(): void {
    this.ped.leaveVehicle();
  }
}
