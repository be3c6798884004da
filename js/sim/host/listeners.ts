import type { Resource } from './resource';

/** Who hears an event first. FiveM promises no order: `oldest` is that of the resources, `newest` who listened last. */
export type ListenerOrder = 'oldest' | 'newest';

/** The resources that listen to each event on one machine. */
export class Listeners {
  #lastTurn = 0;

  constructor(
    private readonly resources: ReadonlyMap<string, Resource>,
    readonly order: ListenerOrder,
  ) {}

  add(resource: Resource, event: string): void {
    if (!resource.events.has(event)) resource.events.set(event, ++this.#lastTurn);
  }

  /** Those that may listen, in order. One that stops on the way is passed over, since it has no runtime left. */
  candidates(event: string): Iterable<Resource> {
    if (this.order === 'oldest') return this.resources.values();
    const turnOf = ({ events }: Resource): number => events.get(event) ?? 0;
    return [...this.resources.values()].filter(turnOf).sort((a, b) => turnOf(b) - turnOf(a));
  }
}
