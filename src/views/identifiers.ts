import { outsideAddress } from '../addresses/links.ts';
import { html, type Markup } from '../markup/html.ts';
import { parseIdentifier } from '../pds4/identifiers.ts';
import type { Link, ProductInput, Unresolved } from '../plan/inputs.ts';
import { anchor, badge, code, joined } from './inline.ts';
import type { Page } from './page.ts';

export const versionOf = ({ id }: Link): string => parseIdentifier(id).vid || 'unversioned';

/** Where the identifiers in one label lead. */
export class Identifiers {
  private readonly page: Page;
  private readonly known: Map<string, Link | Unresolved>;

  constructor(page: Page, identifiers: ProductInput['identifiers']) {
    this.page = page;
    this.known = new Map(identifiers);
  }

  target(ref: string): Link | undefined {
    const found = this.known.get(ref);
    return found && 'page' in found ? found : undefined;
  }

  isOutside(ref: string): boolean {
    return !this.known.has(ref);
  }

  /** Its page here, or else its public page. One that this archive should hold has neither. */
  href(ref: string): string | undefined {
    if (this.isOutside(ref)) return outsideAddress(ref, this.page.site.outsideLinks);
    const target = this.target(ref);
    return target && this.page.href(target.page);
  }

  /** The identifier as written, linked if it can be, and marked if it is not here. */
  written(ref: string): Markup {
    const found = this.known.get(ref);
    const name = code(anchor(this.href(ref), ref));
    if (!found) return html`${name} ${badge('outside')}`;
    if ('page' in found) return name;
    const versions = found.versions.map((link) =>
      this.page.link({ page: link.page, title: versionOf(link) }),
    );
    const present = versions.length > 0 && html` Versions present: ${joined(versions)}`;
    return html`${name} ${badge('absent', 'absent')}${present}`;
  }

  /** By title where the product is here. */
  named(ref: string): Markup {
    const target = this.target(ref);
    if (!target) return this.written(ref);
    // The graph knows a product by its LIDVID, however the reference spells it.
    const id = target.id !== ref && html` data-id="${target.id}"`;
    return html`<a href="${this.page.href(target.page)}"${id}>${target.title}</a> ${code(ref)}`;
  }
}
