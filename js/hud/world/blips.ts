import type { BlipStyle } from '../../shared/api/parts';
import type { Blip, BlipLook } from '../../shared/blip';
import type { Point } from '../../shared/distance';
import { forEachSurely } from '../../shared/each';
import { plainText } from '../../shared/text-codes';
import type { Game } from '../screen/ports';

const NAME_BYTES = 99;
const [RED, YELLOW] = [1, 5];
const SMALL = 0.7;

/** A blip that should be on the map. */
export interface Wanted {
  at: Point;
  /** The game moves a blip that is attached to an entity. */
  entity?: number;
  radius?: number;
  /** The first that is not empty is its name. */
  texts: string[];
  style?: BlipStyle | boolean;
  isSmall?: boolean;
  isEnemy?: boolean;
  isShortRange?: boolean;
}

/** The game cuts a longer name at a byte, which may be inside a character. */
function fitted(name: string): string {
  let bytes = 0;
  const fits = (character: string): boolean => {
    bytes += character.length > 1 ? 4 : character < '\x80' ? 1 : character < '\u0800' ? 2 : 3;
    return bytes <= NAME_BYTES;
  };
  return [...name].filter(fits).join('');
}

function lookOf({ texts, style, isSmall, isEnemy, isShortRange }: Wanted): BlipLook {
  const { sprite, colour, color, scale, flash } = typeof style === 'object' ? style : ({} as BlipStyle);
  return {
    name: fitted(texts.map(plainText).find(Boolean) ?? ''),
    colour: colour ?? color ?? (isEnemy ? RED : YELLOW),
    scale: scale ?? (isSmall ? SMALL : undefined),
    ...{ sprite, flash, isShortRange },
  };
}

interface Placed {
  blip: Blip;
  wanted: Wanted;
  /** What it was last made to look like. Absent until that has worked. */
  styled?: Wanted;
}

function looksAlike(a: Wanted, b: Wanted | undefined): boolean {
  const hasSameStyle = a.isSmall === b?.isSmall && a.isEnemy === b?.isEnemy && a.style === b?.style;
  return hasSameStyle && a.texts.every((text, index) => text === b?.texts[index]);
}

/** Keeps the map as it should be, and changes a blip instead of making it anew wherever the game allows. */
export class Blips {
  private readonly placed = new Map<string, Placed>();
  private routed: Blip | undefined;

  constructor(private readonly game: Pick<Game, 'addBlip'>) {}

  /** `routeTo` names the one that has the GPS route. */
  update(all: ReadonlyMap<string, Wanted>, routeTo?: string): void {
    forEachSurely(this.placed, ([name, { blip, wanted }]) => {
      const next = all.get(name);
      if (next && next.entity === wanted.entity && next.radius === wanted.radius) return;
      blip.remove();
      this.placed.delete(name);
      if (blip === this.routed) this.routed = undefined;
    });
    let isRouteStale = false;
    for (const [name, wanted] of all) if (this.place(name, wanted) && name === routeTo) isRouteStale = true;
    const routed = this.placed.get(routeTo ?? '')?.blip;
    if (routed !== this.routed) this.routed?.setRoute(false);
    if (routed !== this.routed || isRouteStale) routed?.setRoute(true);
    this.routed = routed;
  }

  /** Another script may have cleared it. */
  showRouteAgain(): void {
    this.routed?.setRoute(true);
  }

  /** Gives whether a route to it must be set again. It is noted before anything else can fail, so that it is not lost. */
  private place(name: string, wanted: Wanted): boolean {
    const placed = this.placed.get(name) ?? {
      blip: this.game.addBlip(wanted.at, wanted.entity, wanted.radius),
      wanted,
    };
    this.placed.set(name, placed);
    const hasMoved = !wanted.entity && wanted.at.some((axis, index) => axis !== placed.wanted.at[index]);
    if (hasMoved) placed.blip.moveTo(wanted.at);
    placed.wanted = wanted;
    const isRecoloured = !looksAlike(wanted, placed.styled) && placed.blip.setLook(lookOf(wanted));
    placed.styled = wanted;
    return hasMoved || isRecoloured;
  }
}
