import { html, type Content } from '../markup/html.ts';
import { counted, formatCount, shorten } from '../markup/quantities.ts';
import { qualifiedName, valueOf, type Element } from '../pds4/element.ts';
import type { ContainerInput, ProductInput } from '../plan/inputs.ts';
import type { LoadedProduct } from './loaded.ts';
import { historyBlock } from './identification.ts';
import { versionOf } from './identifiers.ts';
import { listStart } from './lists.ts';
import type { Page } from './page.ts';
import { markup, section, type Block, type Section } from './view.ts';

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

function valueChanges(
  page: Page,
  input: ProductInput,
  { label, previous }: LoadedProduct,
): Block | undefined {
  const since = input.versions[input.versions.findIndex(({ id }) => id === input.self.id) - 1];
  if (!previous || !since) return undefined;
  const [before, after] = [valuesByPath(previous), valuesByPath(label)];
  const changed = [...new Set([...after.keys(), ...before.keys()])].filter(
    (path) => before.get(path) !== after.get(path),
  );
  const cell = (text: string | undefined): Content =>
    text === undefined ? html`<span class="muted">none</span>` : shorten(text, 1000);
  const rows = changed
    .slice(0, CHANGES_SHOWN)
    .map(
      (path) =>
        html`<tr><th scope="row">${path}</th><td>${cell(before.get(path))}</td><td>${cell(after.get(path))}</td></tr>`,
    );
  const rest =
    changed.length > rows.length &&
    html`<p class="muted">${counted(changed.length - rows.length, 'more value')} changed.</p>`;
  const old = page.link({ page: since.page, title: `version ${versionOf(since)}` });
  return markup(
    html`<h3>Label values changed since ${old}</h3><table class="changes"><thead><tr><th scope="col">Value</th><th scope="col">In ${versionOf(since)}</th><th scope="col">In ${versionOf(input.self)}</th></tr></thead><tbody>${rows}</tbody></table>${rest}`,
  );
}

function memberChanges(page: Page, changes: ContainerInput['changes']): Block | undefined {
  if (!changes) return undefined;
  const { since, added, updated, removed } = changes;
  const lists = Object.entries({ Added: added, Updated: updated, Removed: removed })
    .filter(([, list]) => list.count > 0)
    .map(
      ([name, list]) => html`<h4>${name}: ${formatCount(list.count)}</h4>${listStart(page, list)}`,
    );
  const old = page.link({ page: since.page, title: `version ${versionOf(since)}` });
  return markup(
    html`<h3>Members changed since ${old}</h3>${lists.length > 0 ? lists : html`<p>None.</p>`}`,
  );
}

export function versionsSection(
  page: Page,
  input: ProductInput,
  product: LoadedProduct,
): Section | undefined {
  return section('history', 'History', [
    historyBlock(product.label),
    memberChanges(page, input.container?.changes),
    valueChanges(page, input, product),
  ]);
}
