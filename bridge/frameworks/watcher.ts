import * as z from 'zod';
import { type Listener, onLocal, onResource } from '../../js/cfx/events';
import { invokingResource } from '../../js/cfx/resources';
import { onLocalPacked, unpack } from '../../js/cfx/server/packed-events';
import { connectedPlayers, eventSource } from '../../js/cfx/server/players';
import type { CharacterSink, CharacterSource } from '../../js/shared/characters';
import { type Adapter, type News, serverId } from './adapter';
import { Characters } from './characters';
import { Downs } from './downs';
import { ADAPTERS, type Choice, concerns, type Located, locate } from './locate';
import { none } from './none';
import { packedFields } from './packed';
import { BULKY } from './qbcore';
import { type GoodsChoice, Services } from './services';
import { Sweep, type SweepPorts } from './sweep';

export interface WatcherPorts extends Pick<SweepPorts, 'now' | 'later'> {
  sink: CharacterSink;
  /** The circuit breaker. Gives whether the work ran to its end. */
  guard(work: () => void): boolean;
  complain(text: string): void;
  /** Since the start, another framework has come into use, or none. */
  onChange(): void;
}

function listen(event: string, listener: Listener): void {
  if (event !== BULKY.event) onLocal(event, listener);
  else {
    onLocalPacked(event, (payload) => {
      listener(Object.fromEntries(packedFields(payload, BULKY.fields).map(([name, bytes]) => [name, unpack(bytes)])));
    });
  }
}

/** Finds the framework, whenever it starts, and passes its characters on. */
export class FrameworkWatcher implements CharacterSource {
  readonly services: Services;
  private found: Located = { adapter: none, names: [] };
  private isNeeded = false;
  private hasStarted = false;
  private readonly characters: Characters;
  private readonly downs = new Downs(() => this.found);
  private readonly sweep: Sweep;

  constructor(
    private readonly choice: Choice & GoodsChoice,
    private readonly ports: WatcherPorts,
  ) {
    const { sink, now, later } = ports;
    this.characters = new Characters(sink, now);
    this.services = new Services(choice, {
      ...ports,
      found: () => this.found,
      downs: this.downs,
      isKnownAs: (source, id) => this.characters.isKnownAs(source, id),
      isStaying: (source, id) => this.characters.isStaying(source, id),
    });
    this.sweep = new Sweep({
      now,
      later,
      players: connectedPlayers,
      visit: (source, forced) => {
        if (forced || this.found.core?.hides === 'logins too' || sink.matters(source)) this.check(source);
      },
    });
    for (const event of new Set(ADAPTERS.flatMap(({ events }) => Object.keys(events)))) {
      listen(event, (...args) => {
        const news = this.adapter.events[event]?.(...args);
        if (!news) return;
        this.downs.changed(news);
        this.attempt(event, () => this.hear(news));
      });
    }
    onLocal('playerDropped', () => this.characters.dropped(eventSource()));
    onResource('onResourceStart', (resource) => concerns(choice, resource) && this.detect());
    onResource('onResourceStop', (resource) => {
      if (!concerns(choice, resource)) return;
      this.use({ adapter: this.adapter, names: [] });
      this.detectAgain();
    });
    this.detect();
    this.hasStarted = true;
  }

  get adapter(): Adapter {
    return this.found.adapter;
  }

  setIsNeeded(isNeeded: boolean): void {
    this.isNeeded = isNeeded;
    this.pace();
  }

  beforeShowing(source: number, isSure: boolean): void {
    if (isSure || this.found.core?.hides) this.check(source);
  }

  beforeGrouping(): void {
    this.sweep.hurry();
  }

  /** Reads every player. Whoever the framework no longer knows has logged out. */
  reconcile(): void {
    if (!this.found.core) this.detect();
    else for (const source of connectedPlayers()) this.check(source);
  }

  private detect(): void {
    this.open();
    if (this.found.problem) this.detectAgain();
  }

  /** By the next tick, a restart is over and server.cfg has started the resources that come after taskui. */
  private detectAgain(): void {
    this.ports.later(0, () => {
      if (!this.found.core) this.open();
      if (this.found.problem) this.ports.complain(this.found.problem);
    });
  }

  private open(): void {
    this.ports.guard(() => this.use(locate(this.choice)));
    if (this.found.core) this.reconcile();
  }

  private use(found: Located): void {
    const previous = this.adapter;
    this.found = found;
    this.characters.use(found.core);
    this.downs.forgetAll();
    this.services.use(found.adapter);
    this.pace();
    if (this.hasStarted && found.adapter !== previous) this.ports.onChange();
  }

  private pace(): void {
    this.sweep.setRunning(this.isNeeded && this.found.core?.hides !== undefined);
  }

  private hear(news: News): void {
    const { core, names } = this.found;
    const isFromCore = names.includes(invokingResource());
    if (core?.hides && news.provesOpenness && isFromCore) {
      core.hides = undefined;
      this.pace();
    }
    this.characters.hear(serverId.parse(news.source), news, isFromCore);
  }

  private check(source: number): void {
    this.attempt('its player list', () => this.characters.check(source));
  }

  /** A malformed payload is the sender's fault, and does not count against the adapter. */
  private attempt(origin: string, work: () => void): void {
    this.ports.guard(() => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof z.ZodError)) throw error;
        const issue = error.issues[0];
        const problem = [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ');
        this.ports.complain(`${this.adapter.name}: ignored a malformed payload from ${origin} (${problem})`);
      }
    });
  }
}
