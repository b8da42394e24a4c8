import { parse } from 'node:path';
import { goAddress, outsideAddress } from '../addresses/links.ts';
import { extraPage } from '../addresses/pages.ts';
import { resolve } from '../catalogue/products.ts';
import { linkLists } from '../exports/jats/linked-lists.ts';
import { readJats } from '../exports/jats/read.ts';
import { html } from '../markup/html.ts';
import { UserError } from '../pds4/user-error.ts';
import { XmlError } from '../pds4/xml-limits.ts';
import type { TextInput } from '../plan/inputs.ts';
import type { Planner } from '../plan/planner.ts';
import { readNamedText } from '../settings/named-files.ts';
import type { Settings } from '../settings/schema.ts';
import { writeCustomAsset, type Customising } from './assets.ts';

export function pagePaths({ pages = [] }: Settings): Map<string, string> {
  const paths = new Map<string, string>();
  for (const { file, slug } of pages) {
    const name =
      slug ??
      (
        parse(file)
          .name.toLowerCase()
          .match(/[a-z0-9]+/g) ?? ['page']
      ).join('-');
    if ([...paths.values()].includes(extraPage(name)))
      throw new UserError(`Two pages are named "${name}". Give ${file} a slug of its own.`);
    paths.set(file, extraPage(name));
  }
  return paths;
}

function readPublications(file: string, text: string): ReturnType<typeof readJats> {
  try {
    const lists = readJats(text);
    if (lists.length === 0) throw new UserError(`${file} holds no JATS <ref-list>.`);
    return lists;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new UserError(`${file}:${error.line}: this is not well-formed XML: ${error.message}.`);
  }
}

/** Gives the planner the introductions and publications of the settings, and makes their pages. */
export async function readAdditions(
  planner: Planner,
  settings: Settings,
  customising: Customising,
): Promise<TextInput[]> {
  const { read, write, warn } = customising;
  const { pages = [], introductions = {}, publications = {} } = settings;
  const pageOf = (ref: string): string | undefined => {
    const product = resolve(planner.catalogue, ref);
    return product && planner.pageOf(product);
  };
  const outside = (ref: string): string | undefined =>
    outsideAddress(ref, planner.site.outsideLinks);
  const add = <Content>(
    to: Map<string, Content>,
    ref: string,
    file: string,
    content: Content,
  ): void => {
    if (resolve(planner.catalogue, ref)?.container) to.set(ref.trim().toLowerCase(), content);
    else warn(`${file} is not shown: the archive has no bundle or collection ${ref}.`);
  };
  for (const [lid, file] of Object.entries(publications)) {
    const lists = linkLists(
      readPublications(file, readNamedText(file, customising)),
      (ref) => pageOf(ref) ?? outside(ref),
    );
    add(planner.additions.publicationLists, lid, file, lists);
  }
  if (pages.length + Object.keys(introductions).length === 0) return [];

  const { renderMarkdown } = await import('../markdown/render.ts');
  const paths = pagePaths(settings);
  const links = {
    identifier: (ref: string) => pageOf(ref) ?? outside(ref) ?? goAddress(ref),
    file: (path: string) => paths.get(path),
    read,
    warn,
    image: (name: string, bytes: Buffer) => writeCustomAsset(name, bytes, write),
  };
  for (const [lid, file] of Object.entries(introductions)) {
    const { title, content } = renderMarkdown(file, links);
    const heading = title ? html`<h2>${title}</h2>`.markup : '';
    add(planner.additions.introductions, lid, file, heading + content);
  }
  return pages.map(({ file, title }) => {
    const page = renderMarkdown(file, links);
    return {
      kind: 'text',
      path: paths.get(file) ?? '',
      title: title ?? page.title ?? parse(file).name,
      content: page.content,
    };
  });
}
