export type Rgb = readonly number[];

/** 4.5:1 against the default backing laid over white. */
const LEAST_LUMINANCE = 0.3;

/** Relative luminance, as WCAG defines it. */
export function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map((channel) => {
    const value = channel / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Reads `#rrggbb`, or `rgb(r, g, b)` as a computed style gives it. */
export function parseColour(text: string): Rgb | undefined {
  const hex = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(text);
  if (hex) return hex.slice(1).map((pair) => Number.parseInt(pair, 16));
  return /^rgba?\((\d+), (\d+), (\d+)/.exec(text)?.slice(1).map(Number);
}

/** One step lighter. Brightening keeps the colour vivid, so white is only mixed in once that is used up. */
function lighten(colour: Rgb): Rgb {
  const peak = Math.max(...colour);
  if (peak === 0 || peak === 255) return colour.map((channel) => Math.ceil(channel + (255 - channel) / 50));
  return colour.map((channel) => Math.round((channel * Math.min(255, peak + 4)) / peak));
}

/** The colour, lightened until it stands out from the dark backing; empty for anything that is not a colour. */
export function legibleAccent(text = ''): string {
  let colour = parseColour(text);
  if (!colour) return '';
  while (luminance(colour) < LEAST_LUMINANCE) colour = lighten(colour);
  return `rgb(${colour.join(', ')})`;
}
