import { HEALTH, listDirectory } from '../addresses/pages.ts';
import {
  compareFindings,
  countBySeverity,
  describeCode,
  type Finding,
} from '../findings/finding.ts';
import { type Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { findingsOf } from '../catalogue/products.ts';
import type { HealthInput } from './inputs.ts';
import { listing, startList } from './lists.ts';
import type { Planner } from './planner.ts';

const FINDINGS_SHOWN = 20;

export function healthInput(planner: Planner): HealthInput {
  const all = [...findingsOf(planner.catalogue)].sort((a, b) => compareFindings(a[0], b[0]));
  const byCode = new Map<Finding['code'], [Finding, Product | undefined][]>();
  for (const entry of all) append(byCode, entry[0].code, entry);
  const groups = [...byCode].map(([code, entries]) => {
    const rows = listing(entries, (shown) => ({
      layout: 'findings',
      rows: shown.map(([{ file, line, message }, product]) => ({
        page: product ? planner.pageOf(product) : '',
        place: line ? `${file}:${line}` : file,
        message,
      })),
    }));
    const crumbs = [{ page: HEALTH, title: 'Health' }];
    const list = {
      directory: listDirectory('site', code),
      heading: describeCode(code).title,
      crumbs,
      ...rows,
    };
    return { code, list: startList(planner, list, FINDINGS_SHOWN) };
  });
  return { kind: 'health', counts: countBySeverity(all.map(([own]) => own)), groups };
}
