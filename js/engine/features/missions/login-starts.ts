import * as z from 'zod';
import { type Alarm, DeferredJob } from '../../../core/scheduler';
import type { Gate } from '../../../shared/api/mission';
import type { Feature, Host } from '../../feature';
import type { Connection, Person, ServerList } from '../../model';
import { lacksCharacter } from '../../viewers/player-state';
import { lacksItems, type Mission } from './definition';
import type { MissionParts } from './parts';
import { endOf } from './periods';

/** Starts in one tick. More than this wait their turn, for at most so many ticks. */
const PER_TICK = 16;
const MOST_TICKS = 90;
/** A long queue starts slowly: making it has taken a tick, and code is slow until it has run a few times. */
const FIRST_TICKS = [0, 2, 12];
/** No event says when these gates open. */
const RETRY_SECONDS: Partial<Record<Gate, number>> = { busy: 4, online: 4, goods: 15, script: 15 };

const handedOver = z.array(z.tuple([z.int(), z.array(z.string())]));

/** `startOn = 'login'`. It waits for the next tick, by which the character's own lists and jobs are back. */
export class LoginStarts implements Feature {
  private readonly missions = new Map<string, Mission>();
  /** The names of the missions to try for each player. */
  private readonly due = new Map<Connection, Set<string>>();
  private readonly alarms = new Map<Connection, Map<string, Alarm>>();
  /** By mission. A day or a week ends for everyone at once. */
  private readonly midnights = new Map<string, Alarm>();
  /** What has ended for a person without closing `done`. The next login is another person. */
  private readonly ended = new WeakMap<Person, Set<string>>();
  private readonly job: DeferredJob;
  private perTick = PER_TICK;
  private busyTicks = 0;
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
      host.scheduler.cancel(this.midnights.get(mission.name));
      this.midnights.delete(mission.name);
      if (parts.catalogue.find(mission.name) !== mission || mission.data.startOn !== 'login') return;
      this.missions.set(mission.name, mission);
      this.addAll(mission.name);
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
    this.addAll(name, [connection]);
  }

  private addAll(name: string, connections = this.host.roster.all()): void {
    const { due } = this;
    for (const connection of connections) due.set(connection, (due.get(connection) ?? new Set<string>()).add(name));
    if (due.size > 0) this.job.request();
  }

  private startSome(): void {
    let waiting = 0;
    for (const names of this.due.values()) waiting += names.size;
    this.perTick = Math.max(this.perTick, waiting / MOST_TICKS);
    let left = (this.perTick > PER_TICK ? FIRST_TICKS[this.busyTicks++] : undefined) ?? this.perTick;
    for (const connection of this.due.keys()) {
      if (left <= 0) break;
      left -= this.startFor(connection);
    }
    if (this.due.size > 0) this.job.request();
    else [this.perTick, this.busyTicks] = [PER_TICK, 0];
  }

  private attempt(connection: Connection, name: string): void {
    const mission = this.missions.get(name);
    const isPlaying = connection.connected && !lacksCharacter(connection, this.host.ports);
    if (!mission || !isPlaying || this.ended.get(connection.person)?.has(name)) return;
    if (lacksItems(mission, this.parts.goods)) return;
    const { closed } = this.parts.starts.attemptByItself(mission, [connection], { began: 'login' });
    const { oncePer } = mission.data;
    if (closed?.reason === 'done' && (oncePer === 'day' || oncePer === 'week')) this.awaitMidnight(name, oncePer);
    else if (closed) this.retry(connection, name, closed.seconds ?? RETRY_SECONDS[closed.reason]);
  }

  private awaitMidnight(name: string, period: 'day' | 'week'): void {
    const { scheduler, ports } = this.host;
    const now = ports.clock.unixMs();
    const ms = endOf(period, now) - now;
    const known = this.midnights.get(name);
    // Midnight may have just passed, with others still waiting for that alarm.
    if (known && known.at <= scheduler.now() + ms) return;
    scheduler.cancel(known);
    const ring = (): void => {
      this.midnights.delete(name);
      this.addAll(name);
    };
    this.midnights.set(name, scheduler.after(ms, ring));
  }

  private retry(connection: Connection, name: string, seconds: number | undefined): void {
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
