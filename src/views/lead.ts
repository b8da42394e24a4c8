import { counted } from '../markup/quantities.ts';
import { processingLevels } from '../pds4/context.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { facts, type Fact } from './blocks.ts';
import { contentFigures, searchBox } from './contents.ts';
import { doiLink, joined } from './inline.ts';
import type { LoadedProduct } from './loaded.ts';
import { observationFacts } from './observation.ts';
import type { Page } from './page.ts';
import { browsePictures } from './previews/browse-pictures.ts';
import { prose } from './prose.ts';
import {
  component,
  fold,
  markup,
  section,
  type Block,
  type Optional,
  type Section,
} from './view.ts';

export interface ThumbnailProps {
  src: string;
}

const thumbnailBlock = component<ThumbnailProps>('components/Thumbnail');
const LEAD_LENGTH = 500;

/** A description that leads a page. A long one is folded, so that the facts stay in sight. */
export function abstract(text: string): Optional<Block>[] {
  if (text.length < LEAD_LENGTH * 1.5) return [markup(prose(text))];
  const start = text.slice(0, LEAD_LENGTH);
  const paragraphEnd = start.lastIndexOf('\n\n');
  const sentence = [...start.matchAll(/[a-z)]{3}\.(?=\s+\p{Lu})/gu)].at(-1);
  const sentenceEnd = sentence ? sentence.index + sentence[0].length : start.search(/\s\S*$/);
  const cut = paragraphEnd > 100 ? paragraphEnd : sentenceEnd;
  if (cut <= 0) return [markup(prose(text))];
  const rest = text.slice(cut).replace(/^ *\n*/, '');
  return [
    markup(prose(text.slice(0, cut))),
    fold('The rest of the description', [markup(prose(rest))]),
  ];
}

/** The breadcrumbs name the product's home, so it is repeated only beside others. */
function membership(page: Page, { parents, crumbs }: ProductInput): Optional<Fact> {
  const isSaid = parents.every(({ id }) => id === crumbs.at(-1)?.id);
  return (
    !isSaid && { name: 'Member of', value: joined(parents.map((parent) => page.link(parent))) }
  );
}

/** What a product is, when, and of what. */
export function leadSection(
  page: Page,
  input: ProductInput,
  product: LoadedProduct,
): Section | undefined {
  const { container, namedBy, self } = input;
  const { label, citation, description, data } = product;
  const addresses = container && [
    page.link({ page: self.page, title: 'This version' }),
    page.link({ page: container.latestPage, title: 'Always the latest version' }),
  ];
  const hasContents = !!container && container.summary.classes.length > 0;
  return section('lead', '', [
    data?.thumbnail && thumbnailBlock({ src: page.href(data.thumbnail) }),
    ...abstract(description),
    container && container.summary.count > 0 && contentFigures(container.summary),
    facts([
      ...observationFacts(page, input, label),
      { name: 'Processing level', value: joined([...new Set(processingLevels(label))]) },
      { name: 'DOI', value: doiLink(citation.doi) },
      membership(page, input),
      namedBy?.page && {
        name: 'Named by',
        value: page.link({ page: namedBy.page, title: counted(namedBy.count, 'product') }),
      },
      addresses && { name: 'Permanent address', value: joined(addresses, ' · ') },
    ]),
    hasContents &&
      searchBox(page, self.class === 'Product_Bundle' ? 'bundle' : 'collection', { in: self.id }),
  ]);
}

/** The images of the browse products that depict it. */
export function browseSection(page: Page, input: ProductInput): Section | undefined {
  return section('browse', 'Quick look', [browsePictures(page, input.browseImages)]);
}
