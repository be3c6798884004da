import { onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { readConvar, writeConvar } from '../cfx/server/convars';
import type { Handover } from '../engine/storage/handover';

const convarOf = (piece: number): string => `taskui:internal:handover${piece > 0 ? `:${piece}` : ''}`;

function savedPieces(): string[] {
  const pieces: string[] = [];
  for (let text = readConvar(convarOf(0)); text !== ''; text = readConvar(convarOf(pieces.length))) pieces.push(text);
  return pieces;
}

/** Carries taskui across its own restart. */
export class Restart {
  private piecesSaved = 0;

  constructor(private readonly handover: Handover) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      this.save(handover.give(resource));
      this.afterCall();
    });
  }

  /** Other resources hear of the stop after taskui does, and what they change then must be handed over too. */
  afterCall(): void {
    const piece = this.piecesSaved > 0 && this.handover.giveChanges();
    if (piece) this.save(piece);
  }

  /** `restarted` names the resources that were restarted meanwhile. False on a server's first start. */
  resume(restarted: string[]): boolean {
    const pieces = savedPieces();
    this.handover.take(pieces, (resource) => isRunning(resource) && !restarted.includes(resource));
    for (const index of pieces.keys()) writeConvar(convarOf(index), '');
    return pieces.length > 0;
  }

  private save(piece: string): void {
    writeConvar(convarOf(this.piecesSaved++), piece);
  }
}
