import * as z from 'zod';
import { onLocal } from '../../js/cfx/events';
import { isRunning } from '../../js/cfx/resources';
import { connectedPlayers } from '../../js/cfx/server/players';
import type { CharacterSink } from '../../js/shared/characters';
import type { FrameworkName } from '../../js/shared/convars';
import type { Adapter } from './adapter';
import { esx } from './esx';
import { none } from './none';
import { ox } from './ox';
import { qbcore } from './qbcore';
import { qbox } from './qbox';

/** In the order of detection: Qbox also answers to `qb-core`. */
const ADAPTERS = [qbox, qbcore, esx, ox, none];

export interface WatcherPorts {
  sink: CharacterSink;
  /** The error boundary. Gives whether the work ran to its end. */
  guard(work: () => void): boolean;
  complain(text: string): void;
}

/** Finds the framework, whenever it starts, and passes its characters on. */
export class FrameworkWatcher {
  adapter: Adapter = none;

  constructor(
    private readonly wanted: FrameworkName | 'auto',
    private readonly ports: WatcherPorts,
  ) {
    for (const event of new Set(ADAPTERS.flatMap(({ events }) => Object.keys(events)))) {
      onLocal(event, (...args) => {
        const handler = this.adapter.events[event];
        if (handler) ports.guard(() => this.checked(event, () => handler(ports.sink, ...args)));
      });
    }
  }

  /** Call it at start, and whenever a resource has started or stopped. Gives whether the framework changed. */
  detect(started?: string): boolean {
    const previous = this.adapter;
    const fits = ({ name, resource }: Adapter): boolean =>
      this.wanted === 'auto' ? resource !== undefined && isRunning(resource) : name === this.wanted;
    this.adapter = ADAPTERS.find(fits) ?? none;
    const changed = this.adapter !== previous;
    if (changed || (started !== undefined && started === this.adapter.resource)) this.pickUp(this.ports.sink);
    return changed;
  }

  /** After events were missed, whoever the framework no longer knows has logged out. */
  reconcile(): void {
    const { sink } = this.ports;
    const missing = new Set(connectedPlayers());
    const counted: CharacterSink = {
      loaded(source, ...character): void {
        missing.delete(source);
        sink.loaded(source, ...character);
      },
      unloaded: (source) => sink.unloaded(source),
      regrouped: (source, change) => sink.regrouped(source, change),
    };
    if (this.pickUp(counted)) for (const source of missing) sink.unloaded(source);
  }

  private pickUp(sink: CharacterSink): boolean {
    const { adapter } = this;
    if (adapter.resource === undefined || !isRunning(adapter.resource)) return false;
    return this.ports.guard(() => {
      for (const player of adapter.present()) this.checked('its player list', () => adapter.pickUp(sink, player));
    });
  }

  /** A malformed payload is the sender's fault, and does not count against the adapter. */
  private checked(origin: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof z.ZodError)) throw error;
      const issue = error.issues[0];
      const problem = [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ');
      this.ports.complain(`${this.adapter.name}: ignored a malformed payload from ${origin} (${problem})`);
    }
  }
}
