import type { Machine } from './machine';
import type { Resource } from './resource';

/** Strict mode compares the folder's name with the page's origin, which the browser has lower-cased. */
function blocksItsOwnPage({ name, manifest }: Resource): boolean {
  return manifest.values('nui_callback_strict_mode')[0] === 'true' && name !== name.toLowerCase();
}

/** The browser frame of one resource's page. Other resources' pages are not simulated. */
export class Frame {
  state: 'closed' | 'loading' | 'loaded' = 'closed';
  readonly listeners = {
    load: new Set<() => void>(),
    close: new Set<() => void>(),
    /** The page's script runs, a tick after its load began. */
    script: new Set<() => void>(),
    /** A tick has passed in which the page could run. */
    tick: new Set<() => void>(),
    message: new Set<(json: string) => void>(),
  };
  #messages: string[] = [];
  #callbacks: (() => void)[] = [];

  constructor(
    private readonly game: Machine | undefined,
    readonly resource: string,
    private readonly stalls: { readonly stalled: boolean; readonly pageStalled: boolean },
  ) {}

  close(): void {
    this.state = 'closed';
    this.#messages = [];
    for (const listener of this.listeners.close) listener();
  }

  load(): void {
    this.close();
    this.state = 'loading';
    for (const listener of this.listeners.load) listener();
  }

  tick(): void {
    if (this.#callbacks.length > 0 && !this.stalls.stalled) for (const post of this.#callbacks.splice(0)) post();
    if (this.stalls.pageStalled) return;
    if (this.state === 'loading') for (const listener of this.listeners.script) listener();
    this.#deliver();
    for (const listener of this.listeners.tick) listener();
  }

  /** Returns what the script answered at once. A stalled game gets the call later. */
  callback(name: string, body: unknown, resource: string): unknown {
    if (resource === this.resource && this.state === 'loading') this.state = 'loaded';
    const posted: unknown = JSON.parse(JSON.stringify(body));
    if (!this.stalls.stalled) return this.#call(name, posted, resource);
    this.#callbacks.push(() => this.#call(name, posted, resource));
    return undefined;
  }

  #call(name: string, body: unknown, resourceName: string): unknown {
    const { game } = this;
    const resource = game?.resources.find(resourceName);
    const reference = resource?.nuiCallbacks.get(name);
    if (!game || !resource || !reference) return undefined;
    if (blocksItsOwnPage(resource)) return game.print(`Strict mode blocked the NUI callback ${resource.name}/${name}`);
    let answer: unknown;
    const respond = (...args: unknown[]): void => {
      if (args.length !== 1) game.fail(resourceName, `The NUI callback ${name} must answer with exactly one argument`);
      answer = args[0];
    };
    game.references.call(reference, game.own.pack([body, respond]));
    return answer;
  }

  /** A message for a page that has not loaded is lost, and one for a stalled page waits. */
  post(resource: string, json: string): void {
    if (resource !== this.resource || this.state !== 'loaded') return;
    this.#messages.push(json);
    if (!this.stalls.pageStalled) this.#deliver();
  }

  #deliver(): void {
    for (let json = this.#messages.shift(); json !== undefined; json = this.#messages.shift()) {
      for (const listener of this.listeners.message) listener(json);
    }
  }
}
