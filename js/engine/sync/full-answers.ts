import type { Scheduler } from '../../core/scheduler';
import type { ClientSettings } from '../../shared/settings';
import { Update, type WireList } from '../../shared/wire';
import type { Connection, ServerList } from '../model';
import type { Transport } from '../ports';
import { accessOf, encodeList } from './encode';

/** Of text. With four bytes for each, one event stays far below the megabyte that the server warns of. */
const LARGE_CHARACTERS = 40_000;
/** What an objective takes besides its texts, counted as characters. */
const TASK_OVERHEAD = 16;
/** Every answer has the settings, with the server's words. */
const SETTINGS_CHARACTERS = 500;
const BYTES_PER_MS = 200;
/** About 600 ordinary lists. When everyone asks at once, as after a restart, the rest wait for the next ticks. */
const CHARACTERS_PER_TICK = 150_000;
/** Receiving a request is work too. After a full server's, the answers start slowly, while their code is still cold. */
const REQUEST_CHARACTERS = 125;

function sizeOf({ title, description, tasks, summary = [] }: ServerList): number {
  let size = title.length + description.length;
  for (const { label, value } of summary) size += label.length + value.length;
  for (const task of tasks) {
    size +=
      TASK_OVERHEAD +
      String(task.id).length +
      task.text.length +
      (task.description?.length ?? 0) +
      (task.role?.length ?? 0);
  }
  return size;
}

/** Sends a client all that it views. A large answer goes a list at a time, and the next waits in proportion. */
export class FullAnswers {
  /** Who is waiting out a large answer, and whether they have asked again since. */
  private readonly resting = new Map<Connection, boolean>();
  private readonly waiting = new Set<Connection>();
  /** The work of requests that no turn has made up for yet. */
  private spent = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly transport: Transport,
    private readonly settings: () => ClientSettings,
  ) {}

  get hasWaiting(): boolean {
    return this.waiting.size > 0;
  }

  add(connection: Connection): void {
    if (!this.waiting.has(connection)) this.spent += REQUEST_CHARACTERS;
    this.waiting.add(connection);
  }

  /** Answers as many as one tick has time for. `askAgain` runs for one who asked while resting, after that. */
  sendSome(askAgain: (connection: Connection) => void): void {
    const { waiting, resting } = this;
    let characters = this.spent;
    this.spent = Math.max(characters - CHARACTERS_PER_TICK, 0);
    let settings: ClientSettings | undefined;
    for (const connection of waiting) {
      if (characters >= CHARACTERS_PER_TICK) break;
      waiting.delete(connection);
      settings ??= this.settings();
      if (resting.has(connection)) resting.set(connection, true);
      else if (connection.connected) characters += this.answer(connection, settings, askAgain);
    }
  }

  /** Gives the answer's size in characters. */
  private answer(connection: Connection, settings: ClientSettings, askAgain: (connection: Connection) => void): number {
    const { transport, scheduler, resting } = this;
    const [lists, to] = [[...connection.screen], [connection]];
    const encode = (list: ServerList): WireList => encodeList(list, accessOf(list, connection));
    const characters = lists.reduce((size, list) => size + sizeOf(list), 0);
    if (characters < LARGE_CHARACTERS) {
      transport.send([Update.sync, settings, lists.map(encode), scheduler.now()], to);
      return characters + SETTINGS_CHARACTERS;
    }
    let bytes = transport.send([Update.sync, settings, [], scheduler.now(), lists.map(({ handle }) => handle)], to);
    for (const list of lists) bytes += transport.send([Update.rest, encode(list)], to);
    resting.set(connection, false);
    scheduler.after(bytes / BYTES_PER_MS, () => {
      if (resting.get(connection)) askAgain(connection);
      resting.delete(connection);
    });
    return characters + SETTINGS_CHARACTERS;
  }
}
