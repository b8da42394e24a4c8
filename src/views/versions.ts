import type { Markup } from '../markup/html.ts';
import { counted, formatCount, shorten } from '../markup/quantities.ts';
import { qualifiedName, valueOf, type Element } from '../pds4/element.ts';
import type { ContainerInput, Link, ProductInput } from '../plan/inputs.ts';
import type { LoadedProduct } from './loaded.ts';
import { paragraph, subheading } from './blocks.ts';
import { historyBlock } from './identification.ts';
import { versionOf } from './identifiers.ts';
import { listStart } from './lists.ts';
import type { Page } from './page.ts';
import { component, folded, section, type Block, type Optional, type Section } from './view.ts';

export interface ChangesProps {
  versions: { before: string; after: string };
  /** A value is `undefined` in the version that lacks it. */
  changes: { path: string; before: string | undefined; after: string | undefined }[];
}

const changesTable = component<ChangesProps>('components/Changes');

const CHANGES_SHOWN = 200;

/** Each value by its path. Repeated classes go by their name, so one inserted shifts no other. */
function valuesByPath(parent: Element, path = '', found = new Map<string, string>()): typeof found {
  const taken = new Map<string, number>();
  for (const element of parent.children) {
    if (element.name === 'Modification_History') continue;
    const own = element.children.find(({ name }) => name === 'name');
    const isRepeated = /^(Field_|Group_|Observing_System_Component|Target_)/.test(element.name);
    const name = qualifiedName(element) + (own && isRepeated ? ` “${valueOf(own)}”` : '');
    const count = (taken.get(name) ?? 0) + 1;
    taken.set(name, count);
    const here = `${path}${name}${count > 1 ? ` (${count})` : ''}`;
    const attributes = Object.values(element.attributes ?? {}).join(' ');
    if (element.children.length > 0) valuesByPath(element, `${here} / `, found);
    else found.set(here, `${valueOf(element)} ${attributes}`.trim());
  }
  return found;
}

const versionLink = (page: Page, link: Link): Markup =>
  page.link({ page: link.page, title: `version ${versionOf(link)}` });

function valueChanges(
  page: Page,
  input: ProductInput,
  { label, previous }: LoadedProduct,
): Optional<Block>[] {
  const since = input.versions[input.versions.findIndex(({ id }) => id === input.self.id) - 1];
  if (!previous || !since) return [];
  const [before, after] = [valuesByPath(previous), valuesByPath(label)];
  const changed = [...new Set([...after.keys(), ...before.keys()])].filter(
    (path) => before.get(path) !== after.get(path),
  );
  const cell = (text: string | undefined): string | undefined => text && shorten(text, 1000);
  const changes = changed
    .slice(0, CHANGES_SHOWN)
    .map((path) => ({ path, before: cell(before.get(path)), after: cell(after.get(path)) }));
  const omitted = changed.length - changes.length;
  return [
    subheading(['Label values changed since ', versionLink(page, since)]),
    changesTable({ versions: { before: versionOf(since), after: versionOf(input.self) }, changes }),
    omitted > 0 && paragraph(`${counted(omitted, 'more value')} changed.`, 'muted'),
  ];
}

function memberChanges(page: Page, changes: ContainerInput['changes']): Block[] {
  if (!changes) return [];
  const { since, added, updated, removed } = changes;
  const lists = Object.entries({ Added: added, Updated: updated, Removed: removed })
    .filter(([, list]) => list.count > 0)
    .flatMap(([name, list]) => [
      subheading(`${name}: ${formatCount(list.count)}`, 4),
      ...listStart(page, list),
    ]);
  const heading = subheading(['Members changed since ', versionLink(page, since)]);
  return [heading, ...(lists.length > 0 ? lists : [paragraph('None.')])];
}

export function versionsSection(
  page: Page,
  input: ProductInput,
  product: LoadedProduct,
): Section | undefined {
  return folded(
    section('history', 'History', [
      historyBlock(product.label),
      ...memberChanges(page, input.container?.changes),
      ...valueChanges(page, input, product),
    ]),
  );
}
