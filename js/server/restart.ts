// Carries taskui across its own restart.
import { emitLocal, onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { readConvar, writeConvar } from '../cfx/server/convars';
import type { Shim } from '../cfx/server/shim';
import type { Parts } from '../engine/parts';
import { handOver, takeOver } from '../engine/storage/handover';

const HANDOVER = 'taskui:internal:handover';

export function resumeAndPrepare(parts: Parts, shim: Shim, exportNames: string[]): void {
  const handover = readConvar(HANDOVER);
  takeOver(parts, handover, (resource) => isRunning(resource) && !shim.restarted.includes(resource));
  onResource('onResourceStop', (resource) => {
    if (resource === ownName()) writeConvar(HANDOVER, handOver(parts, resource));
  });
  if (handover === '') return;
  writeConvar(HANDOVER, '');
  // Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
  for (const name of exportNames) emitLocal('onServerResourceStop', name);
  for (const resource of shim.libHolders) {
    parts.log.say(`${resource} took a table from GetLib() before taskui restarted, and may need a restart of its own`);
  }
}
