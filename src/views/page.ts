import { fromRoot, ROOT_MARK, rootFrom, viewerAddress } from '../addresses/links.ts';
import { HOME, NOT_FOUND } from '../addresses/pages.ts';
import type { ArchiveFiles } from '../archive/files.ts';
import { outsideUrl, type Markup } from '../markup/html.ts';
import { shorten } from '../markup/quantities.ts';
import { collapse } from '../pds4/element.ts';
import type { Site } from '../plan/inputs.ts';
import type { Crumb } from '../plan/rows.ts';
import type { Dictionary } from '../vocabulary/dictionary.ts';
import { anchor } from './inline.ts';
import { policyOf } from './policy.ts';
import type { Anchor, PageHeading, PageView, Section, TreePath } from './view.ts';

/** What views may draw on, beside their input. */
export interface Environment {
  site: Site;
  dictionary: Dictionary;
  /** For the loaders in `render/`. No view reads from it. */
  files: ArchiveFiles;
  /** Stores an image or a download in the site. */
  write(path: string, content: string | Uint8Array): void;
}

interface Parts extends Partial<Pick<PageView, 'meta' | 'jsonLd' | 'tool' | 'chunks'>> {
  heading: Partial<PageHeading> & { title: string };
  sections: (Section | undefined)[];
  crumbs?: Crumb[];
  /** The page itself, where it may stand in the side tree. */
  self?: Crumb;
  /** The bundle or collection among the crumbs that lists the page's product. */
  lister?: { page: string; id: string } | undefined;
  description?: string;
  /** From the site's root, where they are not the page's own. */
  canonical?: string | undefined;
  image?: string | undefined;
}

const HOME_CRUMB: Crumb = { page: HOME, title: 'Home' };

function contactLink(contact: string): Markup {
  const href = outsideUrl(/^[^\s@:]+@[^\s@]+$/.test(contact) ? `mailto:${contact}` : contact);
  return anchor(href, href ? contact.replace(/^mailto:/i, '') : contact);
}

/** One page being made: it knows the way from there to every address. */
export class Page {
  readonly environment: Environment;
  readonly site: Site;
  readonly path: string;
  readonly packed: boolean;
  readonly root: string;

  constructor(environment: Environment, path: string, packed: boolean) {
    this.environment = environment;
    this.site = environment.site;
    this.path = path;
    this.packed = packed;
    // A host shows the 404 page at any depth, so no relative way can serve there.
    if (path === NOT_FOUND) this.root = new URL(this.site.baseUrl ?? 'file:///').pathname;
    else this.root = packed ? '' : rootFrom(path);
  }

  href(address: string): string {
    return address.startsWith('#') ? address : fromRoot(this.root, address);
  }

  link({ page, title }: Crumb): Markup {
    return anchor(this.href(page), title);
  }

  anchor({ page, title }: Crumb): Anchor {
    return { text: title, href: this.href(page) };
  }

  /** The public address, if the site has one. */
  url(address: string): string | undefined {
    return this.site.baseUrl && this.site.baseUrl + (address === HOME ? '' : address);
  }

  /** HTML from the settings, with its links made good for this page. */
  place(added: string): Markup {
    return { markup: added.replaceAll(ROOT_MARK, this.root) };
  }

  private treePath(crumbs: Crumb[], self: Crumb | undefined): TreePath {
    const steps = [...crumbs, self].flatMap((crumb) =>
      crumb?.treeTitle ? { text: crumb.treeTitle, href: this.href(crumb.page) } : [],
    );
    if (self?.treeTitle || this.path === HOME) return { steps, current: 'page' };
    return { steps, current: steps.length > 0 || self ? 'location' : undefined };
  }

  view({ heading, sections, crumbs = [], lister, description = '', ...parts }: Parts): PageView {
    const { title, logo, navigation, publisher, contact, footer, portal } = this.site;
    const own = this.packed ? viewerAddress(this.path) : this.path;
    const isIndexed = !parts.tool && this.path !== NOT_FOUND;
    return {
      site: {
        title,
        logo: logo && this.href(logo),
        navigation: navigation.map(({ text, url }) => ({ text, url: this.href(url) })),
        publisher,
        contact: contact ? contactLink(contact) : undefined,
        footer,
        ...(portal && { portal }),
        policy: policyOf(this.site),
      },
      root: this.root,
      title: heading.title === title ? title : `${heading.title} · ${title}`,
      description: shorten(collapse(description.slice(0, 1000)), 200),
      canonical: isIndexed ? this.url(parts.canonical ?? own) : undefined,
      meta: isIndexed ? (parts.meta ?? []) : [['robots', 'noindex']],
      image: parts.image && this.url(parts.image),
      jsonLd: parts.jsonLd,
      crumbs:
        this.path === HOME
          ? []
          : [HOME_CRUMB, ...crumbs].map((crumb) => ({
              text: shorten(crumb.treeTitle ?? crumb.title, 70),
              href: this.href(crumb.page),
              id: crumb.page === lister?.page ? lister.id : undefined,
            })),
      tree: this.site.withoutTree ? undefined : this.treePath(crumbs, parts.self),
      heading: { kind: '', explanation: '', identifier: '', versions: [], notices: [], ...heading },
      sections: sections.filter((part) => part !== undefined),
      tool: parts.tool,
      chunks: parts.chunks,
    };
  }
}
