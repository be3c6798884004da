import type { Slot } from './ports';

/** No resource has this name, nor one with the separator in it. */
export const PLAYER = '*';
const SEPARATOR = '/';

/** Who wants the lists hidden: the player, and resources. Each undoes only their own wish. */
export class Hiders {
  private readonly names: Set<string>;

  /** `slot` lasts as long as the connection. */
  constructor(
    private readonly slot: Slot,
    isRunning: (resource: string) => boolean,
    private readonly changed: () => void,
  ) {
    const kept = slot.read()?.split(SEPARATOR) ?? [];
    this.names = new Set(kept);
    for (const name of kept) if (name !== PLAYER && !(name && isRunning(name))) this.update(name, false);
  }

  get any(): boolean {
    return this.names.size > 0;
  }

  set(name: string, hidden: boolean): void {
    if (this.names.has(name) === hidden) return;
    this.update(name, hidden);
    this.changed();
  }

  private update(name: string, hidden: boolean): void {
    if (hidden) this.names.add(name);
    else this.names.delete(name);
    this.slot.write([...this.names].join(SEPARATOR));
  }
}
