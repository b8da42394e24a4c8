import { html, type Content, type Markup } from '../markup/html.ts';
import { component, type Anchor, type Block, type Optional } from './view.ts';

// The plain blocks that any page may use.

export interface Fact {
  name: string;
  value: Markup;
}

export interface FactsProps {
  facts: Fact[];
}

export interface FiguresProps {
  figures: { name: string; value: string }[];
}

export interface ParagraphProps {
  content: Markup;
  tone: 'muted' | 'notice' | undefined;
}

export interface SubheadingProps {
  content: Markup;
  level: 3 | 4;
}

export interface LinksProps {
  links: (Anchor & { note?: string; isDownload?: boolean })[];
}

export interface SearchWithinProps {
  label: string;
  action: string;
  /** The parameters that narrow the search. */
  scope: Record<string, string>;
}

const factsBlock = component<FactsProps>('components/Facts');
const figuresBlock = component<FiguresProps>('components/Figures');
const paragraphBlock = component<ParagraphProps>('components/Paragraph');
const subheadingBlock = component<SubheadingProps>('components/Subheading');
const linksBlock = component<LinksProps>('components/Links');
export const searchWithin = component<SearchWithinProps>('components/SearchWithin');

export function facts(all: Optional<Fact>[]): Block | undefined {
  const present = all.filter((fact): fact is Fact => !!fact && fact.value.markup !== '');
  return present.length > 0 ? factsBlock({ facts: present }) : undefined;
}

export const figures = (all: FiguresProps['figures']): Block =>
  figuresBlock({ figures: all.filter(({ value }) => value) });

export const paragraph = (content: Content, tone?: ParagraphProps['tone']): Block =>
  paragraphBlock({ content: html`${content}`, tone });

export const subheading = (content: Content, level: 3 | 4 = 3): Block =>
  subheadingBlock({ content: html`${content}`, level });

export const links = (all: LinksProps['links']): Block | undefined =>
  all.length > 0 ? linksBlock({ links: all }) : undefined;
