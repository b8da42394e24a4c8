import { decodeHTMLStrict } from 'entities';
import { child, children, type Element } from '../../pds4/element.ts';
import { parseXml } from '../../pds4/xml.ts';
import { elementCitationRuns } from './element-citation.ts';
import { runsOf, textOf, type Run } from './inline.ts';

export interface RefCitation {
  style: 'element' | 'mixed' | 'note';
  content: Run[];
}

export interface Ref {
  label: string;
  /** One `<ref>` may cite several works, and add notes. */
  citations: RefCitation[];
}

export interface RefList {
  label: string;
  title: Run[];
  paragraphs: Run[][];
  refs: Ref[];
  lists: RefList[];
}

const NOT_PARAGRAPHS = new Set(['label', 'title', 'ref', 'ref-list', 'object-id']);

function readCitations(element: Element): RefCitation[] {
  if (element.name === 'label' || element.name === 'x') return [];
  if (element.name === 'citation-alternatives') {
    // They are all one work. The mixed form has the publisher's own punctuation.
    const forms = element.children.flatMap(readCitations);
    const best = forms.find(({ style }) => style === 'mixed') ?? forms[0];
    return best ? [best] : [];
  }
  // The older NLM `citation` is either style, according to whether it holds text.
  const structured = element.name.endsWith('citation') && element.name !== 'mixed-citation';
  const citation: RefCitation =
    structured && !element.text.trim()
      ? { style: 'element', content: elementCitationRuns(element) }
      : { style: element.name === 'note' ? 'note' : 'mixed', content: runsOf(element) };
  return citation.content.length > 0 ? [citation] : [];
}

function readList(list: Element): RefList {
  return {
    label: textOf(child(list, 'label')),
    title: runsOf(child(list, 'title')),
    paragraphs: list.children
      .filter(({ name }) => !NOT_PARAGRAPHS.has(name))
      .map(runsOf)
      .filter((runs) => runs.length > 0),
    refs: children(list, 'ref')
      .map((ref) => ({
        label: textOf(child(ref, 'label')),
        citations: ref.children.flatMap(readCitations),
      }))
      .filter(({ citations }) => citations.length > 0),
    lists: children(list, 'ref-list').map(readList),
  };
}

function outermostLists(element: Element): Element[] {
  return element.name === 'ref-list' ? [element] : element.children.flatMap(outermostLists);
}

/** The reference lists of an article, or a bare `<ref-list>`. Malformed XML throws an `XmlError`. */
export function readJats(xmlText: string): RefList[] {
  // The JATS DTD is never fetched. HTML has the same names for its characters.
  const options = { mixed: true, unknownEntity: decodeHTMLStrict };
  return outermostLists(parseXml(xmlText.replace(/^\ufeff/, ''), options)).map(readList);
}
