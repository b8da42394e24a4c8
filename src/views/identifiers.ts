import { outsideAddress } from '../addresses/links.ts';
import { html, type Markup } from '../markup/html.ts';
import { parseIdentifier } from '../pds4/identifiers.ts';
import type { Link, ProductInput, Unresolved } from '../plan/inputs.ts';
import type { Page } from './page.ts';
import { joined } from './prose.ts';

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
    const href = this.href(ref);
    const name = href ? html`<a href="${href}">${ref}</a>` : ref;
    if (!found) return html`<code>${name}</code> <span class="badge">outside</span>`;
    if ('page' in found) return html`<code>${name}</code>`;
    const versions = found.versions.map((link) =>
      this.page.link({ page: link.page, title: versionOf(link) }),
    );
    return html`<code>${ref}</code> <span class="badge absent">absent</span>${versions.length > 0 && html` Versions present: ${joined(versions)}`}`;
  }

  /** By title where the product is here. */
  named(ref: string): Markup {
    const target = this.target(ref);
    return target ? html`${this.page.link(target)} <code>${ref}</code>` : this.written(ref);
  }
}
