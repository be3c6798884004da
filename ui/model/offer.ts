// A mission's pay and conditions in words, for the offer and the journal.
import type { GoodsView, HudView, OfferView, PromptView } from '../../js/shared/page';
import { type Direction, directionOf } from './direction';
import { formatDuration, formatMoney, formatWhole } from './format';

/** More than these are only counted, so that one mission does not fill the screen. */
const MOST_GOODS = 6;
const MOST_MEMBERS = 12;

export type Language = Pick<HudView, 'locale' | 'strings' | 'missionStrings'>;

export interface Fact {
  label: string;
  values: string[];
}

/** A member of the gathering crew, or with no name a free place in it. */
export interface Seat {
  name: string;
  note?: string;
  isLeader?: boolean;
}

/** An offer, ready for the template. */
export interface OfferCard extends Pick<OfferView, 'title' | 'description'>, Pick<PromptView, 'keys'> {
  direction: Direction;
  pay: string;
  payNote?: string;
  facts: Fact[];
  seats: Seat[];
}

function range(min: number, max: number, format: (amount: number) => string): string {
  return min === max ? format(min) : `${format(min)}–${format(max)}`;
}

const isSure = ({ chance = 100 }: GoodsView): boolean => chance >= 100;
const joined = (notes: unknown[]): string => notes.filter(Boolean).join(' · ');
const more = (count: number, { strings }: Language): string => strings.more.replace('{count}', String(count));

function describe(goods: GoodsView, { locale, strings }: Language): string {
  const { kind, label = '', min, max, chance } = goods;
  const amount = range(min, max, (each) => (kind === 'item' ? formatWhole : formatMoney)(each, locale));
  const name =
    kind === 'item' ? `${min === 1 && max === 1 ? '' : `${amount}×\u00a0`}${label}` : `${amount} ${strings[kind]}`;
  return isSure(goods) ? name : `${name} (${chance}%)`;
}

export function describeAll(all: GoodsView[] | undefined, language: Language, most = Infinity): string[] {
  const values = (all ?? []).filter(({ max }) => max > 0).map((goods) => describe(goods, language));
  return values.length > most ? [...values.slice(0, most - 1), more(values.length - most + 1, language)] : values;
}

const moneyIn = ({ reward = [] }: OfferView): GoodsView[] =>
  reward.filter((goods) => goods.kind !== 'item' && isSure(goods) && goods.max > 0);

/** All the money that is certain, as one figure. Empty if there is none. */
export function payOf(
  offer: OfferView,
  { locale, strings, missionStrings }: Language,
): Pick<OfferCard, 'pay' | 'payNote'> {
  const money = moneyIn(offer);
  if (money.length === 0) return { pay: '' };
  const sum = (end: 'min' | 'max'): number => money.reduce((total, each) => total + each[end], 0);
  const notes = [money.every(({ kind }) => kind === 'dirty') && strings.dirty, offer.split && missionStrings?.shared];
  return { pay: range(sum('min'), sum('max'), (amount) => formatMoney(amount, locale)), payNote: joined(notes) };
}

export function factsOf(offer: OfferView, language: Language): Fact[] {
  const { reward = [], seconds, crew } = offer;
  const { locale, strings, missionStrings: words } = language;
  const money = moneyIn(offer);
  // The figure tells all of one kind of money.
  const rest = money.length === 1 ? reward.filter((each) => each !== money[0]) : reward;
  const facts: [string | undefined, string[]][] = [
    [words?.time, seconds ? [formatDuration(seconds, locale)] : []],
    [words?.crew, crew ? [range(crew.min, crew.max, String)] : []],
    [words?.requires, describeAll(offer.requires, language, MOST_GOODS)],
    [words?.takes, describeAll(offer.takes, language, MOST_GOODS)],
    [strings.reward, describeAll(rest, language, MOST_GOODS)],
  ];
  return facts.flatMap(([label = '', values]) => (values.length > 0 ? { label, values } : []));
}

function seatsOf({ members = [], crew }: OfferView, language: Language): Seat[] {
  if (members.length === 0) return [];
  const seats: Seat[] = members.map(({ name, role, isLeader }) => ({
    name,
    isLeader,
    note: joined([isLeader && language.missionStrings?.leader, role]),
  }));
  if (seats.length > MOST_MEMBERS)
    seats.splice(MOST_MEMBERS - 1, Infinity, { name: '', note: more(seats.length - MOST_MEMBERS + 1, language) });
  while (seats.length < Math.min(crew?.max ?? 0, MOST_MEMBERS)) seats.push({ name: '' });
  return seats;
}

export function toOffer(hud: HudView): OfferCard | undefined {
  const { offer, keys } = hud.prompt ?? {};
  if (!offer) return undefined;
  const { title, description = '' } = offer;
  return {
    ...{ title, description, keys, ...payOf(offer, hud) },
    direction: directionOf(`${title} ${description} ${hud.strings.reward}`, hud.locale),
    facts: factsOf(offer, hud),
    seats: seatsOf(offer, hud),
  };
}
