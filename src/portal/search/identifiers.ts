import { compareVids, lidPrefix, parseIdentifier } from '../../pds4/identifiers.ts';
import { findIdentifier, unwrap } from '../../search/keywords/identifier.ts';
import type { RoutingIndex } from './routing-index.ts';

export interface Located {
  site: number;
  /** Its number in that site. */
  product: number;
  vid: string;
  /** From the portal's root. */
  page: string;
}

/** The sites that may hold an identifier as it was pasted, or any that starts so. */
export async function sitesForIdentifier(index: RoutingIndex, typed: string): Promise<number[]> {
  const spellings = new Set([typed.trim(), unwrap(typed), unwrap(typed.replace(/[.:\s]+$/, ''))]);
  const routes = await Promise.all(
    [...spellings].map((spelling) => {
      const lid = parseIdentifier(spelling).lid.toLowerCase().replace(/\.$/, '');
      return index.route('lid', lid, true);
    }),
  );
  return [...new Set(routes.flatMap((sites) => [...sites]))].sort((a, b) => a - b);
}

/** The version that an identifier means in the whole portal, or else the versions that there are. */
export async function locate(
  index: RoutingIndex,
  id: string,
): Promise<{ product: Located | undefined; versions: Located[] }> {
  const answers = await Promise.all(
    (await sitesForIdentifier(index, id)).map(async (site) => {
      const store = await index.storeOf(site);
      const located = async (product: number): Promise<Located> => {
        const { vid, page } = await store.rowOf(product);
        return { site, product, vid, page: index.baseOf(site) + page };
      };
      const { product, versions } = await findIdentifier(store, id);
      const isMeant = product !== undefined;
      return { isMeant, found: await Promise.all((isMeant ? [product] : versions).map(located)) };
    }),
  );
  // Of copies in several sites, that in the identifier's own bundle comes last, and so wins.
  const home = `${lidPrefix(unwrap(id), 4).toLowerCase().replaceAll(':', '-')}/`;
  const isAtHome = ({ page }: Located): number => Number(page.startsWith(home));
  const ordered = (isMeant: boolean): Located[] =>
    answers
      .flatMap((answer) => (answer.isMeant === isMeant ? answer.found : []))
      .sort((a, b) => compareVids(a.vid, b.vid) || isAtHome(a) - isAtHome(b));
  return { product: ordered(true).at(-1), versions: ordered(false) };
}
