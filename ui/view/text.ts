import { type Direction, directionOf, hasRightToLeft } from '../model/direction';
import { drawnTokens, type Token } from '../model/tokens';

/** What a text takes from the list, prompt or journal that it is in. */
export interface TextOwner {
  direction: Direction;
  keys?: Record<string, string>;
}

function toNode({ text, colour, bold, key }: Token): Node | string {
  if (!key && !colour && !bold) return text;
  const element = document.createElement(key ? 'kbd' : bold ? 'b' : 'span');
  // Keys have English names, which Turkish capitals would dot.
  if (key) Object.assign(element, { dir: 'ltr', lang: 'en' });
  if (colour) element.dataset.colour = colour;
  element.textContent = text;
  return element;
}

/** Fills the element with a script's text, with its colours and key caps. */
export function drawText(element: HTMLElement, text: string, { direction, keys }: TextOwner): HTMLElement {
  element.dir = direction === 'rtl' ? direction : directionOf(text);
  // English in an Arabic list stays at the right edge, but keeps its own order, and so its punctuation.
  element.classList.toggle('foreign', direction === 'rtl' && !hasRightToLeft(text));
  element.replaceChildren(...drawnTokens(text, keys).map(toNode));
  return element;
}
