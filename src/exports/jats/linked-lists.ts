// Reference lists with every link worked out, ready for components/citations to show.
import { outsideUrl } from '../../markup/html.ts';
import { doiUrl } from '../../pds4/citation.ts';
import { tidy, type Run, type Style } from './inline.ts';
import type { RefList } from './read.ts';

/** A stretch of text whose link, if it has one, is safe to follow. */
export interface LinkedRun {
  text: string;
  styles: Style[];
  href: string | undefined;
}

export interface LinkedList {
  /** With its label before it. */
  title: LinkedRun[];
  paragraphs: LinkedRun[][];
  refs: { label: string; works: LinkedRun[][] }[];
  lists: LinkedList[];
}

export interface BibliographyProps {
  lists: LinkedList[];
  /** The way from the page to where the lists' relative addresses start. */
  root: string;
}

/** The address of a LID or LIDVID, if the site can link it. */
type LinkIdentifier = (lidOrLidvid: string) => string | undefined;

const LINKABLE =
  /\bhttps?:\/\/[^\s<>"]+|\b10\.\d{4,9}\/[^\s"]+|\burn(?::[\w.+-]+){3,}(?:::\d+\.\d+)?/gi;

/** Leaves out the punctuation of the sentence around it, but keeps brackets that it opened. */
function withoutPunctuation(match: string): string {
  let unopened = match.split(')').length - match.split('(').length;
  let end = match.length;
  for (; end > 0; end--) {
    const last = match.charAt(end - 1);
    if (last === ')' ? unopened-- <= 0 : !'.,;:]'.includes(last)) break;
  }
  return match.slice(0, end);
}

function addressOf(target: string, identify: LinkIdentifier): string | undefined {
  return /^urn:/i.test(target) ? identify(target) : (outsideUrl(target) ?? doiUrl(target));
}

/** Plain text, cut into runs around each address, DOI and identifier in it. */
function linksInText(text: string, styles: Style[], identify: LinkIdentifier): LinkedRun[] {
  const runs: LinkedRun[] = [];
  let position = 0;
  for (const match of text.matchAll(LINKABLE)) {
    const target = withoutPunctuation(match[0]);
    runs.push({ text: text.slice(position, match.index), styles, href: undefined });
    runs.push({ text: target, styles, href: addressOf(target, identify) });
    position = match.index + target.length;
  }
  runs.push({ text: text.slice(position), styles, href: undefined });
  return runs.filter((run) => run.text);
}

function linkRuns(runs: Run[], identify: LinkIdentifier): LinkedRun[] {
  return runs.flatMap(({ text, styles = [], href, doi }) => {
    const address = doi ? doiUrl(doi) : href && addressOf(href.trim(), identify);
    return address ? { text, styles, href: address } : linksInText(text, styles, identify);
  });
}

export function linkLists(lists: RefList[], identify: LinkIdentifier): LinkedList[] {
  const link = (runs: Run[]): LinkedRun[] => linkRuns(runs, identify);
  return lists.map((list) => ({
    title: link(tidy([{ text: `${list.label} ` }, ...list.title])),
    paragraphs: list.paragraphs.map(link),
    refs: list.refs.map(({ label, citations }) => ({
      label,
      works: citations.map(({ content }) => link(content)),
    })),
    lists: linkLists(list.lists, identify),
  }));
}
