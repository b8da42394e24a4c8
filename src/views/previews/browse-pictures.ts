import type { Link } from '../../plan/inputs.ts';
import type { Page } from '../page.ts';
import { component, type Block } from '../view.ts';

export interface BrowsePicturesProps {
  pictures: { src: string; title: string; href: string }[];
}

const picturesBlock = component<BrowsePicturesProps>('components/previews/BrowsePictures');

/** The images of the browse products that depict a product, by their addresses from the root. */
export function browsePictures(
  page: Page,
  browse: { link: Pick<Link, 'page' | 'title'>; pictures: string[] }[],
): Block | undefined {
  const pictures = browse.flatMap(({ link, pictures: addresses }) =>
    addresses.map((address) => ({
      src: page.href(address),
      title: link.title,
      href: page.href(link.page),
    })),
  );
  return pictures.length > 0 ? picturesBlock({ pictures }) : undefined;
}
