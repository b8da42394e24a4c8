import { counted } from '../markup/quantities.ts';
import { processingLevels, timeSpan } from '../pds4/context.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { facts, type Fact } from './blocks.ts';
import { contentFigures, searchBox } from './contents.ts';
import { doiLink, joined } from './inline.ts';
import type { LoadedProduct } from './loaded.ts';
import { subjectFacts, timeFact } from './observation.ts';
import type { Page } from './page.ts';
import { browsePictures } from './previews/browse-pictures.ts';
import { prose } from './prose.ts';
import { dayRange } from './time-text.ts';
import {
  component,
  fold,
  folded,
  markup,
  presentBlocks,
  section,
  type Anchor,
  type Block,
  type Optional,
  type Section,
} from './view.ts';

export interface ThumbnailProps {
  src: string;
  href: string;
  /** The browse product, where the image is not the product's own. */
  source: Anchor | undefined;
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

/** A browse image, which the team chose, or else a small copy of the preview below. */
function thumbnail(page: Page, input: ProductInput, { data }: LoadedProduct): Optional<Block> {
  const [first] = input.browseImages;
  const src = first?.pictures[0] && page.href(first.pictures[0]);
  if (src) return thumbnailBlock({ src, href: src, source: page.anchor(first.link) });
  return (
    data?.thumbnail &&
    thumbnailBlock({ src: page.href(data.thumbnail), href: '#data', source: undefined })
  );
}

/** What a product is, when, and of what. */
export function leadSection(page: Page, input: ProductInput, product: LoadedProduct): Section {
  const { container, namedBy, self } = input;
  const { label, citation, description } = product;
  const addresses = container && [
    page.link({ page: self.page, title: 'This version' }),
    page.link({ page: container.latestPage, title: 'Always the latest version' }),
  ];
  const hasContents = !!container && container.summary.classes.length > 0;
  const isTimeSaid = !!container && dayRange(container.summary) === dayRange(timeSpan(label));
  const blocks = presentBlocks([
    thumbnail(page, input, product),
    ...abstract(description),
    container && container.summary.count > 0 && contentFigures(container.summary),
    facts([
      !isTimeSaid && timeFact(label),
      ...subjectFacts(page, input, label),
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
  return { id: 'lead', heading: '', blocks };
}

/** The images of the browse products that depict it, where the lead has not shown them all. */
export function browseSection(
  page: Page,
  { browseImages }: ProductInput,
  { data }: LoadedProduct,
): Section | undefined {
  if (browseImages.flatMap(({ pictures }) => pictures).length < 2) return undefined;
  const whole = section('browse', 'Browse images', [browsePictures(page, browseImages)]);
  return data?.image ? folded(whole) : whole;
}
