// Played from script, because measuring toggles `display`, which would restart CSS animations.

const DURATION_MS = 240;

export const MOTIONS = {
  enter: { opacity: [0.1, 1], transform: ['translate(var(--enter-from))', 'none'] },
  reveal: { opacity: [0.1, 1] },
  leave: { opacity: [1, 0] },
  pop: { transform: ['scale(1.45)', 'none'] },
  flash: { opacity: [0.4, 0] },
  shake: { transform: ['none', 'translateX(-.3rem)', 'translateX(.25rem)', 'translateX(-.15rem)', 'none'] },
} satisfies Record<string, PropertyIndexedKeyframes>;

export function play(element: Element, keyframes: PropertyIndexedKeyframes, delay = 0): Animation | undefined {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
  return element.animate(keyframes, { duration: DURATION_MS, delay, easing: 'cubic-bezier(.3,.6,.3,1)' });
}

/** Fades the element out so that it has just gone after `ms`. A later call replaces an earlier one. */
export function leaveAfter(element: Element, ms: number): void {
  for (const animation of element.getAnimations()) if (animation.id === 'leave') animation.cancel();
  const animation = play(element, MOTIONS.leave, ms - DURATION_MS);
  if (!animation) return;
  animation.id = 'leave';
  animation.effect?.updateTiming({ fill: 'forwards' });
}

/** Fades out an inert copy, so that the list itself can go at once. */
export function leaveGhost(card: HTMLElement): void {
  const { left, top, width } = card.getBoundingClientRect();
  const ghost = card.cloneNode(true) as HTMLElement;
  const animation = width > 0 && play(ghost, MOTIONS.leave);
  if (!animation) return;
  ghost.removeAttribute('data-list');
  ghost.classList.add('ghost');
  Object.assign(ghost.style, { left: `${left}px`, top: `${top}px`, width: `${width}px` });
  card.closest('.hud')?.prepend(ghost);
  animation.onfinish = () => ghost.remove();
}

/** A card's distance from its anchor's edge of the screen, which transforms do not affect. */
function depthOf(card: HTMLElement): { depth: number; sign: number } {
  const fromBottom = card.parentElement?.dataset.anchor?.startsWith('bottom');
  return fromBottom ? { depth: -card.offsetTop - card.offsetHeight, sign: -1 } : { depth: card.offsetTop, sign: 1 };
}

/** Notes where the cards are. The result glides each into any gap that has opened since. */
export function prepareGlide(cards: HTMLElement[]): () => void {
  const before = cards.filter((card) => card.offsetHeight).map((card) => ({ card, ...depthOf(card) }));
  return () => {
    for (const { card, depth, sign } of before) {
      // A card that makes way jumps instead: gliding, it would lie over its neighbour.
      const closed = card.offsetHeight ? depth - depthOf(card).depth : 0;
      if (closed > 1) play(card, { transform: [`translateY(${closed * sign}px)`, 'none'] });
    }
  };
}
