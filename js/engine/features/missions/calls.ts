import type { Handlers } from '../../../core/handlers';
import { Refusal } from '../../../shared/api/reading';
import type { Source } from '../../../shared/api/source';
import { EVERYONE, type Id } from '../../../shared/api/values';
import { quoted } from '../../../shared/console-text';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { checkMission } from './checks';
import type { Mission } from './definition';
import { needsCharacter } from './gates';
import type { MissionParts } from './parts';
import type { Slips } from './slips';

export type MissionCalls = Pick<Handlers, 'Define' | 'Start' | 'CheckStart' | 'GetRun'>;

function checkSite({ data: { sites } }: Mission, key: Id | undefined): void {
  const names = Object.keys(sites ?? {});
  if (!sites || key === undefined || names.includes(`${key}`)) return;
  const some = `${names.slice(0, 5).map(quoted).join(', ')}${names.length > 5 ? ' and so on' : ''}`;
  throw new Refusal(`options.key must be one of the mission's sites: ${some} (got ${quoted(key)})`);
}

export function missionCalls({ roster }: Pick<Host, 'roster'>, parts: MissionParts, slips: Slips): MissionCalls {
  const { catalogue, runs, cooldowns, starts } = parts;

  function refuseName(name: string): never {
    throw new Refusal(`name must be a mission that is defined (got ${quoted(name)})${catalogue.hintFor(name)}`);
  }

  /** Those of them who are connected. The framework is asked, since taskui may not have heard of a login yet. */
  function playersOf(mission: Mission, sources: number[]): Connection[] {
    const given = sources.includes(EVERYONE) ? Array.from(roster.all(), ({ source }) => source) : sources;
    const players = [...new Set(given.flatMap((source) => roster.current(source, needsCharacter(mission)) ?? []))];
    if (players.length === 0) throw new Refusal('viewer must name a player who is connected');
    return players;
  }

  return {
    Define(owner, name, data, source?: Source): boolean {
      const mission = { name, owner, data, file: source?.file };
      const tasks = checkMission(name, data);
      const replaced = catalogue.find(name);
      cooldowns.recover();
      parts.deposits.recover();
      catalogue.put(mission);
      slips.check(mission, { tasks, replaced, lineOf: (field) => source?.at(field) ?? '' });
      return true;
    },
    Start(_caller, name, sources, options): Id | undefined {
      const mission = catalogue.find(name) ?? refuseName(name);
      checkSite(mission, options?.key);
      return starts.attempt(mission, playersOf(mission, sources), { ...options, began: 'script' }).id;
    },
    CheckStart(_caller, name, sources, options): object {
      const mission = catalogue.find(name) ?? refuseName(name);
      checkSite(mission, options?.key);
      const closed = starts.check(mission, playersOf(mission, sources), options ?? {});
      return { ok: !closed, ...closed };
    },
    GetRun(_caller, name, player): Id | undefined {
      if (!catalogue.hasKnown(name) && runs.open(name).length === 0) refuseName(name);
      const connection = roster.current(player);
      return connection && runs.ofPlayer(connection, name)?.id;
    },
  };
}
