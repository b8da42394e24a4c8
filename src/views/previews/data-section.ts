import { dataAddress } from '../../addresses/links.ts';
import { exploreTarget, type ExploreTarget } from '../../explorer/target.ts';
import type { Finding } from '../../findings/finding.ts';
import type { Markup } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import type { ProductInput } from '../../plan/inputs.ts';
import type { ObjectPreview, Preview } from '../../previews/model.ts';
import { objectDetails, type ArrayStructure } from '../../previews/object-details.ts';
import { isWholeFile, MOST_PREVIEWED, type Part } from '../../previews/parts.ts';
import type { FieldRow } from '../../previews/tables/field-list.ts';
import type { ProductFile } from '../files.ts';
import type { Page } from '../page.ts';
import { prose } from '../prose.ts';
import { component, fold, presentBlocks, section, type Section } from '../view.ts';

export interface PartPreview extends Omit<ObjectPreview, 'image'> {
  /** Of its image, from the site's root. */
  address?: string;
}

export interface DataPart {
  section: Section | undefined;
  /** The product's first picture and its small copy, from the site's root, if one was decoded. */
  image: string | undefined;
  thumbnail: string | undefined;
  findings: Finding[];
}

export interface PartProps {
  title: string;
  /** The object's kind and sizes. A whole file has none. */
  facts: string[] | undefined;
  fileName: string;
  fileHref: string | undefined;
  description: Markup | undefined;
  foldsDescription: boolean;
  explore: ExploreTarget | undefined;
  preview: Preview | undefined;
  /** The address of the preview's image, and what it shows. */
  src: string | undefined;
  alt: string;
  notices: string[];
  fields: FieldRow[];
  array: ArrayStructure | undefined;
}

/** A document may have a file for each of its figures, so the rest are folded. */
const OPEN_DOCUMENT_FILES = 4;
/** A longer description would push the preview out of sight. */
const LONGEST_OPEN_DESCRIPTION = 300;

const partBlock = component<PartProps>('components/previews/Part');

/** `previews` are those of the first parts. `lead` is the description that opens the page. */
export function dataSection(
  page: Page,
  input: ProductInput,
  parts: Part<ProductFile>[],
  previews: PartPreview[],
  lead: string,
): Section | undefined {
  let objects = 0;
  const blocks = parts.map((part, index) => {
    const { file, element } = part;
    const { preview, address, notices = [] } = previews[index] ?? {};
    const details = isWholeFile(part) ? undefined : objectDetails(element);
    // The list of files says all that there is to say of a whole file with nothing to show.
    if (!details && (index >= previews.length || !file.onDisk)) return undefined;
    const dataPath = file.relative && dataAddress(page.site.dataBases, input.root, file.relative);
    const fileHref = dataPath ? page.href(dataPath) : undefined;
    const isLastPreviewed = index === previews.length - 1 && parts.length > MOST_PREVIEWED;
    const limit = `Only the first ${MOST_PREVIEWED} objects have a preview.`;
    const isNamed = details && details.title !== details.kind;
    return partBlock({
      title: details?.title ?? file.name,
      facts: isNamed ? [details.kind, ...details.facts] : details?.facts,
      fileName: file.name,
      fileHref,
      description: details && details.description !== lead ? prose(details.description) : undefined,
      foldsDescription: !!preview && (details?.description.length ?? 0) > LONGEST_OPEN_DESCRIPTION,
      explore: details && exploreTarget(element, objects++, fileHref),
      preview,
      src: address && page.href(address),
      alt: isNamed ? details.title : input.self.title,
      notices: isLastPreviewed ? [...notices, limit] : notices,
      fields: details?.fields ?? [],
      array: details?.array,
    });
  });
  if (input.self.class !== 'Product_Document') return section('data', 'Data', blocks);
  const shown = presentBlocks(blocks);
  const rest = shown.slice(OPEN_DOCUMENT_FILES);
  const folded = fold(counted(rest.length, 'more file'), rest);
  return section('data', 'Preview', [...shown.slice(0, OPEN_DOCUMENT_FILES), folded]);
}
