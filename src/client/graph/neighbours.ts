import { outsideNode, productNode, type GraphNode } from '../../graph/model.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import { findIdentifier } from '../../search/keywords/identifier.ts';
import { MEMBERSHIP } from '../../search/store/format.ts';
import { relationWords } from '../../vocabulary/relations.ts';
import { openStore, siteRoot } from '../site-data.ts';
import type { Fan } from './fans.ts';

const HAS_MEMBER = 'Has member';

const textAt = (parent: ParentNode, selector: string): string =>
  parent.querySelector(selector)?.textContent ?? '';
const hrefOf = (link: Element | null): string | undefined =>
  link?.getAttribute('href') ?? undefined;

/** The bundle and collection of a LIDVID, which say more of a neighbour than its class. */
const placeOf = (id: string): string => id.replace(/::.*/, '').split(':').slice(3, 5).join(':');

export function centreOnPage(): GraphNode {
  const self = {
    page: undefined,
    title: textAt(document, 'h1'),
    id: textAt(document, '.identifier code'),
  };
  return productNode(self, textAt(document, '.kind b'), true);
}

/** One entry of `components/References.astro`. A reference by LID gives its LIDVID in the link. */
function nodeOf(entry: Element): GraphNode {
  const ref = textAt(entry, ':scope > code');
  const link = entry.querySelector<HTMLAnchorElement>(':scope > a:first-child');
  if (link) {
    const id = link.dataset.id ?? ref;
    return productNode({ page: hrefOf(link), title: link.text, id }, placeOf(id));
  }
  const caption = entry.querySelector('.absent') ? 'Absent from this copy' : 'Outside this archive';
  return outsideNode(ref, caption, hrefOf(entry.querySelector(':scope > code > a')));
}

function fanOf(term: Element): Fan {
  const entries: Element[] = [];
  for (let next = term.nextElementSibling; next?.nodeName === 'DD'; next = next.nextElementSibling)
    entries.push(next);
  const list = entries.at(-1)?.matches('.all') ? entries.pop() : undefined;
  return {
    label: relationWords(textAt(term, 'code')).forward,
    isIncoming: !!term.closest('.incoming'),
    count: list ? Number(list.textContent?.replace(/\D/g, '')) : entries.length,
    first: entries.map(nodeOf),
    all: hrefOf(list?.querySelector('a') ?? null) ?? '#references',
  };
}

/** The neighbours of the page's product, from its references and its breadcrumbs. */
export function fansOnPage(): Fan[] {
  const fans = [...document.querySelectorAll('.relations dt:not(.external)')].map(fanOf);
  const lister = document.querySelector<HTMLAnchorElement>('.breadcrumbs a[data-id]');
  if (!lister) return fans;
  const id = lister.dataset.id ?? '';
  const first = [productNode({ page: hrefOf(lister), title: lister.text, id }, placeOf(id))];
  return [{ label: HAS_MEMBER, isIncoming: true, count: 1, first, all: '#lead' }, ...fans];
}

/** The neighbours of any other product. They come from the search tables. */
export async function loadFans(node: GraphNode): Promise<Fan[]> {
  const store = await openStore();
  const { product } = await findIdentifier(store, node.id);
  if (product === undefined) return [];
  async function neighbour(other: number | string): Promise<GraphNode> {
    if (typeof other === 'string') return outsideNode(other, 'Not in this archive', undefined);
    const row = await store.rowOf(other);
    const id = lidvidOf(row);
    return productNode(
      { page: siteRoot() + row.page, title: row.title || row.lid, id },
      placeOf(id),
    );
  }
  const fans: Fan[] = [];
  for (const { type, isIncoming, count, first } of await store.relationsOf(product)) {
    const isMembership = type === MEMBERSHIP;
    fans.push({
      label: isMembership ? HAS_MEMBER : relationWords(type).forward,
      isIncoming,
      count,
      first: await Promise.all(first.map(neighbour)),
      all: `${node.href}#${isMembership ? (isIncoming ? 'lead' : 'members') : 'references'}`,
    });
  }
  return fans;
}
