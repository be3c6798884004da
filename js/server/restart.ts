import { onResource } from '../cfx/events';
import { isRunning, ownName } from '../cfx/resources';
import { readConvar, writeConvar } from '../cfx/server/convars';
import type { Log } from '../core/log';
import type { Engine } from '../engine/engine';
import { reasonOf } from '../shared/console-text';

const convarOfFeature = (name: string): string => `taskui:internal:${name}`;
const convarOf = (piece: number): string => `taskui:internal:handover${piece > 0 ? `:${piece}` : ''}`;

function savedPieces(): string[] {
  const pieces: string[] = [];
  for (let text = readConvar(convarOf(0)); text !== ''; text = readConvar(convarOf(pieces.length))) pieces.push(text);
  return pieces;
}

/** Keeps lists, and what features hand over, across a restart of taskui. */
export class Restart {
  private piecesSaved = 0;

  constructor(
    private readonly engine: Pick<Engine, 'handover' | 'features'>,
    private readonly log: Log,
  ) {
    onResource('onResourceStop', (resource) => {
      if (resource !== ownName()) return;
      this.save(engine.handover.give(resource));
      this.afterCall();
    });
  }

  /** Other resources hear of the stop after taskui does, and what they change then must be handed over too. */
  afterCall(): void {
    if (this.piecesSaved === 0) return;
    const piece = this.engine.handover.giveChanges();
    if (piece) this.save(piece);
    for (const { handover } of this.engine.features) {
      const text = handover?.give();
      if (handover && text) writeConvar(convarOfFeature(handover.name), text);
    }
  }

  /** `restarted` names the resources that were restarted meanwhile. False on a server's first start. */
  resume(restarted: string[]): boolean {
    const pieces = savedPieces();
    const hasKeptRunning = (resource: string): boolean => isRunning(resource) && !restarted.includes(resource);
    for (const { handover } of this.engine.features) {
      const text = handover && readConvar(convarOfFeature(handover.name));
      if (!handover || !text) continue;
      try {
        handover.take(text, hasKeptRunning);
      } catch (error) {
        const problem = 'from before the restart cannot be read, so restart their resources';
        this.log.say(`the ${handover.name} ${problem}: ${reasonOf(error)}`);
      }
      writeConvar(convarOfFeature(handover.name), '');
    }
    this.engine.handover.take(pieces, hasKeptRunning);
    for (const index of pieces.keys()) writeConvar(convarOf(index), '');
    return pieces.length > 0;
  }

  private save(piece: string): void {
    writeConvar(convarOf(this.piecesSaved++), piece);
  }
}
