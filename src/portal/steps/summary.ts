import { join } from 'node:path';
import { isBundle, isLatest, type Catalogue, type Subject } from '../../catalogue/model.ts';
import { sortedFindings } from '../../catalogue/products.ts';
import { append } from '../../collections.ts';
import { countBySeverity, type Severity } from '../../findings/finding.ts';
import { shorten } from '../../markup/quantities.ts';
import type { SiteWriter } from '../../output/site-writer.ts';
import { collapse } from '../../pds4/element.ts';
import { lastField, lidvidOf } from '../../pds4/identifiers.ts';
import { summariseContents } from '../../plan/contents.ts';
import type { Planner } from '../../plan/planner.ts';
import { readRecord } from '../run/files.ts';
import { siteNames, siteOut, type Plan } from '../run/plan.ts';

/** It is published with its site, so the portal always describes the site that is there. */
const SUMMARY = 'data/summary.json';
const DESCRIPTION_LENGTH = 300;

const SUBJECT_KINDS = ['investigation', 'instrument', 'target'] as const;
export type ListedKind = (typeof SUBJECT_KINDS)[number];

/** What the portal's home page says of one site. */
export interface SiteSummary {
  title: string;
  /** The LIDVID of the newest version of each of its bundles. */
  bundles: string[];
  description: string;
  /** Every LIDVID, bundles and collections included. */
  products: number;
  bytes: number;
  start: string;
  stop: string;
  subjects: { kind: ListedKind; name: string; lid: string; products: number }[];
  findings: Record<Severity, number>;
}

export type NamedSummary = SiteSummary & { name: string };

/** Twin instruments have one name, and are listed as one. */
function subjectsOf({ subjects }: Catalogue, kind: ListedKind): SiteSummary['subjects'] {
  const byName = new Map<string, Subject[]>();
  for (const subject of new Set(subjects.values())) {
    if (subject.kind === kind) append(byName, subject.name || lastField(subject.lid), subject);
  }
  return Array.from(byName, ([name, same]) => ({
    kind,
    name,
    lid: same[0]?.lid ?? '',
    products: new Set(same.flatMap(({ products }) => products)).size,
  }));
}

export function writeSummary(planner: Planner, writer: SiteWriter): void {
  const { catalogue, site } = planner;
  const bundles = catalogue.products.filter((product) => isBundle(product) && isLatest(product));
  const { bytes, start, stop } = summariseContents(planner, catalogue.products, true);
  const description = collapse(bundles[0]?.container?.citation.description ?? '');
  const summary: SiteSummary = {
    title: site.title,
    bundles: bundles.map(lidvidOf),
    description: shorten(description, DESCRIPTION_LENGTH),
    products: catalogue.products.length,
    bytes: catalogue.products.reduce((sum, { labelSize }) => sum + labelSize, bytes),
    start,
    stop,
    subjects: SUBJECT_KINDS.flatMap((kind) => subjectsOf(catalogue, kind)),
    findings: countBySeverity(sortedFindings(catalogue)),
  };
  writer.write(SUMMARY, `${JSON.stringify(summary)}\n`);
}

/** Of the sites that exist, whether this run built them or an earlier one. */
export function readSummaries(plan: Plan): NamedSummary[] {
  return siteNames(plan).flatMap((name) => {
    const summary = readRecord<SiteSummary>(join(siteOut(plan, name), SUMMARY));
    return summary ? [{ ...summary, name }] : [];
  });
}
