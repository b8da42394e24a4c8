export interface DecodedText {
  text: string;
  /** The bytes were not UTF-8 and nothing said what they were, so Windows-1252 was assumed. */
  guessed: boolean;
  /** Of the first byte that had to be guessed. */
  line?: number;
}

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses these 32 characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const STRICT_UTF8 = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

/** One character for each byte. Browsers have no decoder for this: their Latin-1 is Windows-1252. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** `undefined` if the bytes are not UTF-8. */
export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function hasByteOrderMark(start: Uint8Array): boolean {
  return start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf;
}

// These work on text that holds one character for each byte.
const UTF8_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const windows1252 = (raw: string): string =>
  raw.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));

/** UTF-8 with a few legacy bytes pasted in keeps its other characters. */
function guess(raw: string): DecodedText {
  let lead = 0;
  let firstStray: number | undefined;
  for (const { 0: unit, index } of raw.matchAll(UTF8_OR_BYTE)) {
    lead += unit.length > 1 ? 1 : -1;
    if (unit.length === 1) firstStray ??= index;
  }
  const decode = (unit: string): string =>
    unit.length > 1
      ? UTF8.decode(Uint8Array.from(unit, (c) => c.charCodeAt(0)))
      : windows1252(unit);
  return {
    text: lead >= 0 ? raw.replace(UTF8_OR_BYTE, decode) : windows1252(raw),
    guessed: true,
    line: raw.slice(0, firstStray).split(/\r\n?|\n/).length,
  };
}

/** Recognises UTF-16 by its byte order mark, or by the zero halves of its first characters. */
export function utf16Kind(start: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = start;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declaration = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;
  const name = declaration.exec(latin1(bytes.subarray(0, 300)))?.[1];
  if (!name || /^(utf|ascii|us-ascii)/i.test(name)) return undefined;
  try {
    return new TextDecoder(name.replace(/^latin-/i, 'latin')).encoding;
  } catch {
    return undefined;
  }
}

/**
 * Decodes a text or XML file. Valid UTF-8 wins over a declaration: editors re-save files without
 * changing it, and legacy text is almost never valid UTF-8 by chance.
 * `partial` says that the bytes may end in the middle of a character.
 */
export function decodeText(bytes: Uint8Array, partial = false): DecodedText {
  const utf16 = utf16Kind(bytes);
  if (utf16) {
    return { text: new TextDecoder(utf16).decode(bytes, { stream: partial }), guessed: false };
  }
  const body = hasByteOrderMark(bytes) ? bytes.subarray(3) : bytes;
  for (let cut = 0; cut <= (partial ? 3 : 0); cut++) {
    const text = strictUtf8(cut ? body.subarray(0, -cut) : body);
    if (text !== undefined) return { text, guessed: false };
  }
  const declared = declaredEncoding(body);
  if (declared && declared !== 'windows-1252') {
    return { text: new TextDecoder(declared).decode(body), guessed: false };
  }
  const raw = latin1(body);
  return declared ? { text: windows1252(raw), guessed: false } : guess(raw);
}

/** A run of a data file as text: UTF-8, or Windows-1252 where the bytes are not that. */
export function textAt(bytes: Uint8Array, from: number, to: number): string {
  // For a few characters, calling a decoder costs more than this loop.
  if (to - from <= 12) {
    let text = '';
    let at = from;
    for (; at < to && (bytes[at] ?? 0) < 128; at++) text += String.fromCharCode(bytes[at] ?? 0);
    if (at === to) return text;
  }
  const run = bytes.subarray(from, to);
  const text = UTF8.decode(run);
  return text.includes('\ufffd') ? (strictUtf8(run) ?? guess(latin1(run)).text) : text;
}
