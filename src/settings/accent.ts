type Rgb = number[];

/** WCAG asks 4.5 against the page; the margin covers tinted panels. */
const CONTRAST = 6;
const LIGHT_PAGE = [255, 255, 255];
const DARK_PAGE = [18, 21, 27];

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map((byte) => {
    const level = byte / 255;
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: Rgb, b: Rgb): number {
  const [x, y] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(x, y) / Math.min(x, y);
}

/** Moves a colour towards black or white until it reads well on the page. */
function readable(colour: Rgb, page: Rgb, towards: number): string {
  let mixed = colour;
  for (let share = 0; share <= 1 && contrast(mixed, page) < CONTRAST; share += 0.02) {
    mixed = colour.map((byte) => Math.round(byte + (towards - byte) * share));
  }
  return `#${mixed.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function accentCss(hex: string): string {
  const digits = hex.length === 4 ? hex.slice(1).replace(/./g, '$&$&') : hex.slice(1);
  const colour = [0, 2, 4].map((at) => parseInt(digits.slice(at, at + 2), 16));
  const [light, dark] = [readable(colour, LIGHT_PAGE, 0), readable(colour, DARK_PAGE, 255)];
  return `:root { --accent-light: ${light}; --accent-dark: ${dark}; }\n`;
}
