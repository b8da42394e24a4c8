import { COPIED_DATA, EXPORTS } from '../addresses/links.ts';
import { HEALTH, ownerOfList } from '../addresses/pages.ts';
import { presentFiles, shownPath, sortedFindings } from '../catalogue/products.ts';
import { formatCount } from '../markup/quantities.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import type { SitePlan } from '../pipeline/plan-site.ts';
import { writeFindings } from '../pipeline/write-exports.ts';
import { addFindings } from '../pipeline/write-pages.ts';
import type { PlannedPage } from '../plan/site-pages.ts';
import type { Scan } from '../scan/scan.ts';
import { SEARCH_DIRECTORY } from '../search/store/format.ts';
import { archiveFile } from '../serve/linked-files.ts';
import type { ServedFile } from '../serve/send-file.ts';
import { siteFile } from '../serve/served-files.ts';
import type { FileSource } from '../serve/server.ts';
import type { BackgroundIndex } from './background-index.ts';
import { MadeOnRequest } from './made-on-request.ts';

/** The Health page waits until the data of every product is read, if there are at most this many. */
const MOST_EXAMINED = 3000;
const UNEXAMINED = `With more than ${formatCount(MOST_EXAMINED)} products, browse does not read the data for this page. Run "pds4-catalogue check --data" for the faults in the data.`;

const showsAllFindings = (address: string): boolean =>
  address === HEALTH ||
  address === EXPORTS.findings ||
  !!ownerOfList(address)?.owners.includes(HEALTH);

/** Answers for every address of a site that was built with `--copy-data`, without that build. */
export class LiveSite implements FileSource {
  private readonly plan: SitePlan;
  private readonly scan: Scan;
  private readonly writer: SiteWriter;
  private readonly index: BackgroundIndex;
  private readonly maker: MadeOnRequest;
  /** By the path that findings show, the archive directory of each file that may be given out. */
  private rootsOfFiles: Map<string, number> | undefined;
  private health: Promise<void> | undefined;

  constructor(plan: SitePlan, scan: Scan, writer: SiteWriter, index: BackgroundIndex) {
    this.plan = plan;
    this.scan = scan;
    this.writer = writer;
    this.index = index;
    this.maker = new MadeOnRequest(plan, scan.workers, writer);
  }

  async find(address: string): Promise<ServedFile | undefined> {
    if (address.startsWith(`${COPIED_DATA}/`))
      return this.inArchive(address.slice(COPIED_DATA.length + 1));
    if (address.startsWith(`${SEARCH_DIRECTORY}/`)) return this.index.find(address);
    if (showsAllFindings(address)) await (this.health ??= this.makeHealth());
    if (!address.startsWith('assets/')) await this.maker.make(address);
    return siteFile(this.writer.stage, address);
  }

  private inArchive(shown: string): ServedFile | undefined {
    const { catalogue } = this.plan.planner;
    if (!this.rootsOfFiles) {
      this.rootsOfFiles = new Map();
      for (const product of catalogue.products) {
        for (const path of presentFiles(product))
          this.rootsOfFiles.set(shownPath(catalogue, product.root, path), product.root);
      }
    }
    const root = this.rootsOfFiles.get(shown);
    if (root === undefined) return undefined;
    return archiveFile(this.scan.files, root, shown.slice(catalogue.roots[root]?.prefix.length));
  }

  private async makeHealth(): Promise<void> {
    const { maker } = this;
    const { catalogue } = this.plan.planner;
    const isExamined = catalogue.products.length <= MOST_EXAMINED;
    if (isExamined) {
      const pages = [...maker.pages.products(), ...maker.pages.overviews()].filter(
        ({ product }) => product,
      );
      await this.scan.workers.each(pages, (page) => maker.makePage(page));
      addFindings(maker.dataFindings);
      addFindings(await this.index.made().catch(() => []));
    }
    writeFindings(sortedFindings(catalogue), this.writer);
    const health = maker.pages.find(HEALTH) as PlannedPage;
    const notice = isExamined ? {} : { notice: UNEXAMINED };
    await maker.makePage({ ...health, input: () => ({ ...health.input(), ...notice }) });
  }
}
