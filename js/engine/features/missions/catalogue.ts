import { type Callbacks, makerOf } from '../../../core/callbacks';
import { Refusal } from '../../../shared/api/reading';
import { nearestName } from '../../../shared/api/spelling';
import { quoted } from '../../../shared/console-text';
import { LIMITS } from '../../../shared/limits';
import type { Continuity } from '../../feature';
import { MISSION_CALLBACKS, type Mission } from './definition';
import { readMissions, writeMissions } from './handover';

/** The missions that are defined. It holds their callbacks for as long as they are. */
export class Catalogue {
  private readonly missions = new Map<string, Mission>();
  private readonly listeners: ((mission: Mission) => void)[] = [];
  /** The latest names whose owner has stopped. */
  private readonly past = new Set<string>();
  private isHandedOver = true;

  constructor(private readonly scripts: Callbacks['scripts']) {}

  /** It hears of each mission that is defined, replaced or ended. */
  listen(changed: (mission: Mission) => void): void {
    this.listeners.push(changed);
  }

  get size(): number {
    return this.missions.size;
  }

  all(): Mission[] {
    return [...this.missions.values()];
  }

  find(name: string): Mission | undefined {
    return this.missions.get(name);
  }

  hasKnown(name: string): boolean {
    return this.missions.has(name) || this.past.has(name);
  }

  /** For the end of a line about a name that no mission has. */
  hintFor(name: string): string {
    const meant = nearestName(name, [...this.missions.keys()]);
    return meant ? `: did you mean ${quoted(meant)}?` : '';
  }

  put(mission: Mission): void {
    const replaced = this.find(mission.name);
    if (!replaced && this.size >= LIMITS.missions)
      throw new Refusal(`there are already ${LIMITS.missions} missions, the limit`);
    for (const name of MISSION_CALLBACKS) if (mission.data[name]) this.scripts.hold(mission.data[name]);
    if (replaced) this.dropCallbacks(replaced, () => true);
    this.missions.set(mission.name, mission);
    this.note(mission);
  }

  resourceStopped(resource: string): void {
    for (const mission of this.all()) {
      const isOwn = mission.owner === resource;
      this.dropCallbacks(mission, (maker) => isOwn || maker === resource);
      if (!isOwn) continue;
      this.missions.delete(mission.name);
      if (this.past.add(mission.name).size > LIMITS.missions) this.past.delete(this.past.values().next().value ?? '');
      this.note(mission);
    }
  }

  /** For the next taskui, if anything has changed. */
  handOver(): string | undefined {
    const text = this.isHandedOver ? undefined : writeMissions(this.all());
    this.isHandedOver = true;
    return text;
  }

  /** The holds that were taken before the restart still stand. Throws an error that says why the text cannot be used. */
  takeOver(text: string, hasKeptRunning: Continuity): void {
    for (const mission of readMissions(text).filter(({ owner }) => hasKeptRunning(owner))) {
      const { data } = mission;
      for (const name of MISSION_CALLBACKS)
        if (data[name] && !hasKeptRunning(makerOf(data[name]))) data[name] = undefined;
      this.missions.set(mission.name, mission);
      this.note(mission);
    }
  }

  private note(mission: Mission): void {
    this.isHandedOver = false;
    for (const changed of this.listeners) changed(mission);
  }

  private dropCallbacks({ data }: Mission, isDropped: (maker: string) => boolean): void {
    for (const name of MISSION_CALLBACKS) {
      const callback = data[name];
      if (!callback || !isDropped(makerOf(callback))) continue;
      this.scripts.release(callback);
      data[name] = undefined;
    }
  }
}
