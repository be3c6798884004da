import { asKey } from '../../shared/second-store';
import type { ListEvents } from '../events';
import type { ServerList } from '../model';
import type { WallClock } from '../ports';
import { damaged, NewerFormat, parseJson } from './checked';
import type { Kvp } from './kvp';
import { type ListRecord, readRecord } from './record';
import { toRecord } from './save';

const LIST = 'list:';

const keyOf = (id: string): string => LIST + asKey(id);

/** Callbacks, entities and server ids mean nothing once the server has stopped. */
export function storedRecord(value: unknown): ListRecord {
  const record = readRecord(value);
  record.made &&= record.made.flatMap(({ spawn, keys, makes, isKept }) =>
    keys.length > 0 ? { spawn, keys, makes, isKept } : [],
  );
  for (const task of record.tasks) {
    if (!task.target) continue;
    task.target = {};
    // taskui makes its own again. For any other, the script hears of the objective's start once more.
    if (record.made?.some(({ keys }) => keys.includes(task.key))) continue;
    Object.assign(task, {
      entity: typeof task.entity === 'string' ? task.entity : true,
      netId: undefined,
      isStartOwed: true,
    });
  }
  for (const payee of record.claim?.payees ?? []) payee.source = undefined;
  return { ...record, callbacks: undefined, ownedEntities: undefined };
}

function parse(key: string, text: string): ListRecord {
  const record = storedRecord(parseJson(text));
  if (keyOf(String(record.id)) !== key) damaged('it holds another list');
  return record;
}

/** The `persist` lists in storage, one record each. */
export class Archive {
  private readonly damagedKeys = new Set<string>();

  constructor(
    private readonly kvp: Kvp,
    private readonly clock: WallClock,
    private readonly tell: Pick<ListEvents, 'stored'>,
  ) {}

  load(): ListRecord[] {
    const read = (key: string, text = ''): ListRecord => {
      try {
        return parse(key, text);
      } catch (error) {
        if (!(error instanceof NewerFormat)) this.damagedKeys.add(key);
        throw error;
      }
    };
    const nameOf = (key: string): string => `stored list "${key.slice(LIST.length)}"`;
    return this.kvp.keys(LIST).flatMap((key) => this.kvp.read(key, nameOf(key), (text) => read(key, text)) ?? []);
  }

  read(id: string): string | undefined {
    return this.kvp.text(keyOf(id));
  }

  /** At this start. A record of a newer format is not damaged. */
  wasDamaged(id: string): boolean {
    return this.damagedKeys.has(keyOf(id));
  }

  write(id: string, list: ServerList | undefined): void {
    this.kvp.write(keyOf(id), list?.alive ? JSON.stringify(toRecord(list, this.clock)) : undefined);
    this.tell.stored(id, list);
  }
}
