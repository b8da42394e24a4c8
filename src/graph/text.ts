/** In ems, for the widest of the common system fonts. */
function latinWidth(character: string): number {
  if ('mwMW@%'.includes(character)) return 1;
  if (" .,:;'iljftrI()-/".includes(character)) return 0.41;
  return character >= 'A' && character <= 'Z' ? 0.76 : 0.64;
}

const WIDTHS = Array.from({ length: 0x300 }, (_, code) => latinWidth(String.fromCharCode(code)));
const characterWidth = (code: number): number => WIDTHS[code] ?? 1.1;

/** In ems. SVG does not wrap text, so its room is worked out here. */
export function textWidth(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) width += characterWidth(text.charCodeAt(at));
  return width;
}

/** How many characters fit in `room` ems, from the start of a text or from its end. */
function fitting(text: string, room: number, fromEnd = false): number {
  let left = room;
  for (let taken = 0; taken < text.length; taken++) {
    left -= characterWidth(text.charCodeAt(fromEnd ? text.length - 1 - taken : taken));
    if (left < 0) return taken;
  }
  return text.length;
}

export function cutEnd(text: string, room: number): string {
  if (fitting(text, room) === text.length) return text;
  return `${text.slice(0, fitting(text, room - 1)).replace(/[\s\ud800-\udbff]$/, '')}…`;
}

function cutStart(text: string, room: number): string {
  if (fitting(text, room) === text.length) return text;
  const end = text.slice(-fitting(text, room - 1, true) - 1);
  // The cut moves on to the start of a word, if one is near.
  return `…${end.replace(/^\S{0,8} |^.[\udc00-\udfff]?/, '')}`;
}

/**
 * A text on at most two lines, broken after a word or a dash where there is one. What is left out
 * is the middle, since titles and codes that look alike differ at their ends.
 */
export function twoLines(text: string, room: number): string[] {
  const length = fitting(text, room);
  if (length === text.length) return [text];
  const breaks = [
    text.lastIndexOf(' ', length),
    text.lastIndexOf('_', length - 1),
    text.lastIndexOf('-', length - 1),
  ];
  const end = Math.max(...breaks) + 1;
  const first = text.slice(0, end > length / 2 ? end : length).replace(/[\ud800-\udbff]$/, '');
  return [first.trimEnd(), cutStart(text.slice(first.length).trimStart(), room)];
}

/** Words on one line, or on two of about one length if they need more than `room` ems. */
export function balancedLines(text: string, room: number): string[] {
  if (textWidth(text) <= room) return [text];
  const spaces = [...text.matchAll(/ /g)].map(({ index }) => index);
  const [middle] = spaces.sort(
    (a, b) => Math.abs(a - text.length / 2) - Math.abs(b - text.length / 2),
  );
  return middle ? [text.slice(0, middle), text.slice(middle + 1)] : [text];
}
