import { previewImage } from '../addresses/pages.ts';
import { shownPath } from '../catalogue/products.ts';
import { finding } from '../findings/finding.ts';
import type { Element } from '../pds4/element.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { MOST_PREVIEWED, partsOf, type Part } from '../previews/parts.ts';
import { standInImage } from '../previews/pictures/encode.ts';
import { imageSuffix, picturedParts, sharedExtension } from '../previews/planned.ts';
import { thumbnailAddress } from '../previews/planned.ts';
import type { ProductFile } from '../views/files.ts';
import type { Environment, Page } from '../views/page.ts';
import { dataSection, type DataPart, type PartPreview } from '../views/previews/data-section.ts';
import { previewPart } from './preview-object.ts';

interface Previews {
  previews: PartPreview[];
  /** Both are addresses from the site's root. */
  thumbnail: string | undefined;
  image: string | undefined;
}

/** Previews one part at a time, and writes every image that the plan has promised. */
async function readPreviews(
  environment: Environment,
  stem: string,
  label: Element,
  parts: Part[],
): Promise<Previews> {
  const pictured = picturedParts(label, parts);
  const previews: PartPreview[] = [];
  let first: { address: string; thumbnail: Uint8Array } | undefined;
  for (const part of parts.slice(0, MOST_PREVIEWED)) {
    const { image, ...preview } = await previewPart(label, part);
    const promised = pictured.includes(part) && sharedExtension(label, part);
    const written = image ?? (promised && (await standInImage(promised)));
    if (!written) {
      previews.push(preview);
      continue;
    }
    const address = previewImage(stem, imageSuffix(part, written.extension));
    environment.write(address, written.bytes);
    previews.push({ ...preview, address });
    if (image && pictured.includes(part)) first ??= { address, thumbnail: image.thumbnail };
  }
  if (pictured.length === 0) return { previews, thumbnail: undefined, image: undefined };
  const thumbnail = thumbnailAddress(stem);
  environment.write(thumbnail, (first ?? (await standInImage('jpg'))).thumbnail);
  return { previews, thumbnail: first && thumbnail, image: first?.address };
}

/** Each data object as the label describes it, with a look inside. `lead` is the page's abstract. */
export async function dataPart(
  page: Page,
  input: ProductInput,
  label: Element,
  files: ProductFile[],
  lead: string,
): Promise<DataPart> {
  const parts = partsOf(files);
  const { previews, thumbnail, image } = page.site.previews
    ? await readPreviews(page.environment, input.stem, label, parts)
    : { previews: [] };
  const findings = previews
    .flatMap(({ problems }) => problems ?? [])
    .map(({ code, line, message }) =>
      finding(code, shownPath(page.site, input.root, input.label), line, message),
    );
  return { section: dataSection(page, input, parts, previews, lead), thumbnail, image, findings };
}
