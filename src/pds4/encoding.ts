import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  text: string;
  /** The bytes were not UTF-8 and nothing said what they were, so Windows-1252 was assumed. */
  guessed: boolean;
}

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses these 32 characters.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function windows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
}

/** Recognises UTF-16 by its byte order mark, or by the zero halves of its first characters. */
export function utf16Kind(start: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = start;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const declaration = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;
  const name = declaration.exec(bytes.toString('latin1', 0, 300))?.[1];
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
export function decodeText(bytes: Buffer, partial = false): DecodedText {
  const utf16 = utf16Kind(bytes);
  if (utf16) {
    return { text: new TextDecoder(utf16).decode(bytes, { stream: partial }), guessed: false };
  }
  const body =
    bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  for (let cut = 0; cut <= (partial ? 3 : 0); cut++) {
    const whole = cut ? body.subarray(0, -cut) : body;
    if (isUtf8(whole)) return { text: whole.toString('utf8'), guessed: false };
  }
  const declared = declaredEncoding(body);
  if (declared && declared !== 'windows-1252') {
    return { text: new TextDecoder(declared).decode(body), guessed: false };
  }
  return { text: windows1252(body), guessed: !declared };
}
