import type { Log } from '../../core/log';
import { reasonOf } from '../../shared/console-text';
import type { ServerList } from '../model';
import type { Ports } from '../ports';
import { type ListRecord, readRecord } from './record';
import { toRecord } from './save';

const LIST = 'list:';
const SET_ASIDE = 'unreadable:';

/** Escaped as in JSON, because a key ends at its first NUL. */
const keyOf = (id: string): string => LIST + JSON.stringify(id).slice(1, -1);

function parse(key: string, text: string): ListRecord {
  const record = readRecord(parseJson(text));
  if (keyOf(String(record.id)) !== key) throw new Error('it is damaged (it holds another list)');
  return { ...record, live: undefined };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('it is damaged (not valid JSON)');
  }
}

/** The `persist` lists in storage, one record each. */
export class Archive {
  private readonly unreadable = new Set<string>();

  constructor(
    private readonly ports: Pick<Ports, 'storage' | 'clock'>,
    private readonly log: Log,
  ) {}

  load(): ListRecord[] {
    const { storage } = this.ports;
    return storage.keys(LIST).flatMap((key) => {
      try {
        return [parse(key, storage.read(key) ?? '')];
      } catch (error) {
        this.unreadable.add(key);
        this.log.say(`stored list "${key.slice(LIST.length)}" cannot be read and is left in place: ${reasonOf(error)}`);
        return [];
      }
    });
  }

  write(id: string, list: ServerList | undefined): void {
    const { storage, clock } = this.ports;
    const key = keyOf(id);
    if (this.unreadable.has(key)) {
      if (!list) return;
      // A new list needs the key, and the old record may still be worth something to its owner.
      const aside = `${SET_ASIDE}${clock.unixMs()}:${key}`;
      storage.write(aside, storage.read(key) ?? '');
      this.unreadable.delete(key);
      this.log.say(`the unreadable record of list "${id}" was moved to the key ${aside}`);
    }
    if (list) storage.write(key, JSON.stringify(toRecord(list, clock)));
    else storage.remove(key);
  }
}
