import type { Alpine, DirectiveCallback } from 'alpinejs';
import { type Token, tokenize } from '../model/tokens';
import { leaveAfter, MOTIONS, play } from './motion';

type Reaction<T> = (element: HTMLElement, value: T, previous: T | undefined, argument: string) => void;

/** A directive that acts only when its expression's value differs from the last one. */
function onChange<T>(react: Reaction<T>): DirectiveCallback {
  return (element, { expression, value: argument }, { effect, evaluateLater }) => {
    const evaluate = evaluateLater<T>(expression);
    let previous: T | undefined;
    effect(() =>
      evaluate((value) => {
        if (value !== previous) react(element, value, previous, argument);
        previous = value;
      }),
    );
  };
}

function toNode({ text, colour, key }: Token): Node | string {
  if (!key && !colour) return text;
  const element = document.createElement(key ? 'kbd' : 'span');
  if (key) element.dir = 'ltr';
  else element.dataset.colour = colour;
  element.textContent = text;
  return element;
}

export function registerDirectives(alpine: Alpine): void {
  // x-rich="text": text with colour codes and key caps.
  alpine.directive(
    'rich',
    onChange<string | undefined>((element, text = '') => element.replaceChildren(...tokenize(text).map(toNode))),
  );

  // x-cue:pop="value": plays a motion when the value changes to a truthy one.
  alpine.directive(
    'cue',
    onChange<unknown>((element, value, previous, motion) => {
      if (value && previous !== undefined) play(element, MOTIONS[motion as keyof typeof MOTIONS]);
    }),
  );

  // x-fill="share": the filled part of a bar.
  alpine.directive(
    'fill',
    onChange<number | undefined>((element, share = 0, previous) => {
      element.style.transform = `scaleX(${share})`;
      if (previous !== undefined) play(element, { transform: [`scaleX(${previous})`, `scaleX(${share})`] });
    }),
  );

  // x-until="time": pops up, and fades out just before that time.
  alpine.directive(
    'until',
    onChange<number | undefined>((element, time) => {
      if (time === undefined) return;
      play(element, MOTIONS.pop);
      leaveAfter(element, time - performance.now());
    }),
  );
}
