// What a list shows that comes from the game, and so can change while the list does not.
import { activeTask } from '../../shared/rules';
import { piecesOf } from '../../shared/text-codes';
import type { HeldList } from '../list';
import type { Spot } from '../world/spots';
import type { Game } from './ports';

const FEET_IN_A_METRE = 3.28084;
const FEET_IN_A_MILE = 5280;
/** Each is asked of the game about once a second. */
const MOST_INPUTS = 32;

export interface Readings {
  /** To the objective with that key. */
  distance: [key: number, text: string] | undefined;
  keys: Record<string, string> | undefined;
}

export function formatDistance(metres: number, isMetric: boolean): string {
  const small = Math.round(isMetric ? metres : metres * FEET_IN_A_METRE);
  if (small < 1000) return `${small} ${isMetric ? 'm' : 'ft'}`;
  return `${(small / (isMetric ? 1000 : FEET_IN_A_MILE)).toFixed(1)} ${isMetric ? 'km' : 'mi'}`;
}

export function inputsIn(texts: (string | undefined)[]): string[] {
  const codes = piecesOf(texts.join('\n')).flatMap(({ code }) => (code?.startsWith('INPUT_') ? code : []));
  return [...new Set(codes)].slice(0, MOST_INPUTS);
}

export function keysOf(inputs: string[], game: Pick<Game, 'keyOfInput'>): Readings['keys'] {
  return inputs[0] ? Object.fromEntries(inputs.map((code) => [code, game.keyOfInput(code) ?? ''])) : undefined;
}

/** Goes through the list once, and gives a function that asks the game only what this list needs. */
export function readerOf(list: HeldList, game: Pick<Game, 'isMetric' | 'keyOfInput'>): (lead?: Spot) => Readings {
  const active = activeTask(list);
  const { title, description, failReason, tasks, summary = [] } = list;
  const rows = [...tasks.map(({ text }) => text), ...summary.flatMap(({ label, value }) => [label, value])];
  const inputs = inputsIn([active?.text, active?.description, title, description, failReason, ...rows]);
  return (lead) => ({
    // Inside a search area there is none.
    distance: lead && lead.metres >= 0 ? [lead.task.key, formatDistance(lead.metres, game.isMetric())] : undefined,
    keys: keysOf(inputs, game),
  });
}
