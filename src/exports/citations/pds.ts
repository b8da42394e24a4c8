import { doiUrl, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, invertedName, oneLine } from './fields.ts';

/** An old list is shown as written, since splitting it is a guess. */
function names(agents: Agent[], written: string): string {
  return oneLine(written).replace(/ ?;$/, '') || agents.map(invertedName).join('; ');
}

const sentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`);

export interface WrittenCitation {
  text: string;
  /** The link with which the text ends, if there is a DOI. */
  doiUrl: string | undefined;
}

/** Authors (year). Title (version). Publisher. DOI link, or the LID where there is no DOI. */
export function pdsCitation(citation: Citation): WrittenCitation {
  const { authors, editors, year, vid } = citation;
  const edited = names(editors, citation.editorText);
  const credit =
    names(authors, citation.authorText) ||
    (edited && `${edited} (${editors.length > 1 || citation.moreEditors ? 'Eds.' : 'Ed.'})`);
  const title = `${oneLine(citation.title)}${vid && ` (Version ${vid})`}`.trim();
  const dated = (text: string): string => `${text}${year && ` (${year})`}`.trim();
  const parts = [...(credit ? [dated(credit), title] : [dated(title)]), citation.publisher];
  const link = doiUrl(citation.doi);
  // A reprint's version tells it from the original beside it.
  const identifier = citation.original ? identifierOf(citation) : citation.lid;
  const text = [...parts.filter(Boolean).map(sentence), link ?? identifier].join(' ');
  return { text, doiUrl: link };
}

/** The work that a product reprints. Its label does not say who published that. */
export function originalCitation(citation: Citation): WrittenCitation | undefined {
  const { original } = citation;
  if (!original) return undefined;
  const title = original.title || citation.title;
  return pdsCitation({ ...citation, ...original, title, vid: '', publisher: '' });
}
