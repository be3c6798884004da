import type { Log } from '../../core/log';
import { reasonOf } from '../../shared/console-text';
import type { Ports } from '../ports';

/** Resource KVP, in which a record that cannot be read is never lost. Any method but `read` may throw. */
export class Kvp {
  /** How the console names each, by key. */
  private readonly unreadable = new Map<string, string>();

  constructor(
    private readonly ports: Pick<Ports, 'storage' | 'clock'>,
    private readonly log: Log,
  ) {}

  keys(prefix: string, most?: number): string[] {
    return this.ports.storage.keys(prefix, most);
  }

  text(key: string): string | undefined {
    return this.ports.storage.read(key);
  }

  /** `parse` throws an error that says why the text cannot be used. */
  read<T>(key: string, name: string, parse: (text: string | undefined) => T): T | undefined {
    try {
      const record = parse(this.text(key));
      this.unreadable.delete(key);
      return record;
    } catch (error) {
      this.unreadable.set(key, name);
      this.log.complain(`${name} cannot be read and is left in place: ${reasonOf(error)}`);
      return undefined;
    }
  }

  /** Without a text, it removes the record. */
  write(key: string, text: string | undefined): void {
    const { storage, clock } = this.ports;
    const name = this.unreadable.get(key);
    if (name && text === undefined) return;
    if (name) {
      // A new record needs the key, and the old one may still be worth something to its owner.
      const aside = `unreadable:${clock.unixMs()}:${key}`;
      storage.write(aside, storage.read(key) ?? '');
      this.unreadable.delete(key);
      this.log.say(`the unreadable record of ${name.replace('stored ', '')} was moved to the key ${aside}`);
    }
    if (text === undefined) storage.remove(key);
    else storage.write(key, text);
  }
}
