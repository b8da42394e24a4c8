import type { Markup } from '../markup/html.ts';
import type { Site } from '../plan/inputs.ts';

// What the Astro components present. A view is plain data, and its addresses are page-relative.

export interface Anchor {
  text: string;
  href: string;
}

export interface Fact {
  name: string;
  value: Markup;
}

export interface FileView {
  name: string;
  href: string | undefined;
  kind: string;
  size: string;
  md5: string;
  comment: string;
  /** "Open first", or why the file is not here. */
  badge: string;
  absent: boolean;
}

export interface PictureView {
  src: string;
  width: number | undefined;
  height: number | undefined;
  alt: string;
  caption: Markup;
}

export interface TallyView {
  heading: string;
  rows: { name: string; href: string | undefined; count: string }[];
}

export type Block =
  | { type: 'component'; name: string; props: object }
  | { type: 'fold'; summary: string; blocks: Block[] }
  | { type: 'markup'; content: Markup }
  | { type: 'facts'; facts: Fact[] }
  | { type: 'files'; files: FileView[] }
  | { type: 'pictures'; pictures: PictureView[] }
  | { type: 'figures'; figures: { name: string; value: string }[] }
  | { type: 'tallies'; tallies: TallyView[] }
  | { type: 'cards'; cards: (Anchor & { note: string; description: string })[] }
  | { type: 'graph'; name: string; svg: Markup; expandable: boolean }
  | { type: 'search'; label: string; action: string; within: string }
  | { type: 'members'; of: string; list: Markup }
  | {
      type: 'cite';
      note: Markup | undefined;
      text: Markup;
      downloads: Anchor[];
      /** The formats that the browser makes, and the JSON that it makes them from. */
      made: { name: string; extension: string }[];
      data: Markup | undefined;
    };

export type BlockOf<Type extends Block['type']> = Extract<Block, { type: Type }>;

export interface Section {
  id: string;
  /** The lead has none. */
  heading: string;
  blocks: Block[];
}

export interface PageHeading {
  kind: string;
  explanation: string;
  title: string;
  identifier: string;
  versions: (Anchor & { current: boolean })[];
  notices: Markup[];
}

export interface PageView {
  site: Pick<Site, 'title' | 'logo' | 'navigation' | 'publisher' | 'footer'> & {
    contact: Markup | undefined;
  };
  /** The way up to the site's root. */
  root: string;
  title: string;
  description: string;
  canonical: string | undefined;
  meta: [name: string, content: string][];
  image: string | undefined;
  jsonLd: Markup | undefined;
  crumbs: Anchor[];
  heading: PageHeading;
  sections: Section[];
  /** A page that works through its script. */
  tool: 'search' | 'go' | 'viewer' | undefined;
  /** Only on the viewer: how many files hold the packed pages. */
  chunks: number | undefined;
}

type Optional<Item> = Item | false | undefined | '';

export const markup = (content: Markup): Block => ({ type: 'markup', content });

export function facts(all: Optional<Fact>[]): Block | undefined {
  const present = all.filter((fact): fact is Fact => !!fact && fact.value.markup !== '');
  return present.length > 0 ? { type: 'facts', facts: present } : undefined;
}

/**
 * Makes blocks that one Astro component presents. `name` is its path from `src/`, less `.astro`,
 * and `Props` is the type that it takes. Props are plain data, since views may pass through JSON.
 */
export function component<Props extends object>(name: string): (props: Props) => Block {
  return (props) => ({ type: 'component', name, props });
}

export function presentBlocks(all: Optional<Block>[]): Block[] {
  return all.filter(
    (block): block is Block => !!block && (block.type !== 'markup' || block.content.markup !== ''),
  );
}

/** Blocks that few readers need. They stay in the page, for find-in-page and print. */
export function fold(summary: string, all: Optional<Block>[]): Block | undefined {
  const blocks = presentBlocks(all);
  return blocks.length > 0 ? { type: 'fold', summary, blocks } : undefined;
}

/** A section with nothing in it is left out. */
export function section(id: string, heading: string, all: Optional<Block>[]): Section | undefined {
  const blocks = presentBlocks(all);
  return blocks.length > 0 ? { id, heading, blocks } : undefined;
}
