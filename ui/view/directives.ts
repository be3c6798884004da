import type { Alpine, DirectiveCallback, DirectiveData } from 'alpinejs';
import type { PromptView } from '../../js/shared/page';
import type { Card } from '../model/card';
import { fillIn, leaveAfter, MOTIONS, play } from './motion';
import { drawText } from './text';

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

function drawWritten(element: HTMLElement, written: string): void {
  const [text, direction, keys]: [string | null, Card['direction'], Card['keys'] | null] = JSON.parse(written);
  drawText(element, text ?? '', { direction, keys: keys ?? undefined });
}

export function registerDirectives(alpine: Alpine): void {
  // x-rich="text": a text of `card`, with its codes and key caps. x-rich:prompt and :offer are for theirs.
  const rich = onChange(drawWritten);
  alpine.directive('rich', (element, directive, utilities) => {
    const owner = directive.value ? `state.${directive.value}` : 'card';
    const expression = `JSON.stringify([${directive.expression}, ${owner}?.direction, ${owner}?.keys])`;
    rich(element, { ...directive, expression }, utilities);
  });

  // x-play:pop="value": plays a motion when the value changes to a truthy one; with .first, also if it starts as one.
  alpine.directive(
    'play',
    onChange<unknown>((element, value, previous, { value: motion, modifiers }) => {
      const due = previous !== undefined || modifiers.includes('first');
      if (value && due) play(element, MOTIONS[motion as keyof typeof MOTIONS]);
    }),
  );

  // x-rise="delay": comes in after that many milliseconds, once.
  alpine.directive('rise', (element, { expression }, { evaluate }) => {
    play(element, MOTIONS.rise, { delay: evaluate<number>(expression), fill: 'backwards' });
  });

  // x-fill="share": the filled part of a bar.
  alpine.directive(
    'fill',
    onChange<number | undefined>((element, share = 0, previous) => {
      element.style.transform = `scaleX(${share})`;
      if (previous !== undefined) play(element, { transform: [`scaleX(${previous})`, `scaleX(${share})`] });
    }),
  );

  // x-work="progress, as JSON": the filled part of a bar that runs by itself.
  alpine.directive(
    'work',
    onChange<string | undefined>((element, written) => {
      if (!written) return;
      const { ms, startedAt }: NonNullable<PromptView['progress']> = JSON.parse(written);
      fillIn(element, ms, Date.now() - startedAt);
    }),
  );

  // x-until="time": grows to its size, and fades out just before that time.
  alpine.directive(
    'until',
    onChange<number | undefined>((element, time) => {
      if (time === undefined) return;
      play(element, MOTIONS.grow);
      leaveAfter(element, time - performance.now());
    }),
  );
}
