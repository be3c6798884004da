import { emitLocal, onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { readConvar, writeConvar } from '../cfx/server/convars';
import type { Shim } from '../cfx/server/shim';
import type { Parts } from '../engine/parts';
import { handOver, takeOver } from '../engine/storage/handover';

const HANDOVER = 'taskui:internal:handover';

/** Carries taskui across its own restart. */
export class Restart {
  private stopping = false;

  constructor(private readonly parts: Parts) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      this.save();
      this.stopping = true;
    });
  }

  /** Other resources hear of the stop after taskui does, and what they change then must be handed over too. */
  afterCall(): void {
    if (this.stopping) this.save();
  }

  resume(shim: Shim, exportNames: string[]): void {
    const handover = readConvar(HANDOVER);
    takeOver(this.parts, handover, (resource) => isRunning(resource) && !shim.restarted.includes(resource));
    if (handover === '') return;
    writeConvar(HANDOVER, '');
    // Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
    for (const name of exportNames) emitLocal('onServerResourceStop', name);
    for (const holder of shim.libHolders) {
      this.parts.log.say(`${holder} took a table from GetLib() before taskui restarted, and may need a restart too`);
    }
  }

  private save(): void {
    writeConvar(HANDOVER, handOver(this.parts, ownName()));
  }
}
