import { setImmediate } from 'node:timers/promises';
import { dataAddress, EXPORTS, fromRoot, graphExport } from '../addresses/links.ts';
import { download, SUBJECTS } from '../addresses/pages.ts';
import { allContents } from '../catalogue/hierarchy.ts';
import { isContainer } from '../catalogue/model.ts';
import { presentFiles, shownPath } from '../catalogue/products.ts';
import { linksInPlace } from '../customise/site.ts';
import { DOWNLOADS, writeDownloads } from '../exports/downloads.ts';
import { writeGraphml } from '../exports/graphml.ts';
import { productRecord, writeLinks } from '../exports/jsonl.ts';
import { sitemapFiles } from '../exports/sitemap.ts';
import type { Finding } from '../findings/finding.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import type { SitePlan } from './plan-site.ts';

/** Files that are written together, on the main thread. */
export interface PlannedExport {
  addresses: string[];
  write(writer: SiteWriter): void;
}

const streamed = (
  address: string,
  produce: Parameters<SiteWriter['stream']>[1],
): PlannedExport => ({
  addresses: [address],
  write: (writer) => writer.stream(address, produce),
});

function plannedDownloads({ planner, settings }: SitePlan): PlannedExport[] {
  const { catalogue, site } = planner;
  const urlOf = (root: number, path: string): string => {
    const address = fromRoot(site.baseUrl ?? '', dataAddress(site.dataBases, root, path) ?? '');
    return site.dataBases && /^https?:/.test(address) ? address : shownPath(site, root, path);
  };
  const options = { indexFields: settings.indexFields ?? [], urlOf };
  return catalogue.products.filter(isContainer).map((container) => {
    const path = (suffix: string): string => download(planner.stem(container), suffix);
    const write = (writer: SiteWriter): void => {
      const contents = allContents(container);
      writer.stream(path(DOWNLOADS.index), (index) =>
        writer.stream(path(DOWNLOADS.manifest), (manifest) =>
          writer.stream(path(DOWNLOADS.urls), (urls) =>
            writeDownloads(catalogue, container, contents, options, { index, manifest, urls }),
          ),
        ),
      );
    };
    return { addresses: Object.values(DOWNLOADS).map(path), write };
  });
}

/** The exports and downloads, but for the findings, which are only known at the end. */
export function plannedExports(plan: SitePlan): PlannedExport[] {
  const { planner, settings } = plan;
  const { catalogue, site } = planner;
  const linkedFiles = streamed(EXPORTS.linkedFiles, (write) => {
    for (const product of catalogue.products)
      write(`${JSON.stringify([product.root, ...presentFiles(product)])}\n`);
  });
  return [
    streamed(EXPORTS.products, (write) => {
      for (const product of catalogue.products)
        write(`${JSON.stringify({ ...productRecord(product), page: planner.pageOf(product) })}\n`);
    }),
    streamed(EXPORTS.links, (write) => writeLinks(catalogue, write)),
    streamed(graphExport(site.chunks > 0), (write) => writeGraphml(catalogue, write)),
    ...plannedDownloads(plan),
    ...(linksInPlace(settings) ? [linkedFiles] : []),
  ];
}

function writeSitemaps({ planner, texts }: SitePlan, writer: SiteWriter): void {
  const { baseUrl } = planner.site;
  if (!baseUrl) return;
  const plain = planner.catalogue.products.filter((product) => !planner.isPacked(product));
  const pages = ['', SUBJECTS].concat(
    texts.map(({ path }) => path),
    plain.map((product) => planner.pageOf(product)),
    planner.subjects().map((subject) => planner.subjectPage(subject)),
  );
  for (const [path, content] of sitemapFiles(baseUrl, pages)) writer.write(path, content);
}

/** Between two exports the workers get their next tasks. */
export async function writeExports(
  plan: SitePlan,
  writer: SiteWriter,
  signal: AbortSignal,
): Promise<void> {
  for (const planned of plannedExports(plan)) {
    await setImmediate();
    signal.throwIfAborted();
    planned.write(writer);
  }
  writeSitemaps(plan, writer);
}

export function writeFindings(findings: Finding[], writer: SiteWriter): void {
  writer.stream(EXPORTS.findings, (write) => {
    for (const finding of findings) write(`${JSON.stringify(finding)}\n`);
  });
}
