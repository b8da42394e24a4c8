import { setImmediate } from 'node:timers/promises';
import { dataAddress, EXPORTS, fromRoot, graphExport } from '../addresses/links.ts';
import { download, SUBJECTS } from '../addresses/pages.ts';
import type { Finding } from '../findings/finding.ts';
import { allContents } from '../catalogue/hierarchy.ts';
import { isContainer } from '../catalogue/model.ts';
import { shownPath } from '../catalogue/products.ts';
import { DOWNLOADS, writeDownloads } from '../exports/downloads.ts';
import { writeGraphml } from '../exports/graphml.ts';
import { productRecord, writeLinks } from '../exports/jsonl.ts';
import { sitemapFiles } from '../exports/sitemap.ts';
import type { Planner } from '../plan/planner.ts';
import type { Settings } from '../settings/schema.ts';
import { linksInPlace } from '../customise/site.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import { presentFiles } from './write-pages.ts';

type Step = () => void;

function downloadSteps(planner: Planner, writer: SiteWriter, settings: Settings): Step[] {
  const { catalogue, site } = planner;
  const urlOf = (root: number, path: string): string => {
    const address = fromRoot(site.baseUrl ?? '', dataAddress(site.dataBases, root, path) ?? '');
    return site.dataBases && /^https?:/.test(address) ? address : shownPath(site, root, path);
  };
  const options = { indexFields: settings.indexFields ?? [], urlOf };
  return catalogue.products.filter(isContainer).map((container) => () => {
    const path = (suffix: string): string => download(planner.stem(container), suffix);
    const contents = allContents(container);
    writer.stream(path(DOWNLOADS.index), (index) =>
      writer.stream(path(DOWNLOADS.manifest), (manifest) =>
        writer.stream(path(DOWNLOADS.urls), (urls) =>
          writeDownloads(catalogue, container, contents, options, { index, manifest, urls }),
        ),
      ),
    );
  });
}

function writeSitemaps(planner: Planner, writer: SiteWriter, extraPages: string[]): void {
  const { baseUrl } = planner.site;
  if (!baseUrl) return;
  const plain = planner.catalogue.products.filter((product) => !planner.isPacked(product));
  const pages = ['', SUBJECTS].concat(
    extraPages,
    plain.map((product) => planner.pageOf(product)),
    planner.subjects().map((subject) => planner.subjectPage(subject)),
  );
  for (const [path, content] of sitemapFiles(baseUrl, pages)) writer.write(path, content);
}

/** The exports and downloads. Between them the workers get their next tasks. */
export async function writeExports(
  planner: Planner,
  writer: SiteWriter,
  settings: Settings,
  extraPages: string[],
  signal: AbortSignal,
): Promise<void> {
  const { catalogue, site } = planner;
  const steps: Step[] = [
    () =>
      writer.stream(EXPORTS.products, (write) => {
        for (const product of catalogue.products)
          write(
            `${JSON.stringify({ ...productRecord(product), page: planner.pageOf(product) })}\n`,
          );
      }),
    () => writer.stream(EXPORTS.links, (write) => writeLinks(catalogue, write)),
    () => writer.stream(graphExport(site.chunks > 0), (write) => writeGraphml(catalogue, write)),
    () => writeSitemaps(planner, writer, extraPages),
    ...downloadSteps(planner, writer, settings),
  ];
  if (linksInPlace(settings)) {
    steps.push(() =>
      writer.stream(EXPORTS.linkedFiles, (write) => {
        for (const product of catalogue.products)
          write(`${JSON.stringify([product.root, ...presentFiles(product)])}\n`);
      }),
    );
  }
  for (const step of steps) {
    await setImmediate();
    signal.throwIfAborted();
    step();
  }
}

export function writeFindings(findings: Finding[], writer: SiteWriter): void {
  writer.stream(EXPORTS.findings, (write) => {
    for (const finding of findings) write(`${JSON.stringify(finding)}\n`);
  });
}
