// What the server tells a game of missions: where they start, the offer at one place, and the journal.
import type { BlipStyle } from './api/parts';
import type { Point } from './distance';
import type { GoodsView, JournalEntry, OfferView } from './page';

/** It has a heading where someone stands there. */
export type WirePlace = [...at: Point, heading?: number];

/** A mission's start places, one for each site. `number` is not reused while taskui runs. */
export type WireStart = [
  number: number,
  mission: string,
  title: string,
  places: WirePlace[],
  within?: number | null,
  blip?: BlipStyle | boolean | null,
  ped?: string | number | null,
];

/** A start place, by its mission's number and its index among that mission's places. */
export type PlaceAddress = [number: number, index: number];

/** The prompt at a start place. */
export interface PlaceOffer {
  offer: OfferView;
  /** In place of the mission's title. */
  text?: string;
  /** The key would do nothing: a gate is closed, or the leader has too few. */
  state?: 'closed' | 'waiting';
}

/** The game adds what it knows itself: a run's progress, and distances. */
export interface WireEntry extends Pick<JournalEntry, 'name' | 'title' | 'state' | 'offer' | 'reason' | 'canQuit'> {
  /** The wait, from when it is sent. */
  seconds?: number;
  /** The indexes of its start places that are closed, while others are open. */
  closedPlaces?: number[];
}

/** What has changed in an open journal. The first after it was opened has everything. */
export interface JournalChanges {
  entries: WireEntry[];
  removed: string[];
  /** Comes with the last part of a large answer. */
  owed?: GoodsView[];
}
