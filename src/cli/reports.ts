import type { BuildResult } from '../pipeline/result.ts';
import { countBySeverity, describeCode, SEVERITIES, type Finding } from '../findings/finding.ts';
import { append } from '../collections.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import { formatDuration } from './terminal.ts';

/** The lowest cap among the common free hosts. */
const MANY_FILES = 20_000;

export function findingTotals(findings: Finding[]): string {
  const counts = countBySeverity(findings);
  return SEVERITIES.map((severity) => counted(counts[severity], severity)).join(', ');
}

/** One heading for each kind, with its first few findings. */
export function* findingLines(findings: Finding[], shown: number): Generator<string> {
  const groups = new Map<Finding['code'], Finding[]>();
  for (const finding of findings) append(groups, finding.code, finding);
  for (const [code, group] of groups) {
    const { severity, title } = describeCode(code);
    yield `${severity} ${code}: ${title} (${formatCount(group.length)})`;
    for (const { file, line, message } of group.slice(0, shown))
      yield `  ${file}${line ? `:${line}` : ''}: ${message}`;
    if (group.length > shown) yield `  and ${formatCount(group.length - shown)} more`;
  }
}

export const DATA_ADVICE: Record<BuildResult['data'], string> = {
  'in-place':
    'Data files are linked in place. To upload or move the site, build it with --copy-data or --data-url.',
  copied: 'The site holds copies of the data files, so it can be moved, zipped or uploaded.',
  url: 'Data files are linked at their public address.',
  unlinked:
    'Data files are listed without links, since paths on this disk would not work at --base-url. Add --data-url or --copy-data.',
};

export function* buildSummary(result: BuildResult, seconds: number): Generator<string> {
  const { products, bundles, collections, findings, kept, made } = result;
  const containers = `${counted(bundles, 'bundle')} and ${counted(collections, 'collection')}`;
  const reused =
    kept > 0 ? `, keeping ${Math.floor((100 * kept) / (kept + made))}% of the last build` : '';
  yield `Built ${counted(products, 'product')}, with ${containers}, in ${formatDuration(seconds)}${reused}.`;
  yield `${findingTotals(findings)}${findings.length > 0 ? ': see the Health page' : ''}.`;
  const suggestion = findings.find(({ code }) => code === 'labels-only-suggested');
  if (suggestion) yield suggestion.message;
  yield DATA_ADVICE[result.data];
  if (!result.packed && result.files > MANY_FILES)
    yield `The site has over ${formatCount(MANY_FILES)} files, more than some hosts take. --pack makes far fewer.`;
  yield `Open ${result.index}`;
}
