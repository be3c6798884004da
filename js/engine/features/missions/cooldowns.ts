// When a mission may next be run.
import * as z from 'zod';
import { toMs } from '../../../core/durations';
import type { Id } from '../../../shared/api/values';
import type { Person, Run } from '../../model';
import type { WallClock } from '../../ports';
import type { Records } from '../../storage/records';
import { Multimap } from '../../viewers/multimap';
import type { Expiries } from './expiries';
import { FORMAT, markOf, textOf } from './format';

const COOLDOWN = 'cooldown:';
/** `until` is in Unix milliseconds. */
const cooldownRecord = z.object({ format: z.literal(FORMAT), until: z.number() });

const RUNNING = 'running:';
/** It exists while a run is under way, with the seconds to wait if a crash ends it, and who waits if not everyone. */
const runningRecord = z.object({
  format: z.literal(FORMAT),
  seconds: z.number(),
  people: z.array(z.string()).optional(),
});

const prefixOf = (mission: string): string => `${JSON.stringify(mission)}:`;
const nameOf = (mission: string, key: Id | undefined): string => prefixOf(mission) + JSON.stringify(`${key ?? ''}`);

const isSpared = (run: Run): boolean => run.cooldownOnFail === false && !run.hasGiven;
const ownPart = (mark: string): string => `:${JSON.stringify(mark)}`;

/** A run in which nothing was done makes only its own members wait. */
export class Cooldowns {
  private readonly underWay = new Multimap<Run>();
  private readonly startedAt: number;
  private hasRecovered = false;

  constructor(
    private readonly records: Records,
    private readonly expiries: Expiries,
    private readonly clock: Pick<WallClock, 'unixMs'>,
  ) {
    this.startedAt = clock.unixMs();
    expiries.handle(COOLDOWN, (key) => this.secondsLeftAt(key) === 0 && records.remove(key));
  }

  isBusy(mission: string, key: Id | undefined): boolean {
    return this.underWay.count(nameOf(mission, key)) > 0;
  }

  /** For everyone, or for that person alone. */
  secondsLeft(mission: string, key: Id | undefined, person?: Person): number {
    this.recover();
    return this.secondsLeftAt(COOLDOWN + nameOf(mission, key) + (person ? ownPart(markOf(person)) : ''));
  }

  /** Each key as JSON, followed by the person if only one waits. */
  allOf(mission: string): [key: string, seconds: number][] {
    this.recover();
    const prefix = COOLDOWN + prefixOf(mission);
    return this.records
      .keys(prefix)
      .map((key): [string, number] => [key.slice(prefix.length), this.secondsLeftAt(key)])
      .filter(([, seconds]) => seconds > 0);
  }

  /** It has started, has been restored, or has changed in who would wait for it. */
  runChanged(run: Run): void {
    const name = nameOf(run.mission, run.key);
    this.underWay.add(name, run);
    if (run.cooldown && !isSpared(run))
      this.records.write(RUNNING + name, textOf({ seconds: run.cooldown, people: run.untouchedBy }));
  }

  runEnded(run: Run, ending: 'completed' | 'failed by a script' | 'other'): void {
    const name = nameOf(run.mission, run.key);
    this.underWay.delete(name, run);
    if (!run.cooldown) return;
    const until = this.clock.unixMs() + toMs(run.cooldown);
    if (ending === 'completed' || !isSpared(run))
      this.start(name, until, ending === 'other' ? run.untouchedBy : undefined);
    if (this.underWay.count(name) === 0) this.records.remove(RUNNING + name);
  }

  /** Gives how many there were. A run that is under way still starts its own when it ends. */
  forget(mission: string): number {
    const waiting = this.allOf(mission);
    for (const [key] of waiting) this.records.remove(COOLDOWN + prefixOf(mission) + key);
    return waiting.length;
  }

  /** Starts the cooldowns of the runs that a crash ended, once. Call it only after lists have been restored. */
  recover(): void {
    if (this.hasRecovered) return;
    this.hasRecovered = true;
    for (const key of this.records.keys(RUNNING)) {
      const name = key.slice(RUNNING.length);
      const record = this.underWay.count(name) === 0 && this.records.read(key, runningRecord, FORMAT);
      if (!record) continue;
      // When the crash came is not known, only that it was before this start.
      this.start(name, this.startedAt + toMs(record.seconds), record.people);
      this.records.remove(key);
    }
  }

  private secondsLeftAt(key: string): number {
    const until = this.records.read(key, cooldownRecord, FORMAT)?.until ?? 0;
    return Math.max(Math.ceil((until - this.clock.unixMs()) / 1000), 0);
  }

  private start(name: string, until: number, people: string[] | undefined): void {
    for (const part of people?.map(ownPart) ?? ['']) {
      this.expiries.add(COOLDOWN + name + part, until);
      this.records.write(COOLDOWN + name + part, textOf({ until }));
    }
  }
}
