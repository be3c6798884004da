// Who comes along when a player starts a mission at its place.
import { Update } from '../../../shared/wire';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { isUp } from '../../viewers/player-state';
import { titleOf } from '../missions/definition';
import { passesOnly } from '../missions/gates';
import type { Missions } from '../missions/missions';
import { filled } from '../missions/texts';
import type { Place } from './starts';

/** Why this player cannot start here beside the others, who pass the gates. */
export function whyNot(
  { gates }: Pick<Missions, 'gates'>,
  { start: { mission }, key }: Place,
  player: Connection,
  others: readonly Connection[] = [],
): string | undefined {
  const closed = gates.firstClosed(mission, [player], key);
  // Those who start do not count as online, so together they can close a gate that is open to each.
  const isShared = !closed && mission.data.online && others.length > 0;
  return (isShared ? gates.firstClosed(mission, [...others, player], key) : closed)?.text;
}

/** For the player, who passes the gates, and those of their party who can come. The others are told why not. */
export function startForParty(
  { ports, roster, calls, words }: Pick<Host, 'ports' | 'roster' | 'calls' | 'words'>,
  missions: Pick<Missions, 'gates' | 'startByItself'>,
  place: Place,
  player: Connection,
): void {
  const { mission } = place.start;
  // Nobody loses goods by another's key.
  const party = mission.data.takes ? [] : (calls.GetParty('', player.source) as number[]);
  const players = [player];
  const leftOut = new Map<Connection, string>();
  for (const member of party.flatMap((source) => roster.current(source) ?? [])) {
    if (member === player) continue;
    const reason = whyNot(missions, place, member, players) ?? (isUp(member.source, ports) ? '' : words().partyDown);
    if (reason) leftOut.set(member, reason);
    else players.push(member);
  }
  if (missions.startByItself(mission, players, { key: place.key, notify: true }) === undefined) return;
  for (const [member, reason] of leftOut) {
    // One who may not see the mission does not learn its title.
    const news = passesOnly(mission, member) ? `${filled(words().partyLeftOut, { mission: titleOf(mission) })} ` : '';
    ports.transport.send([Update.notice, news + reason], [member]);
  }
}
