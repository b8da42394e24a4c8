/** A LID, with a VID if it was a LIDVID. Both are trimmed but keep their letter case. */
export interface Identifier {
  lid: string;
  vid: string | undefined;
}

export function parseIdentifier(text: string): Identifier {
  const at = text.indexOf('::');
  if (at === -1) return { lid: text.trim(), vid: undefined };
  return { lid: text.slice(0, at).trim(), vid: text.slice(at + 2).trim() };
}

export function lidvidOf({ lid, vid }: { lid: string; vid: string }): string {
  return `${lid}::${vid}`;
}

/** VIDs are integer pairs, so `1.01` and `1.1` name one version. */
export function vidKey(vid: string): string {
  return vid.includes('0') ? vid.replace(/(^|\.)0+(?=\d)/g, '$1').toLowerCase() : vid.toLowerCase();
}

/** Equal for every spelling of one LID or LIDVID. */
export function identifierKey(text: string): string {
  const { lid, vid } = parseIdentifier(text);
  return vid === undefined ? lid.toLowerCase() : `${lid.toLowerCase()}::${vidKey(vid)}`;
}

/** Orders by code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** 1.9 < 1.10 < 2.0 < 10.0. A part that is not a number sorts first. */
export function compareVids(a: string, b: string): number {
  const left = vidKey(a).split('.');
  const right = vidKey(b).split('.');
  const digits = (part = ''): string => (/^\d+$/.test(part) ? part : '');
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [x, y] = [digits(left[i]), digits(right[i])];
    const order = x.length - y.length || compareText(x, y);
    if (order !== 0) return order;
  }
  return compareText(vidKey(a), vidKey(b));
}

export function isValidVid(vid: string): boolean {
  return /^(0|[1-9]\d*)\.(0|[1-9]\d*)$/.test(vid);
}

/** Why a LID breaks the grammar, if it does. Any agency is accepted. */
export function lidFault(lid: string): string | undefined {
  if (lid.length > 255) return 'is longer than 255 characters';
  if (/^urn(:[a-z0-9._-]+){3,}$/.test(lid)) return undefined;
  if (!/^urn:/i.test(lid)) return 'does not start with "urn:"';
  if (lid.includes('::')) return 'holds "::", which only comes before a version';
  const illegal = /[^a-z0-9._:-]/u.exec(lid);
  if (illegal) return `holds "${illegal[0]}", where only a-z, 0-9, "-", "." and "_" are allowed`;
  return lid.split(':').includes('') ? 'has an empty field' : 'has fewer than four fields';
}

/** The first fields of a LID: 4 give its bundle's LID, 5 its collection's. */
export function lidPrefix(lid: string, fields: number): string {
  return lid.split(':', fields).join(':');
}

/** The bundle, collection or product id that ends a LID. */
export function lastField(lid: string): string {
  return lid.slice(lid.lastIndexOf(':') + 1);
}
