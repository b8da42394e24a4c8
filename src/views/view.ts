import type { Markup } from '../markup/html.ts';
import type { Site } from '../plan/inputs.ts';

// What the Astro components present. A view is plain data, and its addresses are page-relative.

export interface Anchor {
  text: string;
  href: string;
}

export type Block =
  | { type: 'component'; name: string; props: object; inner?: Block[] }
  | { type: 'markup'; content: Markup };

export interface Section {
  id: string;
  /** The lead has none. */
  heading: string;
  blocks: Block[];
  /** Only its heading shows until it is opened. */
  isFolded?: boolean;
}

export interface PageHeading {
  kind: string;
  explanation: string;
  title: string;
  identifier: string;
  versions: (Anchor & { current: boolean })[];
  allVersions?: Anchor | undefined;
  notices: Markup[];
  previous?: Anchor | undefined;
  next?: Anchor | undefined;
}

/** The path to a page in the side tree. The page's script fills in the rest of the tree. */
export interface TreePath {
  steps: Anchor[];
  /** Whether the last step is the page itself or holds it. With no steps, that is the home page. */
  current: 'page' | 'location' | undefined;
}

export interface PageView {
  site: Pick<Site, 'title' | 'logo' | 'navigation' | 'publisher' | 'footer' | 'portal'> & {
    contact: Markup | undefined;
    /** The content security policy. */
    policy: string;
  };
  /** The way up to the site's root. */
  root: string;
  title: string;
  description: string;
  canonical: string | undefined;
  meta: [name: string, content: string][];
  image: string | undefined;
  jsonLd: Markup | undefined;
  /** `id` marks the bundle or collection that lists the product, for its graph. */
  crumbs: (Anchor & { id?: string | undefined })[];
  tree: TreePath | undefined;
  heading: PageHeading;
  sections: Section[];
  /** A page that works through its script. */
  tool: 'search' | 'go' | 'viewer' | undefined;
  /** Only on the viewer: how many files hold the packed pages. */
  chunks: number | undefined;
}

export type Optional<Item> = Item | false | undefined | '';

/** For label text as paragraphs, for SVG, and for HTML from the settings. */
export const markup = (content: Markup): Block => ({ type: 'markup', content });

/**
 * Makes blocks that one Astro component presents. `name` is its path from `src/`, less `.astro`,
 * and `Props` is the type that it takes. Props are plain data, since views may pass through JSON.
 * The `inner` blocks fill the component's slot.
 */
export function component<Props extends object>(
  name: string,
): (props: Props, inner?: Block[]) => Block {
  return (props, inner) => ({ type: 'component', name, props, ...(inner && { inner }) });
}

export interface FoldProps {
  summary: string;
  isOpen: boolean;
}

const foldBlock = component<FoldProps>('components/Fold');

export function presentBlocks(all: Optional<Block>[]): Block[] {
  return all.filter(
    (block): block is Block => !!block && (block.type !== 'markup' || block.content.markup !== ''),
  );
}

/** Blocks that few readers need. They stay in the page, for find-in-page and print. */
export function fold(summary: string, all: Optional<Block>[], isOpen = false): Block | undefined {
  const blocks = presentBlocks(all);
  return blocks.length > 0 ? foldBlock({ summary, isOpen }, blocks) : undefined;
}

/** A section with nothing in it is left out. */
export function section(id: string, heading: string, all: Optional<Block>[]): Section | undefined {
  const blocks = presentBlocks(all);
  return blocks.length > 0 ? { id, heading, blocks } : undefined;
}

/** A section that few readers need. Its anchor opens it. */
export function folded(whole: Section | undefined): Section | undefined {
  return whole && { ...whole, isFolded: true };
}
