// Played from script, because measuring toggles `display`, which would restart CSS animations.

const DURATION_MS = 240;

export const MOTIONS = {
  enter: { opacity: [0.1, 1], transform: ['translate(var(--enter-from))', 'none'] },
  reveal: { opacity: [0.1, 1] },
  rise: { opacity: [0, 1], transform: ['translateY(.5rem)', 'none'] },
  leave: { opacity: [1, 0] },
  pop: { transform: ['scale(1.45)', 'none'] },
  grow: { transform: ['scale(.5)', 'none'] },
  flash: { opacity: [0.4, 0] },
  shake: { transform: ['none', 'translateX(-.3rem)', 'translateX(.25rem)', 'translateX(-.15rem)', 'none'] },
} satisfies Record<string, PropertyIndexedKeyframes>;

const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function play(
  element: Element,
  keyframes: PropertyIndexedKeyframes,
  options?: KeyframeAnimationOptions,
): Animation | undefined {
  if (prefersStill()) return undefined;
  return element.animate(keyframes, { duration: DURATION_MS, easing: 'cubic-bezier(.3,.6,.3,1)', ...options });
}

/** Fills a bar over `ms`, of which `elapsed` have gone. It tells the time, so with reduced motion it goes in steps. */
export function fillIn(element: Element, ms: number, elapsed: number): void {
  for (const animation of element.getAnimations()) animation.cancel();
  const duration = Math.max(1, ms || 0);
  const easing = prefersStill() ? `steps(${Math.ceil(duration / 1000)})` : 'linear';
  const delay = -Math.max(0, elapsed || 0);
  element.animate({ transform: ['scaleX(0)', 'scaleX(1)'] }, { duration, delay, easing });
}

/** Fades the element out so that it has just gone after `ms`. A later call replaces an earlier one. */
export function leaveAfter(element: Element, ms: number): void {
  for (const animation of element.getAnimations()) if (animation.id === 'leave') animation.cancel();
  play(element, MOTIONS.leave, { id: 'leave', delay: ms - DURATION_MS, fill: 'forwards' });
}

/** Fades out a copy in `parent`, so that the element itself can go at once. The copy lacks the attributes that name it. */
export function fadeCopy(
  element: HTMLElement,
  parent: Element,
  box: Partial<DOMRect>,
  classes = element.className,
): void {
  const copy = element.cloneNode(true) as HTMLElement;
  const animation = play(copy, MOTIONS.leave);
  if (!animation) return;
  for (const name of ['list', 'task', 'part', 'rank']) delete copy.dataset[name];
  copy.className = `${classes} leaving`;
  for (const side of ['left', 'top', 'width'] as const) copy.style[side] = `${box[side]}px`;
  parent.prepend(copy);
  void animation.finished.then(() => copy.remove());
}
