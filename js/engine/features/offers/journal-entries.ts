// What a player's journal says of each mission.
import type { AllMessages } from '../../../shared/locales';
import type { WireEntry } from '../../../shared/offers';
import type { Connection, ServerList } from '../../model';
import { type Mission, titleOf } from '../missions/definition';
import { type ClosedGate, passesOnly } from '../missions/gates';
import type { Missions } from '../missions/missions';
import type { OfferViews } from './offer-views';
import type { StartPlaces } from './start-places';
import type { Start } from './starts';

/** Asking a script or an inventory costs about this many times what the other gates do. */
const FOREIGN_COST = 10;

export interface EntryParts {
  missions: Pick<Missions, 'catalogue' | 'gates' | 'runs'>;
  places: StartPlaces;
  views: OfferViews;
  words(): AllMessages;
}

/** Each `yield` gives the cost of what was done since the last, so that the work can be spread over ticks. */
export type Work<T> = Generator<number, T, void>;

const costOf = ({ data }: Mission): number => (data.canStart || data.requires || data.takes ? FOREIGN_COST : 1);

/** The page counts a wait down, so the reason leaves it out. */
function closedBy({ reason, seconds, text }: ClosedGate, words: AllMessages): Partial<WireEntry> {
  if (!seconds) return { state: 'closed', reason: text };
  return { state: 'closed', reason: reason === 'done' ? words.gateDone : words.gateRecent, seconds };
}

/** Open if any of its places is. Otherwise it has the reason with the shortest wait. */
function* stateAt({ mission, places }: Start, player: Connection, parts: EntryParts): Work<Partial<WireEntry>> {
  const closedPlaces: number[] = [];
  let soonest: ClosedGate | undefined;
  for (const { key, address } of places) {
    const closed = parts.missions.gates.firstClosed(mission, [player], key);
    if (closed) closedPlaces.push(address[1]);
    const waitOf = (gate: ClosedGate): number => gate.seconds ?? Number.MAX_VALUE;
    if (closed && (!soonest || waitOf(closed) < waitOf(soonest))) soonest = closed;
    yield costOf(mission);
  }
  if (soonest && closedPlaces.length === places.length) return closedBy(soonest, parts.words());
  return soonest ? { closedPlaces } : {};
}

/** A mission that starts at login is listed while the player waits for its next period. */
function doneForNow(mission: Mission, player: Connection, parts: EntryParts): Partial<WireEntry> | undefined {
  const { startOn, oncePer } = mission.data;
  if (startOn !== 'login' || oncePer === 'character' || !passesOnly(mission, player)) return undefined;
  const closed = parts.missions.gates.done(mission, [player]);
  return closed && closedBy(closed, parts.words());
}

function runningEntry({ title, run }: ServerList, mission: Mission | undefined): WireEntry {
  const name = run?.mission ?? '';
  return {
    name,
    title: title || (mission ? titleOf(mission) : name),
    state: 'running',
    canQuit: Boolean(run?.canQuit),
  };
}

/** By mission, with the player's runs first. */
export function* entriesFor(player: Connection, parts: EntryParts): Work<Map<string, WireEntry>> {
  const { missions, places, views } = parts;
  const entries = new Map<string, WireEntry>();
  for (const list of missions.runs.allOfPlayer(player)) {
    const mission = missions.catalogue.find(list.run?.mission ?? '');
    const entry = runningEntry(list, mission);
    if (!list.isSuspended) entries.set(entry.name, entry);
  }
  for (const { name } of missions.catalogue.all()) {
    // It may have ended, or been replaced, while this waited for its turn.
    const mission = entries.has(name) ? undefined : missions.catalogue.find(name);
    if (!mission) continue;
    const start = places.named(player, name);
    const state = start?.hasBlip ? yield* stateAt(start, player, parts) : doneForNow(mission, player, parts);
    if (state) entries.set(name, { name, title: titleOf(mission), state: 'open', offer: views.of(mission), ...state });
    if (!start?.hasBlip) yield 1;
  }
  return entries;
}
