import type { Anchor, HudView } from '../../js/shared/page';
import type { Card } from '../model/card';
import { isCollapsed } from '../model/plan';

/** Strips of the screen that never meet, each with its anchors from top to bottom. */
export const LANES: Record<string, Anchor[]> = {
  left: ['top-left', 'left', 'bottom-left'],
  top: ['top'],
  bottom: ['bottom'],
  right: ['top-right', 'right', 'bottom-right'],
};

/** Everything that the template reads. */
export class State {
  readonly lanes = LANES;
  readonly isCollapsed = isCollapsed;
  hud?: HudView = undefined;
  accent = '';
  /** Oldest first. */
  cards: Card[] = [];

  cardsAt(anchor: Anchor): Card[] {
    return this.cards.filter((card) => card.position === anchor);
  }

  undrawnAt(anchor: Anchor): number {
    return this.cardsAt(anchor).filter((card) => card.shape.form === 'none').length;
  }

  foldedIn({ shape, taskCount }: Card): number {
    return shape.rows && taskCount - shape.rows;
  }

  more(count: number): string {
    return (count && this.hud?.strings.more.replace('{count}', String(count))) || '';
  }

  /** One key serves every list, so only the newest shows it. */
  hasHint(card: Card): boolean {
    return Boolean(this.hud?.toggleKey) && card.key === this.cards[this.cards.length - 1]?.key;
  }

  /** Whether the card has a footer even with nothing folded. */
  hasNotes(card: Card): boolean {
    return card.paused || this.hasHint(card);
  }
}
