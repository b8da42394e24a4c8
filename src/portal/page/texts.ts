import { parse } from 'node:path';
import { goAddress } from '../../addresses/links.ts';
import { pagePaths } from '../../customise/additions.ts';
import { writeCustomAsset } from '../../customise/assets.ts';
import type { WriteFile } from '../../output/output.ts';
import type { Site, TextInput } from '../../plan/inputs.ts';
import { readNamedFile } from '../../settings/named-files.ts';
import type { Settings } from '../../settings/schema.ts';

/** The extra pages of the settings. They belong to the portal, and every site links to them. */
export async function textsOf(
  settings: Settings,
  write: WriteFile,
  addressOf: (ref: string) => string,
): Promise<TextInput[]> {
  const { pages = [] } = settings;
  if (pages.length === 0) return [];
  const { renderMarkdown } = await import('../../markdown/render.ts');
  const paths = pagePaths(settings);
  return pages.map(({ file, title }) => {
    const page = renderMarkdown(file, {
      identifier: addressOf,
      file: (path) => paths.get(path),
      read: readNamedFile,
      image: (name, bytes) => writeCustomAsset(name, bytes, write),
    });
    return {
      kind: 'text',
      path: paths.get(file) ?? '',
      title: title ?? page.title ?? parse(file).name,
      content: page.content,
    };
  });
}

/** The links that the settings add to every header, from the portal's root. */
export async function navigationOf(settings: Settings): Promise<Site['navigation']> {
  const texts = await textsOf(settings, () => {}, goAddress);
  return [
    ...texts.map(({ title, path }) => ({ text: title, url: path })),
    ...(settings.links ?? []),
  ];
}
