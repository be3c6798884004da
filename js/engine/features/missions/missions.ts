import * as z from 'zod';
import type { MissionData, StartOptions } from '../../../shared/api/mission';
import { Refusal } from '../../../shared/api/reading';
import { EVERYONE, type Id } from '../../../shared/api/values';
import { quoted, reasonOf } from '../../../shared/console-text';
import { Update } from '../../../shared/wire';
import type { Calls, Feature, Host, Messages, Requests } from '../../feature';
import type { Connection, ServerList } from '../../model';
import { EXPOSURE_WARNING, hasExposedReward } from '../rewards/exposure';
import type { Earns } from '../rewards/rewards';
import { missionCommands } from './commands';
import { checkMission, type Mission } from './definition';
import { Endings } from './endings';
import { filled } from './gates';
import { LoginStarts } from './login-starts';
import { createParts, type MissionParts } from './parts';

export interface Missions extends MissionParts {
  feature: Feature & Calls<'Define' | 'Start' | 'CheckStart' | 'GetRun'> & Requests<'quit'> & Messages<'quit'>;
  earns: Earns;
  /** For `startOn`, where no script called and so none can be refused. */
  startByItself(mission: Mission, players: Connection[], options: StartOptions): void;
}

export function createMissions(host: Host): Missions {
  const { ports, log, roster, scheduler } = host;
  const parts = createParts(host);
  const { catalogue, runs, completions, cooldowns, gates } = parts;
  const logins = new LoginStarts(host, catalogue, ports, (mission, player) => startByItself(mission, [player], {}));
  const endings = new Endings(host, parts, logins);
  catalogue.listen(() => roster.setFollowsAll(catalogue.all().some(({ data }) => data.startOn || data.online)));

  function define(owner: string, name: string, data: MissionData): boolean {
    const tasks = checkMission(name, data);
    const mission = { name, owner, data };
    catalogue.put(mission);
    if (hasExposedReward(data, tasks)) {
      log.warnOnce(`exposed mission ${name}`, `${owner}: mission ${quoted(name)} ${EXPOSURE_WARNING}`);
    }
    if (typeof data.startOn === 'object' && !ports.hasOneSync()) {
      log.warnOnce('startOn', `${owner}: startOn needs OneSync for a place: without it, the server knows no positions`);
    }
    cooldowns.recover();
    for (const list of runs.all(name)) runs.reattach(list, mission);
    logins.defined(mission);
    return true;
  }

  function named(name: string): Mission {
    const mission = catalogue.find(name);
    if (!mission) throw new Refusal(`name must be a mission that is defined (got ${quoted(name)})`);
    return mission;
  }

  /** Those of them who are connected. */
  function playersOf(sources: number[]): Connection[] {
    const given = sources.includes(EVERYONE) ? Array.from(roster.all(), ({ source }) => source) : sources;
    const players = [...new Set(given.flatMap((source) => roster.current(source) ?? []))];
    if (players.length === 0) throw new Refusal('viewer must name a player who is connected');
    return players;
  }

  function start(
    mission: Mission,
    players: Connection[],
    options: StartOptions & { canQuit?: boolean },
  ): Id | undefined {
    const closed = gates.firstClosed(mission, players, options.key);
    if (closed && options.notify) ports.transport.send([Update.notice, closed.text], players);
    return closed ? undefined : runs.start(mission, players, options);
  }

  function startByItself(mission: Mission, players: Connection[], options: StartOptions): void {
    try {
      start(mission, players, { ...options, canQuit: true });
    } catch (error) {
      log.complain(`${mission.owner}: mission ${quoted(mission.name)} could not start: ${reasonOf(error)}`);
    }
  }

  function quit(connection: Connection, name?: string): void {
    const list = runs.allOfPlayer(connection).find(({ run }) => run?.canQuit && (name ?? run.mission) === run.mission);
    const { quitDone, quitNothing } = host.words();
    const text = list ? filled(quitDone, 'mission', list.title || (list.run?.mission ?? '')) : quitNothing;
    ports.transport.send([Update.notice, text], [connection]);
    if (!list) return;
    host.calls.Hide(list.owner, list.id, [connection.source]);
    if (list.alive && host.members.of(list, false).length === 0) host.core.outcomes.fail(list, 'empty');
  }

  function added(list: ServerList): void {
    if (!list.run) return;
    const { mission: name } = list.run;
    runs.added(list, name);
    if (!list.outcome) cooldowns.runAdded(list.run);
    // A second store can bring a run back after its mission has been defined.
    if (!list.persist || !catalogue.find(name)) return;
    scheduler.after(0, () => {
      const mission = catalogue.find(name);
      if (list.orphan) for (const person of [...list.shownTo.keys()]) runs.endDoubles(person);
      if (mission) runs.reattach(list, mission);
    });
  }

  const feature: Missions['feature'] = {
    calls: {
      Define: define,
      Start: (_caller, name, sources, options) => start(named(name), playersOf(sources), options ?? {}),
      CheckStart(_caller, name, sources, options): object {
        const closed = gates.firstClosed(named(name), playersOf(sources), options?.key);
        return { ok: !closed, ...closed };
      },
      GetRun(_caller, name, player): Id | undefined {
        const connection = roster.current(player);
        return connection && runs.ofPlayer(connection, name)?.id;
      },
    },
    requests: { quit },
    messages: { quit: { schema: z.tuple([z.string().optional()]), handle: quit } },
    commands: missionCommands(parts, roster),
    handover: {
      name: 'missions',
      give: () => catalogue.handOver(),
      take: (text, kept) => catalogue.takeOver(text, kept),
    },
    added,
    decided: (list) => endings.decided(list),
    announced: (list) => endings.announced(list),
    removed(list): void {
      if (!list.run) return;
      runs.removed(list, list.run.mission);
      if (!list.outcome) cooldowns.runEnded(list.run, false);
    },
    stopping: () => logins.startDue(),
    resourceStopped: (resource) => catalogue.resourceStopped(resource),
    personChanged(connection): void {
      if (catalogue.size === 0) return;
      logins.consider(connection);
      if (connection.hasCharacter) scheduler.after(0, () => connection.connected && completions.catchUp(connection));
    },
    listsPassed: (person) => catalogue.size > 0 && scheduler.after(0, () => runs.endDoubles(person)),
    characterReplaced: (key) => completions.forget(key),
  };
  return { ...parts, feature, startByItself, earns: (list, person) => completions.earns(list, person) };
}
