/** One direction of a connection: what is on its way, in the order in which it was sent. */
export class Delay<Item> {
  readonly #flying: { item: Item; at: number }[] = [];

  constructor(private readonly arrive: (item: Item) => void) {}

  send(item: Item, now: number, ms: number): void {
    if (ms <= 0 && this.#flying.length === 0) this.arrive(item);
    else this.#flying.push({ item, at: now + ms });
  }

  /** Hands over what has arrived by now. */
  land(now: number): void {
    for (let first = this.#flying[0]; first && first.at <= now; first = this.#flying[0]) {
      this.#flying.shift();
      this.arrive(first.item);
    }
  }
}
