import type { StartOptions } from '../../../shared/api/mission';
import { Refusal } from '../../../shared/api/reading';
import type { Id } from '../../../shared/api/values';
import { LIMITS } from '../../../shared/limits';
import type { Host } from '../../feature';
import type { Connection, Person, Run, ServerList } from '../../model';
import { checkRoom } from '../../viewers/audience';
import { Multimap } from '../../viewers/multimap';
import { checkObjectives } from './checks';
import type { Mission } from './definition';
import { drawObjectives, drawWith, listDataOf } from './drawing';
import type { Seeds } from './seeds';

export interface RunOptions extends StartOptions {
  began: NonNullable<Run['began']>;
  /** For each player, in their order. */
  roles?: (string | undefined)[];
  /** By `taskui start`, so that its players need not pass `only` later either. */
  isForced?: boolean;
  /** The id under which its price has been taken. */
  id?: Id;
  hasDeposit?: boolean;
}

const IDLE_SECONDS = 1200;

export const idleSecondsOf = ({ data }: Mission): number | undefined =>
  data.cooldown === undefined ? undefined : (data.failWhenIdle ?? IDLE_SECONDS) || undefined;

function newRun(mission: Mission, { key, began, isForced, hasDeposit }: RunOptions): Run {
  const { name, data } = mission;
  const { cooldown, cooldownOnFail, oncePer, only, except } = data;
  return {
    ...{ mission: name, key, began, hasDeposit, cooldown, cooldownOnFail, oncePer, untouchedBy: [] },
    ...(!isForced && { only, except }),
    canQuit: began !== 'script' || data.canQuit,
    idleSeconds: idleSecondsOf(mission),
  };
}

/** The lists that are runs of missions. */
export class Runs {
  /** Those with no outcome yet, by mission. */
  private readonly openRuns = new Multimap<ServerList>();
  private readonly allRuns = new Multimap<ServerList>();

  private readonly starting = new Set<ServerList>();

  constructor(
    private readonly host: Pick<Host, 'core' | 'calls' | 'createList'>,
    private readonly seeds: Seeds,
  ) {}

  all(mission: string): ServerList[] {
    return [...this.allRuns.get(mission)];
  }

  open(mission: string): ServerList[] {
    return [...this.openRuns.get(mission)];
  }

  /** The runs of which a player is a member, newest first. Some may have ended. */
  everyOfPlayer(connection: Connection): ServerList[] {
    const { person, screen } = connection;
    const isMember = (list: ServerList): boolean => !(list.shownTo.get(person) ?? list.viewers.get(connection))?.watch;
    const lists = [...new Set([...person.shown, ...screen])];
    return lists.filter((list) => list.run && isMember(list)).sort((a, b) => b.serial - a.serial);
  }

  /** The open ones among those. */
  allOfPlayer(connection: Connection): ServerList[] {
    return this.everyOfPlayer(connection).filter(({ outcome }) => !outcome);
  }

  /** From its making to the end of its first `onTaskStart`. */
  isStarting(list: ServerList): boolean {
    return this.starting.has(list);
  }

  ofPlayer(connection: Connection, mission: string): ServerList | undefined {
    if (this.openRuns.count(mission) === 0) return undefined;
    return this.allOfPlayer(connection).find(({ run }) => run?.mission === mission);
  }

  added(list: ServerList, mission: string): void {
    this.allRuns.add(mission, list);
    if (!list.outcome) this.openRuns.add(mission, list);
  }

  decided(list: ServerList, mission: string): void {
    this.openRuns.delete(mission, list);
  }

  removed(list: ServerList, mission: string): void {
    this.openRuns.delete(mission, list);
    this.allRuns.delete(mission, list);
  }

  /** Makes a run and shows it, whatever the gates say. */
  start(mission: Mission, players: Connection[], options: RunOptions): Id {
    const { core, calls, createList } = this.host;
    const { name, owner, data } = mission;
    checkRoom(players);
    if (options.objectives) checkObjectives(options.objectives, data.sites);
    const draw = drawWith(players[0] ? this.seeds.randomFor(mission, players[0].person) : Math.random);
    const { objectives, places } = drawObjectives(
      options.objectives ?? data.objectives,
      draw,
      data.sites?.[options.key ?? ''],
    );
    const given = listDataOf(data, objectives);
    const values = data.data || options.data ? { ...data.data, ...options.data } : undefined;
    if (Object.keys(values ?? {}).length > LIMITS.dataEntries) {
      throw new Refusal(`options.data and the mission's data must have at most ${LIMITS.dataEntries} entries together`);
    }
    this.makeRoom(name);
    let made: ServerList | undefined;
    const setUp = (list: ServerList): void => {
      Object.assign(list, { run: newRun(mission, options), isStrict: true, reward: data.reward });
      made = list;
      this.starting.add(list);
    };
    const beforeStart = (list: ServerList): void => {
      for (const task of list.tasks) if (places.has(`${task.id}`)) task.place = places.get(`${task.id}`);
      const sources = players.map(({ source }) => source);
      if (!options.roles) calls.Show(owner, list.id, sources, undefined);
      else
        for (const [at, source] of sources.entries())
          calls.Show(owner, list.id, [source], { role: options.roles[at], watch: undefined });
    };
    try {
      return createList(
        owner,
        { ...given, id: options.id ?? core.registry.newId(), data: values, isRun: true },
        { setUp, beforeStart },
      );
    } finally {
      if (made) this.starting.delete(made);
    }
  }

  /**
   * A run can reach a player after `startOn` has begun another for them alone: from a second store, or from their own
   * connection that crashed. The newer one then gives way.
   */
  endDoubles(person: Person): void {
    const open = [...person.shown].filter((list) => list.run && !list.outcome && !list.shownTo.get(person)?.watch);
    const missions = new Set<string | undefined>();
    for (const list of open.sort((a, b) => a.createdAt - b.createdAt)) {
      const isDouble =
        missions.has(list.run?.mission) && list.run?.canQuit && list.run.began !== 'script' && list.shownTo.size === 1;
      if (isDouble && list.alive) this.host.core.registry.destroy(list);
      missions.add(list.run?.mission);
    }
  }

  private makeRoom(mission: string): void {
    const { registry } = this.host.core;
    if (this.openRuns.count(mission) >= LIMITS.runsPerMission)
      this.endLongestEmpty(
        this.openRuns.get(mission),
        `the mission already has ${LIMITS.runsPerMission} runs with members`,
      );
    else if (registry.runs >= LIMITS.lists)
      this.endLongestEmpty(
        registry.all().filter(({ run }) => run),
        `there are already ${LIMITS.lists} runs with members`,
      );
  }

  private endLongestEmpty(lists: Iterable<ServerList>, problem: string): void {
    let longest: ServerList | undefined;
    for (const list of lists) {
      const { emptySince } = list;
      if (emptySince !== undefined && emptySince < (longest?.emptySince ?? Number.POSITIVE_INFINITY)) longest = list;
    }
    if (!longest) throw new Refusal(`${problem}, the limit`);
    this.host.core.outcomes.fail(longest, 'empty');
    this.host.core.registry.destroy(longest);
  }
}
