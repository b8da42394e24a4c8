import { previewImage } from '../addresses/pages.ts';
import { html, type Content } from '../markup/html.ts';
import type { Element } from '../pds4/element.ts';
import type { Link, Picture, ProductInput } from '../plan/inputs.ts';
import type { ObjectPreview, PreviewProblem, SaveImage } from '../previews/contract.ts';
import { objectDetails } from '../previews/object-details.ts';
import { previewObject, previewText } from '../previews/preview-object.ts';
import type { ProductFile } from './files.ts';
import type { Page } from './page.ts';
import { prose } from './prose.ts';
import { markup, section, type Block, type PictureView, type Section } from './view.ts';

/** Labels with thousands of objects exist. All are described, and this many previewed. */
const OBJECTS_PREVIEWED = 100;

export interface DataPart {
  section: Section | undefined;
  /** From the site's root. */
  thumbnail: string | undefined;
  problems: PreviewProblem[];
}

/** Each data object as the label describes it, with a look inside. */
export async function dataPart(
  page: Page,
  input: ProductInput,
  label: Element,
  files: ProductFile[],
  lead: string,
): Promise<DataPart> {
  const previews: ObjectPreview[] = [];
  const parts: Content[] = [];
  let count = 0;
  for (const file of files) {
    for (const object of file.objects) {
      const { title, kind, facts, description, structure } = objectDetails(object);
      const number = ++count;
      const save: SaveImage = (suffix, bytes) => {
        const path = previewImage(input.stem, `${number}-${suffix}`);
        page.environment.write(path, bytes);
        return page.href(path);
      };
      const isPreviewed = page.site.previews && number <= OBJECTS_PREVIEWED;
      const preview = isPreviewed ? await previewObject(label, file, object, save) : undefined;
      if (preview) previews.push(preview);
      const summary = [title === kind ? '' : kind, ...facts].filter(Boolean).join(' · ');
      parts.push(
        html`<h3>${title}</h3><p class="muted">${summary}${summary && ' · '}<code>${file.name}</code></p>${description !== lead && prose(description)}${preview?.content}${structure}`,
      );
    }
    const text = page.site.previews && file.objects.length === 0 ? previewText(file) : undefined;
    if (!text || ++count > OBJECTS_PREVIEWED) continue;
    previews.push(text);
    parts.push(html`<h3>${file.name}</h3>${text.content}`);
  }
  if (page.site.previews && count > OBJECTS_PREVIEWED)
    parts.push(
      html`<p class="notice">Only the first ${OBJECTS_PREVIEWED} objects have a preview.</p>`,
    );
  const heading = input.self.class === 'Product_Document' ? 'Text' : 'Data';
  return {
    section: section('data', heading, [markup(html`${parts}`)]),
    thumbnail: previews.find(({ thumbnail }) => thumbnail)?.thumbnail?.slice(page.root.length),
    problems: previews.flatMap(({ problem }) => problem ?? []),
  };
}

/** A product's own images, and those of the browse products that depict it. */
export function pictureBlocks(page: Page, input: ProductInput): Block[] {
  const shown: PictureView[] = [];
  const reasons: Content[] = [];
  const add = (
    { name, image, width, height, reason }: Picture,
    owner: Link,
    own: boolean,
  ): void => {
    const caption = own ? html`<code>${name}</code>` : html`Browse image: ${page.link(owner)}`;
    if (image) shown.push({ src: page.href(image), width, height, alt: owner.title, caption });
    else reasons.push(html`<p class="notice">${caption}. ${reason}</p>`);
  };
  for (const picture of input.pictures) if (!picture.isArray) add(picture, input.self, true);
  for (const { link, pictures } of input.browse) for (const one of pictures) add(one, link, false);
  const blocks = [markup(html`${reasons}`)];
  return shown.length > 0 ? [{ type: 'pictures', pictures: shown }, ...blocks] : blocks;
}
