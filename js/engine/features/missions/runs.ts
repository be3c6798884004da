import { CALLBACKS } from '../../../shared/api/fields';
import type { StartOptions } from '../../../shared/api/mission';
import { Refusal } from '../../../shared/api/reading';
import type { Id } from '../../../shared/api/values';
import { LIMITS } from '../../../shared/limits';
import type { Host } from '../../feature';
import type { Connection, Person, ServerList } from '../../model';
import { checkRoom } from '../../viewers/audience';
import { Multimap } from '../../viewers/multimap';
import { listDataOf, type Mission } from './definition';

/** The lists that are runs of missions. */
export class Runs {
  /** Those with no outcome yet, by mission. */
  private readonly openRuns = new Multimap<ServerList>();
  private readonly allRuns = new Multimap<ServerList>();

  constructor(private readonly host: Pick<Host, 'core' | 'calls' | 'createList' | 'orphans' | 'ports'>) {}

  all(mission: string): ServerList[] {
    return [...this.allRuns.get(mission)];
  }

  open(mission: string): ServerList[] {
    return [...this.openRuns.get(mission)];
  }

  /** The open runs of which a player is a member, newest first. */
  allOfPlayer(connection: Connection): ServerList[] {
    const { person, screen } = connection;
    const isMember = (list: ServerList): boolean => !(list.shownTo.get(person) ?? list.viewers.get(connection))?.watch;
    const lists = [...new Set([...person.shown, ...screen])];
    return lists.filter((list) => list.run && !list.outcome && isMember(list)).sort((a, b) => b.serial - a.serial);
  }

  ofPlayer(connection: Connection, mission: string): ServerList | undefined {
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
  start(mission: Mission, players: Connection[], options: StartOptions & { canQuit?: boolean }): Id {
    const { host } = this;
    const { name, owner, data } = mission;
    checkRoom(players);
    const { list: given, places } = listDataOf(mission);
    const { cooldown, cooldownOnFail, oncePer } = data;
    const values = data.data || options.data ? { ...data.data, ...options.data } : undefined;
    if (Object.keys(values ?? {}).length > LIMITS.dataEntries) {
      throw new Refusal(`options.data and the mission's data must have at most ${LIMITS.dataEntries} entries together`);
    }
    this.makeRoom(name);
    return host.createList(
      owner,
      { ...given, id: host.core.registry.newId(), data: values },
      {
        setUp(list): void {
          list.run = {
            mission: name,
            key: options.key,
            canQuit: options.canQuit,
            cooldown,
            cooldownOnFail: cooldownOnFail ?? undefined,
            oncePer,
          };
          list.isStrict = true;
          list.reward = data.reward;
        },
        beforeStart(list): void {
          places.forEach((place, index) => {
            if (place) Object.assign(list.tasks[index] ?? {}, { place });
          });
          host.calls.Show(
            owner,
            list.id,
            players.map(({ source }) => source),
            undefined,
          );
        },
      },
    );
  }

  /** A persistent run that lost its callbacks with its owner, or with the server, gets its mission's. */
  reattach(list: ServerList, { owner, data }: Mission): void {
    if (!list.alive || !list.orphan || (list.owner !== owner && this.host.ports.isRunning(list.owner))) return;
    const { core, orphans } = this.host;
    // If the mission's folder was renamed, its runs would otherwise wait for the old name for ever.
    Object.assign(list, { owner });
    orphans.adopt(list);
    core.lists.update(list, Object.fromEntries(CALLBACKS.map((callback) => [callback, data[callback]])));
  }

  /**
   * A run can reach a player after `startOn` has begun another for them alone: from a second store, or from their own
   * connection that crashed. The newer one then gives way.
   */
  endDoubles(person: Person): void {
    const open = [...person.shown].filter((list) => list.run && !list.outcome && !list.shownTo.get(person)?.watch);
    const missions = new Set<string | undefined>();
    for (const list of open.sort((a, b) => a.createdAt - b.createdAt)) {
      const isDouble = missions.has(list.run?.mission) && list.run?.canQuit && list.shownTo.size === 1;
      if (isDouble && list.alive) this.host.core.registry.destroy(list);
      missions.add(list.run?.mission);
    }
  }

  private makeRoom(mission: string): void {
    if (this.openRuns.count(mission) < LIMITS.runsPerMission) return;
    let longest: ServerList | undefined;
    for (const list of this.openRuns.get(mission)) {
      const { emptySince } = list;
      if (emptySince !== undefined && emptySince < (longest?.emptySince ?? Number.POSITIVE_INFINITY)) longest = list;
    }
    if (!longest) throw new Refusal(`the mission already has ${LIMITS.runsPerMission} runs with members, the limit`);
    this.host.core.outcomes.fail(longest, 'empty');
    this.host.core.registry.destroy(longest);
  }
}
