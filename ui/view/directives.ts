import type { Alpine, DirectiveCallback, DirectiveData } from 'alpinejs';
import { drawnTokens, type Token } from '../model/tokens';
import { leaveAfter, MOTIONS, play } from './motion';

type Reaction<T> = (element: HTMLElement, value: T, previous: T | undefined, directive: DirectiveData) => void;

/** A directive that acts only when its expression's value differs from the last one. */
function onChange<T>(react: Reaction<T>): DirectiveCallback {
  return (element, directive, { effect, evaluateLater }) => {
    const evaluate = evaluateLater<T>(directive.expression);
    let previous: T | undefined;
    effect(() =>
      evaluate((value) => {
        if (value !== previous) react(element, value, previous, directive);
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
    onChange<string | undefined>((element, text = '') => element.replaceChildren(...drawnTokens(text).map(toNode))),
  );

  // x-cue:pop="value": plays a motion when the value changes to a truthy one; with .first, also if it starts as one.
  alpine.directive(
    'cue',
    onChange<unknown>((element, value, previous, { value: motion, modifiers }) => {
      const due = previous !== undefined || modifiers.includes('first');
      if (value && due) play(element, MOTIONS[motion as keyof typeof MOTIONS]);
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
