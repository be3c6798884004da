// Which character has completed which mission.

import * as z from 'zod';
import type { Log } from '../../../core/log';
import type { Period } from '../../../shared/api/mission';
import { reasonOf } from '../../../shared/console-text';
import { asKey } from '../../../shared/second-store';
import { CHARACTER_PREFIX, type Connection, type Person, type Run } from '../../model';
import type { Ports } from '../../ports';
import { checked, parseJson } from '../../storage/checked';
import type { Records } from '../../storage/records';
import type { Expiries } from './expiries';
import { FORMAT, markOf, textOf } from './format';
import { endOf } from './periods';

const PREFIX = 'done:';

const completionsRecord = z.object({
  format: z.literal(FORMAT),
  /**
   * A mission, when it was completed, and when that stops counting, if ever. In Unix milliseconds. `true` after those
   * marks one that uses up the character's turn, and does not count for `after`.
   */
  done: z.array(z.tuple([z.string(), z.number(), z.number().nullable(), z.literal(true).optional()])),
});

type Entry = z.infer<typeof completionsRecord>['done'][number];

const without = (entries: Entry[], mission: string): Entry[] => entries.filter(([name]) => name !== mission);

/**
 * One record for each character, read when it is needed, so that a start costs the same however many there are. Metadata
 * never changes that record, because some frameworks let a player's game write metadata.
 */
export class Completions {
  private lastRead: Map<Person, Entry[]> | undefined;

  constructor(
    private readonly records: Records,
    private readonly expiries: Expiries,
    private readonly ports: Pick<Ports, 'clock' | 'characters'>,
    private readonly log: Log,
  ) {
    expiries.handle(PREFIX, (key) => this.store(key, this.stored(key)));
  }

  /** For checking many missions in a row: each person is read once. The framework can only give a player whole. */
  readingOnce(work: () => void): void {
    this.lastRead = new Map();
    try {
      work();
    } finally {
      this.lastRead = undefined;
    }
  }

  /** When the person's last completion stops counting. Undefined if none counts now. */
  closedUntil(person: Person, mission: string, period: Period): number | undefined {
    const until = this.allOf(person).reduce(
      (last, [name, at]) => (name === mission ? Math.max(last, endOf(period, at)) : last),
      0,
    );
    return until > this.ports.clock.unixMs() ? until : undefined;
  }

  /** For `after`. */
  hasCompleted(person: Person, mission: string): boolean {
    return this.allOf(person).some(([name, , , isVoid]) => name === mission && !isVoid);
  }

  /** Whether this run may pay them: no other has used up their turn. */
  hasTurn({ mission, oncePer, credited }: Run, person: Person): boolean {
    if (!oncePer || credited?.includes(markOf(person))) return true;
    // What a licence earns passes to whichever character loads next.
    if (this.ports.characters().hasCharacters() && !person.key?.startsWith(CHARACTER_PREFIX)) return false;
    return !this.closedUntil(person, mission, oncePer);
  }

  /** Uses up their turn for this run. */
  credit(run: Run, person: Person, isVoid = false): void {
    const { mission, oncePer = 'character', credited = [] } = run;
    if (!credited.includes(markOf(person))) run.credited = [...credited, markOf(person)];
    const now = this.ports.clock.unixMs();
    const end = endOf(oncePer, now);
    const entry: Entry = [mission, now, Number.isFinite(end) ? end : null];
    if (isVoid) entry.push(true);
    this.replace(person, mission, [entry]);
  }

  /** Gives whether there was one. */
  remove(person: Person, mission: string): boolean {
    const hasOne = this.closedUntil(person, mission, 'character') !== undefined;
    if (hasOne) this.replace(person, mission, []);
    return hasOne;
  }

  /** For a new character with the key of a deleted one. Its metadata is new already. */
  forget(personKey: string): void {
    const key = PREFIX + asKey(personKey);
    if (this.stored(key).length > 0) this.records.remove(key);
  }

  /** Gives the metadata what was completed while the character was away, and takes out what has expired. */
  catchUp(connection: Connection): void {
    const before = this.inMetadata(connection);
    if (!before) return;
    const stored = this.storedOf(connection.person);
    const kept = this.current(before).filter(([name]) => !stored.some(([known]) => known === name));
    const done = [...kept, ...stored];
    if (textOf({ done }) !== textOf({ done: before })) this.writeMetadata(connection, done);
  }

  private allOf(person: Person): Entry[] {
    const known = this.lastRead?.get(person);
    const all = known ?? [...this.storedOf(person), ...this.current(this.inMetadata(person.connection))];
    this.lastRead?.set(person, all);
    return all;
  }

  private replace(person: Person, mission: string, entries: Entry[]): void {
    this.lastRead?.delete(person);
    const { key, connection } = person;
    if (key !== undefined) this.store(PREFIX + asKey(key), [...without(this.storedOf(person), mission), ...entries]);
    if (connection?.hasCharacter)
      this.writeMetadata(connection, [...without(this.current(this.inMetadata(connection)), mission), ...entries]);
  }

  private current(entries: Entry[] = []): Entry[] {
    const now = this.ports.clock.unixMs();
    return entries.filter(([, , end]) => end === null || end > now);
  }

  private storedOf({ key }: Person): Entry[] {
    return key === undefined ? [] : this.stored(PREFIX + asKey(key));
  }

  private stored(key: string): Entry[] {
    return this.current(this.records.read(key, completionsRecord, FORMAT)?.done);
  }

  private store(key: string, done: Entry[]): void {
    const ends = done.flatMap(([, , end]) => end ?? []);
    if (ends.length > 0) this.expiries.add(key, Math.min(...ends));
    if (done.length > 0) this.records.write(key, textOf({ done }));
    else this.records.remove(key);
  }

  /** Undefined without a character, or if it cannot be read. */
  private inMetadata(connection: Connection | undefined): Entry[] | undefined {
    if (!connection?.hasCharacter) return undefined;
    const text = this.ports.characters().readMetadata(connection.source);
    try {
      return text ? checked(completionsRecord, parseJson(text), FORMAT).done : [];
    } catch (error) {
      this.log.complain(`the metadata "taskui" of player ${connection.source} cannot be read: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private writeMetadata({ source }: Connection, done: Entry[]): void {
    this.ports.characters().writeMetadata(source, textOf({ done }));
  }
}
