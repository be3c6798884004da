import type { Machine } from './machine';

/** The browser frame of one resource's page. Other resources' pages are not simulated. */
export class Frame {
  state: 'closed' | 'loading' | 'loaded' = 'closed';
  readonly listeners = {
    load: new Set<() => void>(),
    close: new Set<() => void>(),
    /** The page's script runs, a tick after its load began. */
    script: new Set<() => void>(),
    message: new Set<(json: string) => void>(),
  };

  constructor(
    private readonly game: Machine | undefined,
    readonly resource: string,
  ) {}

  close(): void {
    this.state = 'closed';
    for (const listener of this.listeners.close) listener();
  }

  load(): void {
    this.close();
    this.state = 'loading';
    for (const listener of this.listeners.load) listener();
  }

  tick(): void {
    if (this.state === 'loading') for (const listener of this.listeners.script) listener();
  }

  /** Returns what the script answered at once. */
  callback(name: string, body: unknown, resource: string): unknown {
    const { game } = this;
    if (resource === this.resource && this.state === 'loading') this.state = 'loaded';
    const reference = game?.resources.find(resource)?.nuiCallbacks.get(name);
    if (!game || !reference) return undefined;
    let answer: unknown;
    const respond = (...args: unknown[]): void => {
      if (args.length !== 1) game.fail(resource, `The NUI callback ${name} must answer with exactly one argument`);
      answer = args[0];
    };
    game.references.call(reference, game.own.pack([JSON.parse(JSON.stringify(body)), respond]));
    return answer;
  }

  /** A message for a page that has not loaded is lost. */
  post(resource: string, json: string): void {
    if (resource !== this.resource || this.state !== 'loaded') return;
    for (const listener of this.listeners.message) listener(json);
  }
}
