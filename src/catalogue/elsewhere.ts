import { identifierKey, lidvidOf, parseIdentifier, vidKey } from '../pds4/identifiers.ts';

/** A product in another site of the same portal. */
export interface ForeignProduct {
  /** From this site's root. */
  page: string;
  title: string;
  /** The LIDVID. */
  id: string;
  class: string;
  start: string;
}

/** The products of one other site that refer to one of ours with one reference type. */
export interface ForeignReferrers {
  type: string;
  siteTitle: string;
  count: number;
  /** All of them, unless there is `more`. */
  first: ForeignProduct[];
  /** The other site's list of them all, from this site's root. */
  more: string | undefined;
}

/** As plain data, so that its digest tells whether a site must be built again. */
export interface ForeignLinks {
  /** The versions, oldest first, of each LID that this site names and others hold. In lower case. */
  named: [lid: string, versions: ForeignProduct[]][];
  /** The other sites' bundles that this site's references lead into, in lower case. */
  bundles: string[];
  /** Both by the `identifierKey` of one of this site's LIDVIDs. */
  referrers: [key: string, groups: ForeignReferrers[]][];
  listers: [key: string, containers: ForeignProduct[]][];
}

type Versioned = { lid: string; vid: string };

const NONE: never[] = [];

/**
 * What the other sites of a portal have to do with this one. Their products never join the
 * catalogue: a reference that resolves to nothing here is looked up in this as well.
 */
export class Elsewhere {
  private readonly named: Map<string, ForeignProduct[]>;
  private readonly bundles: Set<string>;
  private readonly referrers: Map<string, ForeignReferrers[]>;
  private readonly listers: Map<string, ForeignProduct[]>;

  constructor(links: ForeignLinks) {
    this.named = new Map(links.named);
    this.bundles = new Set(links.bundles);
    this.referrers = new Map(links.referrers);
    this.listers = new Map(links.listers);
  }

  /** The versions of the LID in a reference, oldest first. */
  versionsOf(ref: string): ForeignProduct[] {
    return this.named.get(parseIdentifier(ref).lid.toLowerCase()) ?? NONE;
  }

  /** A LIDVID means exactly that version, and a bare LID the highest one. */
  resolve(ref: string): ForeignProduct | undefined {
    const { vid } = parseIdentifier(ref);
    const versions = this.versionsOf(ref);
    if (vid === undefined) return versions.at(-1);
    return versions.find(({ id }) => vidKey(parseIdentifier(id).vid ?? '') === vidKey(vid));
  }

  hasBundle(lid: string): boolean {
    return this.bundles.has(lid.toLowerCase());
  }

  referrersOf(product: Versioned): ForeignReferrers[] {
    if (this.referrers.size === 0) return NONE;
    return this.referrers.get(identifierKey(lidvidOf(product))) ?? NONE;
  }

  /** The newest version of each bundle or collection that lists a product as a member. */
  listersOf(product: Versioned): ForeignProduct[] {
    if (this.listers.size === 0) return NONE;
    return this.listers.get(identifierKey(lidvidOf(product))) ?? NONE;
  }
}
