import { viewerAddress } from '../addresses/links.ts';
import { productPage, stemOf, subjectPage, subjectStem } from '../addresses/pages.ts';
import {
  isContainer,
  isLatest,
  type Catalogue,
  type Product,
  type Subject,
} from '../catalogue/model.ts';
import type { LinkedList } from '../exports/jats/linked-lists.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { coverage, type Period } from '../pds4/times.ts';
import type { LabelPlace, Link, Site } from './inputs.ts';
import type { PagedList } from './paged-list.ts';

/** What the settings add, by LID or LIDVID in lower case. */
export interface Additions {
  introductions: Map<string, string>;
  publicationLists: Map<string, LinkedList[]>;
}

export const staysPlain = (product: Product): boolean =>
  isContainer(product) || product.class === 'Product_Document';

export const placeOf = ({ root, label, stamp }: Product): LabelPlace => ({ root, label, stamp });

/** Many collections are titled like their bundle, and then ": Raw data". Below it, that end is enough. */
function withoutPrefix(title: string, above = ''): string {
  const [, start = '', end = ''] = /^(.+)(?::| -| \u2013) +(\S.*)$/.exec(title.slice(0, 500)) ?? [];
  return start && above.startsWith(start) ? end : title;
}

/** What the inputs of all pages draw on. */
export class Planner {
  readonly catalogue: Catalogue;
  readonly site: Site;
  readonly additions: Additions = {
    introductions: new Map(),
    publicationLists: new Map(),
  };
  /** The lists that pages planned so far link to, and whose own pages are still to plan, by directory. */
  readonly lists = new Map<string, PagedList>();
  readonly subjectsByLid = new Map<string, Subject>();
  private readonly stems: (string | undefined)[];
  private readonly subjectPages = new Map<Subject, string>();
  private readonly periods: Float64Array;

  constructor(catalogue: Catalogue, site: Site) {
    this.catalogue = catalogue;
    this.site = site;
    this.stems = new Array<string | undefined>(catalogue.products.length);
    this.periods = new Float64Array(catalogue.products.length * 2).fill(Infinity);
    for (const subject of catalogue.subjects.values())
      this.subjectPages.set(subject, subjectPage(subjectStem(subject)));
    for (const [{ lid }, subject] of catalogue.subjects) {
      const rival = this.subjectsByLid.get(lid);
      if (lid && (!rival || rival.products.length < subject.products.length))
        this.subjectsByLid.set(lid, subject);
    }
  }

  stem(product: Product): string {
    return (this.stems[product.index] ??= stemOf(product));
  }

  isPacked(product: Product): boolean {
    return this.site.chunks > 0 && !staysPlain(product);
  }

  pageOf(product: Product): string {
    const path = productPage(this.stem(product));
    return this.isPacked(product) ? viewerAddress(path) : path;
  }

  readonly link = (product: Product): Link => {
    const title = product.title || product.lid;
    const link = { page: this.pageOf(product), title, id: lidvidOf(product), class: product.class };
    if (!isContainer(product)) return link;
    const short = withoutPrefix(title, product.home?.title);
    return { ...link, treeTitle: isLatest(product) ? short : `${short} (${product.vid})` };
  };

  subjects(): Subject[] {
    return [...this.subjectPages.keys()];
  }

  subjectPage(subject: Subject | undefined): string {
    return (subject && this.subjectPages.get(subject)) ?? '';
  }

  period(product: Product): Period | undefined {
    const at = product.index * 2;
    if (this.periods[at] === Infinity) {
      const period = coverage(product.start, product.stop);
      this.periods[at] = period?.from ?? NaN;
      this.periods[at + 1] = period?.to ?? NaN;
    }
    const from = this.periods[at] ?? NaN;
    return Number.isNaN(from) ? undefined : { from, to: this.periods[at + 1] ?? from };
  }
}

/**
 * Works something out once for each key, or once for the whole site where there is no key. The
 * results last as long as their planner.
 */
export function remembered<Key, Result>(
  compute: (planner: Planner, key: Key) => Result,
): (planner: Planner, key: Key) => Result {
  const byPlanner = new WeakMap<Planner, Map<Key, Result>>();
  return (planner, key) => {
    const results = byPlanner.get(planner) ?? new Map<Key, Result>();
    if (!results.has(key)) byPlanner.set(planner, results.set(key, compute(planner, key)));
    return results.get(key) as Result;
  };
}
