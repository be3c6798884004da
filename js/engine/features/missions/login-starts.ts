import * as z from 'zod';
import { type Alarm, DeferredJob } from '../../../core/scheduler';
import type { Gate } from '../../../shared/api/mission';
import type { Feature, Host } from '../../feature';
import type { Connection, Person, ServerList } from '../../model';
import { lacksCharacter } from '../../viewers/player-state';
import { lacksItems, type Mission } from './definition';
import type { MissionParts } from './parts';

/** Starts in one tick. More than this wait their turn, for at most so many ticks. */
const PER_TICK = 16;
const MOST_TICKS = 90;
/** No event says when these gates open. */
const RETRY_SECONDS: Partial<Record<Gate, number>> = { busy: 4, online: 4, goods: 15, script: 15 };

const handedOver = z.array(z.tuple([z.int(), z.array(z.string())]));

/** `startOn = 'login'`. It waits for the next tick, by which the character's own lists and jobs are back. */
export class LoginStarts implements Feature {
  private readonly missions = new Map<string, Mission>();
  /** The names of the missions to try for each player. */
  private readonly due = new Map<Connection, Set<string>>();
  private readonly alarms = new Map<Connection, Map<string, Alarm>>();
  /** What has ended for a person without closing `done`. The next login is another person. */
  private readonly ended = new WeakMap<Person, Set<string>>();
  private readonly job: DeferredJob;
  private perTick = PER_TICK;
  private lastHandover = '[]';

  readonly regrouped = this.consider;
  readonly handover: Feature['handover'] = { name: 'logins', give: () => this.give(), take: (text) => this.take(text) };

  constructor(
    private readonly host: Pick<Host, 'roster' | 'scheduler' | 'ports'>,
    private readonly parts: Pick<MissionParts, 'catalogue' | 'gates' | 'starts' | 'goods'>,
  ) {
    this.job = new DeferredJob(host.scheduler, () => this.startSome());
    parts.catalogue.listen((mission) => {
      this.missions.delete(mission.name);
      if (parts.catalogue.find(mission.name) !== mission || mission.data.startOn !== 'login') return;
      this.missions.set(mission.name, mission);
      for (const connection of host.roster.all()) this.add(connection, mission.name);
    });
  }

  personChanged(connection: Connection): void {
    this.playerDropped(connection);
    this.consider(connection);
  }

  playerDropped(connection: Connection): void {
    for (const alarm of this.alarms.get(connection)?.values() ?? []) this.host.scheduler.cancel(alarm);
    this.alarms.delete(connection);
  }

  /** A gate of theirs may have opened. */
  consider(connection: Connection): void {
    for (const name of this.missions.keys()) this.add(connection, name);
  }

  /** Their run has ended, or they have quit it. */
  left({ run }: ServerList, person: Person): void {
    const { connection } = person;
    const mission = run && this.missions.get(run.mission);
    if (!mission || !connection) return;
    if (this.parts.gates.done(mission, [connection])) this.add(connection, mission.name);
    else this.ended.set(person, (this.ended.get(person) ?? new Set<string>()).add(mission.name));
  }

  /** For `taskui reset`. */
  allowAgain(connection: Connection, name: string): void {
    this.ended.get(connection.person)?.delete(name);
    this.add(connection, name);
  }

  /** Gives how many it tried. */
  startFor(connection: Connection): number {
    const names = this.due.get(connection) ?? new Set<string>();
    this.due.delete(connection);
    for (const name of names) this.attempt(connection, name);
    return names.size;
  }

  private add(connection: Connection, name: string): void {
    this.due.set(connection, (this.due.get(connection) ?? new Set<string>()).add(name));
    this.job.request();
  }

  private startSome(): void {
    let waiting = 0;
    for (const names of this.due.values()) waiting += names.size;
    this.perTick = Math.max(this.perTick, waiting / MOST_TICKS);
    let left = this.perTick;
    for (const connection of this.due.keys()) {
      left -= this.startFor(connection);
      if (left <= 0) break;
    }
    if (this.due.size > 0) this.job.request();
    else this.perTick = PER_TICK;
  }

  private attempt(connection: Connection, name: string): void {
    const mission = this.missions.get(name);
    const isPlaying = connection.connected && !lacksCharacter(connection, this.host.ports);
    if (!mission || !isPlaying || this.ended.get(connection.person)?.has(name)) return;
    if (lacksItems(mission, this.parts.goods)) return;
    const { closed } = this.parts.starts.attemptByItself(mission, [connection], { began: 'login' });
    const seconds = closed && (closed.seconds ?? RETRY_SECONDS[closed.reason]);
    if (!seconds) return;
    const { scheduler } = this.host;
    const alarms = this.alarms.get(connection) ?? new Map<string, Alarm>();
    scheduler.cancel(alarms.get(name));
    this.alarms.set(
      connection,
      alarms.set(
        name,
        scheduler.after(seconds * 1000, () => this.add(connection, name)),
      ),
    );
  }

  private give(): string | undefined {
    const before = this.lastHandover;
    const rows = Array.from(
      this.host.roster.all(),
      ({ source, person }) => [source, [...(this.ended.get(person) ?? [])]] as const,
    );
    this.lastHandover = JSON.stringify(rows.filter(([, names]) => names.length > 0));
    return this.lastHandover === before ? undefined : this.lastHandover;
  }

  private take(text: string): void {
    for (const [source, names] of handedOver.parse(JSON.parse(text))) {
      const person = this.host.roster.find(source)?.person;
      if (person) this.ended.set(person, new Set(names));
    }
  }
}
