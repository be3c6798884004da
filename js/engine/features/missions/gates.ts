import type { Gate } from '../../../shared/api/mission';
import type { Id } from '../../../shared/api/values';
import type { AllMessages } from '../../../shared/locales';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { admits, rulesOf } from '../../viewers/group-rules';
import type { Catalogue } from './catalogue';
import type { Completions } from './completions';
import type { Cooldowns } from './cooldowns';
import { type Mission, titleOf } from './definition';
import type { Runs } from './runs';

export interface ClosedGate {
  reason: Gate;
  seconds?: number;
  text: string;
}

const UNITS = [
  ['timeDays', 86_400],
  ['timeHours', 3600],
  ['timeMinutes', 60],
] as const;

/** A function as the replacement keeps a `$` in a title from being read as a pattern. */
export const filled = (text: string, name: string, value: string): string => text.replace(`{${name}}`, () => value);

/** Its largest unit and the next, rounded up: `2 h 5 min`. Seconds only below a minute. */
export function formatWait(seconds: number, words: AllMessages): string {
  if (seconds < 60) return filled(words.timeSeconds, 'count', `${seconds}`);
  const precision = seconds > 86_400 ? 3600 : 60;
  let left = Math.ceil(seconds / precision) * precision;
  const parts = UNITS.flatMap(([word, size]) => {
    const count = Math.floor(left / size);
    left -= count * size;
    return count > 0 ? filled(words[word], 'count', `${count}`) : [];
  });
  return parts.join(' ');
}

export function passesOnly({ data }: Mission, { memberships }: Connection): boolean {
  return !data.only || rulesOf(data.only).some((rule) => admits(rule, memberships));
}

export interface GateParts {
  host: Pick<Host, 'roster' | 'screens'>;
  catalogue: Catalogue;
  runs: Runs;
  completions: Completions;
  cooldowns: Cooldowns;
  unixMs(): number;
  words(): AllMessages;
  complain(text: string): void;
}

/** What can keep players from starting a mission, in the order in which it is checked. */
export class Gates {
  constructor(private readonly parts: GateParts) {}

  firstClosed(mission: Mission, players: Connection[], key: Id | undefined): ClosedGate | undefined {
    const words = this.parts.words();
    if (mission.data.only || mission.data.online) this.parts.host.roster.beforeGrouping();
    return (
      this.running(mission, players) ??
      this.done(mission, players, words) ??
      this.after(mission, players, words) ??
      (players.every((player) => passesOnly(mission, player)) ? undefined : { reason: 'only', text: words.gateOnly }) ??
      this.cooldown(mission, key, words) ??
      this.online(mission, words)
    );
  }

  running({ name }: Mission, players: Connection[]): ClosedGate | undefined {
    const { runs, words } = this.parts;
    return players.some((player) => runs.ofPlayer(player, name))
      ? { reason: 'running', text: words().gateRunning }
      : undefined;
  }

  private done(
    { name, data: { oncePer } }: Mission,
    players: Connection[],
    words: AllMessages,
  ): ClosedGate | undefined {
    const { completions, unixMs } = this.parts;
    const ends = oncePer ? players.flatMap(({ person }) => completions.closedUntil(person, name, oncePer) ?? []) : [];
    if (ends.length === 0) return undefined;
    if (oncePer === 'character') return { reason: 'done', text: words.gateDone };
    const seconds = Math.ceil((Math.max(...ends) - unixMs()) / 1000);
    return { reason: 'done', seconds, text: filled(words.gateDoneWait, 'time', formatWait(seconds, words)) };
  }

  private after(
    { name, owner, data: { after } }: Mission,
    players: Connection[],
    words: AllMessages,
  ): ClosedGate | undefined {
    if (!after) return undefined;
    const { catalogue, completions, complain } = this.parts;
    const earlier = catalogue.find(after);
    // A completion that has expired is not kept, so one that is found counts, whatever has become of its mission.
    if (players.every(({ person }) => completions.closedUntil(person, after, 'character'))) return undefined;
    if (!earlier?.data.oncePer) {
      complain(`${owner}: mission "${name}" cannot start: after must name a mission with oncePer (got "${after}")`);
    }
    return { reason: 'after', text: filled(words.gateAfter, 'mission', earlier ? titleOf(earlier) : after) };
  }

  private cooldown({ name, data }: Mission, key: Id | undefined, words: AllMessages): ClosedGate | undefined {
    if (data.cooldown === undefined) return undefined;
    const { cooldowns } = this.parts;
    if (cooldowns.isBusy(name, key)) return { reason: 'busy', text: words.gateBusy };
    const seconds = cooldowns.secondsLeft(name, key);
    if (seconds <= 0) return undefined;
    return { reason: 'cooldown', seconds, text: filled(words.gateCooldown, 'time', formatWait(seconds, words)) };
  }

  private online({ data: { online } }: Mission, words: AllMessages): ClosedGate | undefined {
    const count = online?.count ?? 1;
    if (!online || this.parts.host.screens.playersIn(rulesOf(online)).size >= count) return undefined;
    return { reason: 'online', text: filled(words.gateOnline, 'count', `${count}`) };
  }
}
