import { doiUrl, type Agent, type Citation } from '../../pds4/citation.ts';
import { invertedName, oneLine } from './fields.ts';

/** An old list is shown as written, since splitting it is a guess. */
function names(agents: Agent[], written: string): string {
  return oneLine(written).replace(/ ?;$/, '') || agents.map(invertedName).join('; ');
}

const sentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`);

/** Authors (year). Title (version). Publisher. DOI link, or the LID where there is no DOI. */
export function pdsCitation(citation: Citation): { text: string; doiUrl: string | undefined } {
  const { authors, editors, year, vid } = citation;
  const edited = names(editors, citation.editorText);
  const credit =
    names(authors, citation.authorText) ||
    (edited && `${edited} (${editors.length > 1 ? 'Eds.' : 'Ed.'})`);
  const title = `${oneLine(citation.title)}${vid && ` (Version ${vid})`}`.trim();
  const dated = (text: string): string => `${text}${year && ` (${year})`}`.trim();
  const parts = [...(credit ? [dated(credit), title] : [dated(title)]), citation.publisher];
  const link = doiUrl(citation.doi);
  const text = [...parts.filter(Boolean).map(sentence), link ?? citation.lid].join(' ');
  return { text, doiUrl: link };
}
