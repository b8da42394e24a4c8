// The earlier form of previews/planned.ts, until its caller moves.
import { previewImage } from '../addresses/pages.ts';
import type { LabelPlace, Picture } from '../plan/inputs.ts';
import { sharedPictures, thumbnailAddress } from '../previews/planned.ts';
import type { Environment } from '../views/page.ts';
import { locateFiles, readLabel } from './load-label.ts';

export function makePictures(
  environment: Environment,
  place: LabelPlace,
  stem: string,
): Promise<{ pictures: Picture[] }> {
  const label = readLabel(environment.files, place)?.label;
  const suffixes = label && sharedPictures(label, locateFiles(environment.files, place, label));
  const thumbnail = thumbnailAddress(stem);
  const pictures = (suffixes ?? []).map((name) => ({
    name,
    image: previewImage(stem, name),
    thumbnail,
  }));
  return Promise.resolve({ pictures });
}
