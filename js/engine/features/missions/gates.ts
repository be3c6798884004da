import type { Gate } from '../../../shared/api/mission';
import type { Group } from '../../../shared/api/parts';
import type { Id } from '../../../shared/api/values';
import { quoted } from '../../../shared/console-text';
import { LIMITS } from '../../../shared/limits';
import { plainText } from '../../../shared/text-codes';
import type { Host } from '../../feature';
import type { Connection } from '../../model';
import { isInGroup, rulesOf } from '../../viewers/group-rules';
import { hasFullScreen, lacksCharacter } from '../../viewers/player-state';
import type { GoodsService } from '../goods/service';
import type { Catalogue } from './catalogue';
import type { Completions } from './completions';
import type { Cooldowns } from './cooldowns';
import { type Mission, titleOf } from './definition';
import { drawWith } from './drawing';
import type { Runs } from './runs';
import { filled, formatWait } from './texts';

export interface ClosedGate {
  reason: Gate;
  /** Whom it concerns, unless it is closed to everyone. */
  player?: number;
  seconds?: number;
  text: string;
}

/** A gate that is closed to one player. `aboutOther` is its text for the rest of their party, with `{name}`. */
type Personal = Omit<ClosedGate, 'player'> & { aboutOther: string };

const REST_MS = 10_000;

const GATED = [
  'reward',
  'oncePer',
  'after',
  'only',
  'except',
  'cooldown',
  'online',
  'requires',
  'takes',
  'canStart',
] as const;

const shuffled = (names: string[]): string[] =>
  drawWith(Math.random)(names.length, names).map((at) => names[at] as string);

export const needsCharacter = ({ data }: Mission): boolean => GATED.some((field) => data[field] !== undefined);

export function passesOnly({ data }: { data: { only?: Group; except?: Group } }, { memberships }: Connection): boolean {
  return (!data.only || isInGroup(data.only, memberships)) && !(data.except && isInGroup(data.except, memberships));
}

export interface GateParts {
  catalogue: Catalogue;
  runs: Runs;
  completions: Completions;
  cooldowns: Cooldowns;
  goods: GoodsService;
}

/** What can keep players from starting a mission, in the order in which it is checked. */
export class Gates {
  /** FiveM prints each error of a `canStart`, so one that has failed is not asked for screens until then. */
  private readonly restsUntil = new WeakMap<Mission, number>();

  constructor(
    private readonly host: Pick<Host, 'roster' | 'screens' | 'members' | 'ports' | 'log' | 'words'>,
    private readonly parts: GateParts,
  ) {}

  /** `work` may check many missions for few players, within this tick. */
  checkingMany(work: () => void): void {
    this.parts.completions.readingOnce(work);
  }

  /** For screens, which ask again and again. Without a key, a mission with sites is open if any of them is. */
  firstClosed(mission: Mission, players: Connection[], key?: Id): ClosedGate | undefined {
    const isResting = this.host.ports.clock.now() < (this.restsUntil.get(mission) ?? 0);
    const { closed } = this.choose(mission, players, key, !isResting);
    // A full screen would refuse the start for the whole crew.
    const cannotStart = isResting || players.some(hasFullScreen);
    return closed ?? (cannotStart ? { reason: 'script', text: this.host.words().gateScript } : undefined);
  }

  /** Gives the key with which they can start, or the gate that keeps them. */
  choose(
    mission: Mission,
    players: Connection[],
    key: Id | undefined,
    asksScript = true,
  ): { key?: Id; closed?: ClosedGate } {
    const { only, except, online, sites } = mission.data;
    if (only || except || online) this.host.roster.beforeGrouping();
    const personal =
      this.running(mission, players) ??
      this.toAny(players, (player) => this.character(mission, player)) ??
      this.done(mission, players) ??
      this.toAny(players, (player) => this.after(mission, player)) ??
      this.toAny(players, (player) => this.only(mission, player));
    if (personal) return { closed: personal };
    let nearest: ClosedGate | undefined;
    for (const tried of sites && key === undefined ? shuffled(Object.keys(sites)) : [key]) {
      const wait = this.cooldown(mission, players, tried);
      const atAnySite = wait
        ? undefined
        : (this.online(mission, players) ?? this.toAny(players, (player) => this.goods(mission, player)));
      if (atAnySite) return { closed: atAnySite };
      const closed =
        wait ?? (asksScript ? this.toAny(players, (player) => this.script(mission, player, tried)) : undefined);
      if (!closed) return { key: tried };
      if (!nearest || (closed.seconds ?? Number.POSITIVE_INFINITY) < (nearest.seconds ?? Number.POSITIVE_INFINITY))
        nearest = closed;
    }
    return { closed: nearest };
  }

  running({ name }: Mission, players: Connection[]): ClosedGate | undefined {
    return this.toAny(players, (player) => {
      if (!this.parts.runs.ofPlayer(player, name)) return undefined;
      const words = this.host.words();
      return { reason: 'running', text: words.gateRunning, aboutOther: words.otherRunning };
    });
  }

  done({ name, data: { oncePer } }: Mission, players: Connection[]): ClosedGate | undefined {
    if (!oncePer) return undefined;
    return this.toAny(players, ({ person }) => {
      const until = this.parts.completions.closedUntil(person, name, oncePer);
      if (until === undefined) return undefined;
      const words = this.host.words();
      if (oncePer === 'character') return { reason: 'done', text: words.gateDone, aboutOther: words.otherDone };
      const seconds = Math.ceil((until - this.host.ports.clock.unixMs()) / 1000);
      const time = formatWait(seconds, words);
      const aboutOther = `${words.otherDone} ${filled(words.gateCooldown, { time })}`;
      return { reason: 'done', seconds, text: filled(words.gateDoneWait, { time }), aboutOther };
    });
  }

  /** Of several waits, the longest counts. */
  private toAny(players: Connection[], gateOf: (player: Connection) => Personal | undefined): ClosedGate | undefined {
    let found: [Personal, Connection] | undefined;
    for (const player of players) {
      const gate = gateOf(player);
      if (gate && (!found || (gate.seconds ?? 0) > (found[0].seconds ?? 0))) found = [gate, player];
      if (gate && gate.seconds === undefined) break;
    }
    if (!found) return undefined;
    const [{ aboutOther, ...gate }, { source, person }] = found;
    if (players.length > 1) gate.text = filled(aboutOther, { name: plainText(this.host.members.nameOf(person)) });
    return { ...gate, player: source };
  }

  private character(mission: Mission, player: Connection): Personal | undefined {
    if (!needsCharacter(mission) || !lacksCharacter(player, this.host.ports)) return undefined;
    const words = this.host.words();
    return { reason: 'character', text: words.gateCharacter, aboutOther: words.otherCharacter };
  }

  private after({ name, owner, data: { after } }: Mission, { person }: Connection): Personal | undefined {
    const { catalogue, completions } = this.parts;
    // A completion that has expired is not kept, so one that is found counts, whatever has become of its mission.
    if (!after || completions.hasCompleted(person, after)) return undefined;
    const earlier = catalogue.find(after);
    if (!earlier?.data.oncePer) {
      const line = `${owner}: mission ${quoted(name)} cannot start: after must name a mission with oncePer (got ${quoted(after)})`;
      this.host.log.warnOnce(line, line);
    }
    const [words, values] = [this.host.words(), { mission: earlier ? titleOf(earlier) : after }];
    return { reason: 'after', text: filled(words.gateAfter, values), aboutOther: filled(words.otherAfter, values) };
  }

  private only(mission: Mission, player: Connection): Personal | undefined {
    if (passesOnly(mission, player)) return undefined;
    const words = this.host.words();
    return { reason: 'only', text: words.gateOnly, aboutOther: words.otherOnly };
  }

  private cooldown({ name, data }: Mission, players: Connection[], key: Id | undefined): ClosedGate | undefined {
    if (data.cooldown === undefined) return undefined;
    const [{ cooldowns }, words] = [this.parts, this.host.words()];
    if (cooldowns.isBusy(name, key)) return { reason: 'busy', text: words.gateBusy };
    const waitOf = (seconds: number): ClosedGate => ({
      reason: 'cooldown',
      seconds,
      text: filled(words.gateCooldown, { time: formatWait(seconds, words) }),
    });
    const forAll = cooldowns.secondsLeft(name, key);
    const own = this.toAny(players, (player) => {
      const seconds = cooldowns.secondsLeft(name, key, player.person);
      if (seconds <= forAll) return undefined;
      return { ...waitOf(seconds), aboutOther: filled(words.otherWait, { time: formatWait(seconds, words) }) };
    });
    return own ?? (forAll > 0 ? waitOf(forAll) : undefined);
  }

  private goods({ data: { requires, takes } }: Mission, player: Connection): Personal | undefined {
    const text = (requires || takes) && this.parts.goods.lacks(player, requires, takes);
    return text ? { reason: 'goods', text, aboutOther: this.host.words().otherGoods } : undefined;
  }

  private script(mission: Mission, { source }: Connection, key: Id | undefined): Personal | undefined {
    const { name, owner } = mission;
    const { canStart } = mission.data;
    if (!canStart) return undefined;
    const { ports, log } = this.host;
    // Held, because it may define its mission anew.
    ports.scripts.hold(canStart);
    const answer = ports.scripts.ask(canStart, key === undefined ? [source] : [source, key]);
    ports.scripts.release(canStart);
    this.restsUntil.set(mission, answer ? 0 : ports.clock.now() + REST_MS);
    if (!answer)
      log.complain(
        `${owner}: canStart of mission ${quoted(name)} threw an error or waited, so it refuses: it must answer at once`,
      );
    const said = typeof answer?.value === 'string' ? answer.value.slice(0, LIMITS.textLength) : undefined;
    if (answer && answer.value !== false && said === undefined) return undefined;
    const { gateScript, otherOnly } = this.host.words();
    return { reason: 'script', text: said || gateScript, aboutOther: said ? `{name}: ${said}` : otherOnly };
  }

  /** A robber is not his own police. With `only`, those who start may be the very group that is needed. */
  private online({ data: { online, only } }: Mission, players: Connection[]): ClosedGate | undefined {
    if (!online) return undefined;
    const [counted, count] = [this.host.screens.playersIn(rulesOf(online)), online.count ?? 1];
    if (!only) for (const player of players) counted.delete(player);
    return counted.size < count
      ? { reason: 'online', text: filled(this.host.words().gateOnline, { count }) }
      : undefined;
  }
}
