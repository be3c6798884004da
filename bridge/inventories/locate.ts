import { onResource } from '../../js/cfx/events';
import { findExport, isRunning, namesOf } from '../../js/cfx/resources';
import type { FrameworkName } from '../../js/shared/convars';
import type { Inventory } from './adapter';
import { esxInventory } from './esx';
import { oxInventory } from './ox';
import { qbInventory } from './qb';
import { EXPORTS, resourceInventory } from './resource';

const OX = 'ox_inventory';
const QB_FAMILY = ['qb-inventory', 'ps-inventory', 'lj-inventory'];

export type Found = Inventory | 'stopped' | 'none';

export interface LocatorPorts {
  framework(): FrameworkName;
  complain(text: string): void;
  /** An inventory is stopping, and still answers. */
  onStop(): void;
}

/** Finds the inventory when it is first needed, and again after one has started or stopped. */
export class InventoryLocator {
  private found: Found | undefined;
  /** The last inventory that stopped. Nothing stands in for it, since the framework's functions still lead there. */
  private stopped: string | undefined;
  private problem: string | undefined;
  private reported: string | undefined;
  private readonly candidates: string[];

  /** `chosen` is the convar taskui:inventory. */
  constructor(
    private readonly chosen: string,
    private readonly ports: LocatorPorts,
  ) {
    this.candidates = this.isChosen ? [chosen] : [OX, ...QB_FAMILY];
    const candidateOf = (resource: string): string | undefined =>
      namesOf(resource).find((name) => this.candidates.includes(name));
    onResource('onResourceStart', (resource) => {
      const isCandidate = candidateOf(resource) !== undefined;
      if (isCandidate) this.stopped = undefined;
      if (isCandidate || this.found === 'none') this.forget();
    });
    onResource('onResourceStop', (resource) => {
      const name = candidateOf(resource);
      if (!name) return;
      ports.onStop();
      this.stopped = name;
      this.forget();
    });
  }

  private get isChosen(): boolean {
    return this.chosen.toLowerCase() !== 'auto';
  }

  get isOxStopped(): boolean {
    return this.stopped === OX;
  }

  forget(): void {
    this.found = undefined;
  }

  find(): Found {
    // A resource may register its exports some time after it has started.
    if (this.found === undefined || (this.found === 'stopped' && this.isChosen)) this.found = this.locate();
    return this.found;
  }

  /** When a player's items are needed, and no sooner: while the server starts, the inventory may be still to come. */
  reportProblem(): void {
    if (this.problem && this.problem !== this.reported) this.ports.complain(this.problem);
    this.reported = this.problem;
  }

  private locate(): Found {
    const running = this.candidates.filter((name) => name !== this.stopped && isRunning(name));
    if (this.isChosen) return this.openChosen(running.length > 0);
    const ox = running.includes(OX) ? oxInventory(OX) : undefined;
    if (ox) return ox;
    const fork = running.find((name) => name !== OX);
    if (this.stopped && !fork) return 'stopped';
    return this.frameworksOwn(fork) ?? 'none';
  }

  private frameworksOwn(fork: string | undefined): Inventory | undefined {
    const framework = this.ports.framework();
    if (framework === 'esx') return esxInventory;
    return framework === 'qbcore' ? qbInventory(fork) : undefined;
  }

  private openChosen(isStarted: boolean): Found {
    const { chosen, ports } = this;
    const isOwn = ports.framework() === 'esx' ? chosen === 'es_extended' : !findExport(chosen, 'CountItem');
    const inventory =
      isStarted && (resourceInventory(chosen) ?? oxInventory(chosen) ?? (isOwn && this.frameworksOwn(chosen)));
    this.problem = undefined;
    if (inventory) return inventory;
    const missing = EXPORTS.filter((name) => !findExport(chosen, name));
    const problem = isStarted ? `lacks the exports ${missing.join(', ')}. Add them` : 'is not running. Start it';
    this.problem = `taskui:inventory is ${chosen}, which ${problem}, or correct the convar. Until then no item moves`;
    return 'stopped';
  }
}
