import { XML_LIMITS, XmlError } from './xml-limits.ts';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/** Expands the references of one document, within its budget. External entities are never read. */
export class Entities {
  /** `undefined` stands for an external entity. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly fallback: ((reference: string) => string) | undefined;
  private spent = 0;

  constructor(doctype: string, fallback?: (reference: string) => string) {
    this.fallback = fallback;
    const declarations = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
    for (const [, name = '', double, single] of doctype.matchAll(declarations)) {
      if (!this.declared.has(name)) this.declared.set(name, double ?? single);
    }
  }

  expand(text: string, line: number, depth = 0): string {
    if (!text.includes('&')) return text;
    return text.replace(/&(?:([^\s&;]{1,80});)?/g, (_, name: string | undefined, at: number) => {
      if (name) return this.resolve(name, line, depth);
      const lineOfAmpersand = line + text.slice(0, at).split('\n').length - 1;
      throw new XmlError('a bare "&" must be written "&amp;"', lineOfAmpersand);
    });
  }

  private resolve(name: string, line: number, depth: number): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    if (/^#(\d+|x[\da-f]+)$/i.test(name)) {
      const code = Number(`0${name.slice(1)}`);
      if (isXmlCharacter(code)) return String.fromCodePoint(code);
      throw new XmlError(`&${name}; is not a character that XML allows`, line);
    }
    const replacement = this.declared.get(name);
    if (replacement === undefined) {
      if (this.fallback) return this.fallback(`&${name};`);
      const cause = this.declared.has(name) ? 'is external, and is never read' : 'is not defined';
      throw new XmlError(`the entity &${name}; ${cause}`, line);
    }
    this.spent += replacement.length + 1;
    if (this.spent > XML_LIMITS.entityCharacters || depth >= XML_LIMITS.entityDepth) {
      const limit = `${XML_LIMITS.entityCharacters} characters or ${XML_LIMITS.entityDepth} levels`;
      throw new XmlError(`its entities expand past the limit of ${limit}`, line, true);
    }
    return this.expand(replacement, line, depth + 1);
  }
}
