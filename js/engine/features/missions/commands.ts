// `taskui missions`, `taskui start` and `taskui reset`. Each gives the lines of its answer.

import { quoted, reasonOf } from '../../../shared/console-text';
import type { Connection } from '../../model';
import type { Roster } from '../../viewers/roster';
import { type Mission, titleOf } from './definition';
import type { LoginStarts } from './login-starts';
import type { MissionParts } from './parts';

export type Command = (args: string[]) => string[];

const LISTED_COOLDOWNS = 10;

export function missionCommands(missions: MissionParts, roster: Roster, logins: LoginStarts): Record<string, Command> {
  const { catalogue, runs, cooldowns, completions, gates } = missions;

  function summary(mission: Mission): string {
    const { name, owner } = mission;
    const count = runs.open(name).length;
    const waits = cooldowns.allOf(name);
    const facts = waits
      .slice(0, LISTED_COOLDOWNS)
      .map(([key, seconds]) =>
        `cooldown ${key.replace(/^""/, '').replace(/:("(?:[^"\\]|\\.)*")$/, ' for $1')} ${seconds} s`.replace(
          '  ',
          ' ',
        ),
      );
    if (waits.length > LISTED_COOLDOWNS) facts.push(`and ${waits.length - LISTED_COOLDOWNS} more`);
    return `${name} (${owner}) ${quoted(titleOf(mission))}: ${[`${count} ${count === 1 ? 'run' : 'runs'}`, ...facts].join(', ')}`;
  }

  /** A mission's name may have spaces, so the last word is a player only if the whole is no name. */
  const withMission =
    (usage: string, work: (mission: Mission, player?: Connection) => string | undefined): Command =>
    (args) => {
      const whole = catalogue.find(args.join(' '));
      const name = args.length > 1 ? args.slice(0, -1).join(' ') : args[0];
      const mission = whole ?? catalogue.find(name ?? '');
      if (!mission) return [name === undefined ? usage : `no mission has the name ${quoted(name)}`];
      const player = whole ? undefined : roster.current(Number(args[args.length - 1]));
      if (!whole && !player) return [`no player has the server id ${quoted(args[args.length - 1] ?? '')}`];
      return [work(mission, player) ?? usage];
    };

  return {
    missions: () => (catalogue.size > 0 ? catalogue.all().map(summary) : ['no missions']),
    start: withMission('usage: taskui start <mission> <player>', (mission, player) => {
      if (!player) return undefined;
      if (gates.running(mission, [player])) return `player ${player.source} is already in a run of ${mission.name}`;
      try {
        const isDone = gates.done(mission, [player]);
        const sites = Object.keys(mission.data.sites ?? {});
        const key = sites.find((site) => !cooldowns.isBusy(mission.name, site)) ?? sites[0];
        const id = runs.start(mission, [player], { began: 'script', isForced: true, key });
        const note = `. That character has completed it, so it pays nothing: first run taskui reset ${mission.name} ${player.source}`;
        return `started ${mission.name} for player ${player.source}, as list ${id}${isDone ? note : ''}`;
      } catch (error) {
        return `${mission.name} could not start: ${reasonOf(error)}`;
      }
    }),
    reset: withMission('usage: taskui reset <mission> [player]', (mission, player) => {
      const { name } = mission;
      for (const one of player ? [] : roster.all()) logins.consider(one);
      if (!player) return `forgot the cooldowns of ${name}: ${cooldowns.forget(name)}`;
      const hadOne = completions.remove(player.person, name);
      logins.allowAgain(player, name);
      return hadOne
        ? `forgot that player ${player.source} completed ${name}`
        : `player ${player.source} has not completed ${name}`;
    }),
  };
}
