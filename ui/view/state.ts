import type { Anchor, HudView, MissionStrings, Place, PromptView } from '../../js/shared/page';
import type { Card } from '../model/card';
import { type Direction, directionOf } from '../model/direction';
import type { JournalFrame } from '../model/journal';
import type { OfferCard } from '../model/offer';
import { isCollapsed } from '../model/plan';
import type { SummaryLine } from '../model/summary';

/** `free` holds every list of a player who has dragged them. */
type Stack = Anchor | 'free';

/** Strips of the screen that never meet, each with its stacks from top to bottom. */
export const LANES: Record<string, Stack[]> = {
  left: ['top-left', 'left', 'bottom-left'],
  top: ['top'],
  bottom: ['bottom'],
  right: ['top-right', 'right', 'bottom-right'],
  free: ['free'],
};

/** Everything that the template reads. */
export class State {
  readonly lanes = LANES;
  readonly isCollapsed = isCollapsed;
  readonly directionOf = directionOf;
  hud?: HudView = undefined;
  accent = '';
  /** Oldest first. */
  cards: Card[] = [];

  offer?: OfferCard = undefined;
  journal?: JournalFrame = undefined;
  /** The group of the selected mission. */
  journalGroup?: string = undefined;
  /** What Enter does in the journal. */
  journalKey?: string = undefined;

  /** Where the lists have been dragged, until the move ends. */
  draft?: Place = undefined;

  /** Pixels that dragged lists leave free below them, for the prompt. */
  clearance = 0;

  get words(): Partial<MissionStrings> {
    return this.hud?.missionStrings ?? {};
  }

  get place(): Place | undefined {
    return this.draft ?? this.hud?.place;
  }

  get prompt(): (PromptView & { direction: Direction }) | undefined {
    const { prompt, locale } = this.hud ?? {};
    return prompt && { ...prompt, direction: directionOf(prompt.text, locale) };
  }

  stackOf(card: Card): Stack {
    return this.place ? 'free' : card.position;
  }

  cardsAt(stack: Stack): Card[] {
    return this.cards.filter((card) => this.stackOf(card) === stack);
  }

  undrawnAt(stack: Stack): number {
    return this.cardsAt(stack).filter((card) => card.shape.form === 'none').length;
  }

  foldedIn({ shape, rowCount }: Card): number {
    return shape.rows && rowCount - shape.rows;
  }

  /** What a player has earned stays in a list that is collapsed. */
  isFolded({ shape }: Card, { rank, isEarned }: SummaryLine): boolean {
    return rank >= shape.rows && !(isEarned && isCollapsed(shape.form));
  }

  more(count: number): string {
    return (count && this.hud?.strings.more.replace('{count}', String(count))) || '';
  }

  /** One key works for every list, so only the newest shows it. */
  hasHint(card: Card): boolean {
    return Boolean(this.hud?.toggleKey) && card.key === this.cards[this.cards.length - 1]?.key;
  }

  /** Whether the card has a footer even with nothing folded. */
  hasNotes(card: Card): boolean {
    return card.paused || this.hasHint(card);
  }
}
