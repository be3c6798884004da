import { emitLocal, onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { readConvar, writeConvar } from '../cfx/server/convars';
import type { Shim } from '../cfx/server/shim';
import type { Parts } from '../engine/parts';
import { handOver, handOverChanges, takeOver } from '../engine/storage/handover';

const convarOf = (piece: number): string => `taskui:internal:handover${piece > 0 ? `:${piece}` : ''}`;

function readPieces(): string[] {
  const pieces: string[] = [];
  for (let text = readConvar(convarOf(0)); text !== ''; text = readConvar(convarOf(pieces.length))) pieces.push(text);
  return pieces;
}

/** Carries taskui across its own restart. */
export class Restart {
  private piecesSaved = 0;

  constructor(private readonly parts: Parts) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      this.save(handOver(parts, resource));
      this.afterCall();
    });
  }

  /** Other resources hear of the stop after taskui does, and what they change then must be handed over too. */
  afterCall(): void {
    const piece = this.piecesSaved > 0 && handOverChanges(this.parts);
    if (piece) this.save(piece);
  }

  resume(shim: Shim, exportNames: string[]): void {
    const pieces = readPieces();
    takeOver(this.parts, pieces, (resource) => isRunning(resource) && !shim.restarted.includes(resource));
    if (pieces.length === 0) return;
    for (const index of pieces.keys()) writeConvar(convarOf(index), '');
    // Callers drop their cached exports on this event. FiveM raises it a tick late, and never for a provided name.
    for (const name of exportNames) emitLocal('onServerResourceStop', name);
    for (const holder of shim.libHolders) {
      this.parts.log.say(`${holder} took a table from GetLib() before taskui restarted, and may need a restart too`);
    }
  }

  private save(piece: string): void {
    writeConvar(convarOf(this.piecesSaved++), piece);
  }
}
