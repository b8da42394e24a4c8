import type { LabelSummary } from '../catalogue/label-summary.ts';
import type { Catalogue } from '../catalogue/model.ts';
import { reportOn, shownPath } from '../catalogue/products.ts';
import { finding } from '../findings/finding.ts';
import type { Problem } from './data/faults.ts';

/** The labels of all products, and those that the catalogue hides because another has their LIDVID. */
export class EveryLabel {
  readonly labels: LabelSummary[];
  private readonly catalogue: Catalogue;
  private readonly hidden: Set<LabelSummary>;

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
    this.hidden = new Set(catalogue.products.flatMap(({ rivals }) => rivals ?? []));
    this.labels = [...catalogue.products, ...this.hidden];
  }

  /** A hidden label has no page, so its findings belong to the archive. */
  report(label: LabelSummary, problems: Problem[] = []): void {
    const { catalogue } = this;
    for (const { code, line, message } of problems) {
      if (this.hidden.has(label)) {
        const path = shownPath(catalogue, label.root, label.label);
        catalogue.findings.push(finding(code, path, line, message));
      } else reportOn(catalogue, label, code, { line }, message);
    }
  }
}
