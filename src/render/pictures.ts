import { previewImage } from '../addresses/pages.ts';
import { finding, type Finding } from '../findings/finding.ts';
import { shownPath } from '../catalogue/products.ts';
import { objectKind } from '../data/description.ts';
import { value } from '../pds4/element.ts';
import type { LabelPlace, Picture } from '../plan/inputs.ts';
import { isBrowse } from '../plan/relations.ts';
import { makePicture } from '../previews/pictures/picture.ts';
import { previewObject } from '../previews/preview-object.ts';
import { locateFiles, readLabel } from '../views/files.ts';
import type { Environment } from '../views/page.ts';

/** A product's images in a form that browsers show. Other products' pages use them too. */
export async function makePictures(
  environment: Environment,
  place: LabelPlace,
  stem: string,
): Promise<{ pictures: Picture[]; findings: Finding[] }> {
  const pictures: Picture[] = [];
  const findings: Finding[] = [];
  const label = readLabel(environment.files, place)?.label;
  if (!label) return { pictures, findings };
  const save = (suffix: string, bytes: Uint8Array): string => {
    const path = previewImage(stem, `p${pictures.length + 1}-${suffix}`);
    environment.write(path, bytes);
    return path;
  };

  for (const file of locateFiles(environment.files, place, label)) {
    const { name, onDisk, objects } = file;
    const encoded = objects.find((object) => object.name === 'Encoded_Image');
    const array = objects.find((object) => objectKind(object) === 'array');
    if (encoded) {
      const made = onDisk
        ? await makePicture(onDisk, value(encoded, 'encoding_standard_id'))
        : { reason: 'The image is not in this copy of the archive.', fault: false };
      if ('reason' in made) {
        pictures.push({ name, reason: made.reason });
        const path = shownPath(environment.site, place.root, place.label);
        if (made.fault)
          findings.push(finding('preview-failed', path, encoded.line, `${name}: ${made.reason}`));
        continue;
      }
      const image = save(`image.${made.extension}`, made.image);
      const thumbnail = save(`thumb.${made.thumbnailExtension}`, made.thumbnail);
      pictures.push({ name, image, thumbnail, width: made.width, height: made.height });
    } else if (array && isBrowse({ class: label.name })) {
      const saved: string[] = [];
      const preview = await previewObject(label, file, array, (suffix, bytes) => {
        saved.push(save(suffix, bytes));
        return saved.at(-1) ?? '';
      });
      const image = saved.find((path) => path !== preview?.thumbnail) ?? preview?.thumbnail;
      if (image)
        pictures.push({ name, image, thumbnail: preview?.thumbnail ?? image, isArray: true });
    }
  }
  return { pictures, findings };
}
