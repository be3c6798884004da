import { isRunning, runningAs } from '../../js/cfx/resources';
import { setEntityState } from '../../js/cfx/server/spawner';
import { reasonOf } from '../../js/shared/console-text';
import type { VehicleScripts } from '../../js/shared/spawns';
import { SCRIPTS } from './scripts';
import { vehicleTypeOf } from './types';

const UNLOCKED = 1;
const LOCKED = 2;
/** Locked, but a player can break the window. Without a key script there is no other way in. */
const BREAKABLE = 7;

/** Looks for the scripts at each use, so they may start in any order. */
export class Vehicles implements VehicleScripts {
  /** An older core answers with all that it has, which is slow. */
  private readonly types = new Map<string | number, string | undefined>();

  constructor(
    private readonly renamedCore: () => string | undefined,
    private readonly complain: (text: string) => void,
  ) {}

  typeOf(given: string | number): string | undefined {
    const model = typeof given === 'string' ? given.toLowerCase() : given | 0;
    if (this.types.has(model)) return this.types.get(model);
    const cores = [this.renamedCore() ?? 'qbx_core', 'qb-core'].flatMap(runningAs);
    this.attempt("asking the framework for a vehicle's type", () => {
      if (cores.length > 0) this.types.set(model, vehicleTypeOf(cores, model));
    });
    return this.types.get(model);
  }

  prepare(vehicle: number, plate: string, isLocked: boolean): number {
    const locks = isLocked ? (this.keyScript() ? LOCKED : BREAKABLE) : UNLOCKED;
    this.attempt('preparing a vehicle', () => {
      // For listeners of onSpawn: the native gives no plate until a game has had the vehicle.
      setEntityState(vehicle, 'taskui:plate', plate);
      for (const [name, script] of Object.entries(SCRIPTS)) if (isRunning(name)) script.prepare?.(vehicle, locks);
    });
    return locks;
  }

  giveKeys(player: number, vehicle: number, plate: string): void {
    const name = this.keyScript();
    if (name) this.attempt(`giving keys through ${name}`, () => SCRIPTS[name]?.giveKeys?.(player, vehicle, plate));
  }

  private keyScript(): string | undefined {
    return Object.keys(SCRIPTS).find((name) => SCRIPTS[name]?.giveKeys && isRunning(name));
  }

  private attempt(what: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.complain(`${what} failed: ${reasonOf(error)}`);
    }
  }
}
