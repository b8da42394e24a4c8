import { html, outsideUrl, type Content, type Markup } from '../markup/html.ts';
import type { Agent, Citation } from '../pds4/citation.ts';
import { child, children, value, type Element } from '../pds4/element.ts';
import { compareText, compareVids } from '../pds4/identifiers.ts';
import { identificationArea } from '../pds4/label.ts';
import { parseTime } from '../pds4/times.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { facts } from './blocks.ts';
import { anchor, aside, code, joined } from './inline.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import { prose } from './prose.ts';
import { component, folded, section, type Block, type Section } from './view.ts';

export interface HistoryProps {
  changes: { date: string; vid: string; description: Markup }[];
}

const historyTable = component<HistoryProps>('components/History');

const list = (items: Content[]): Markup => joined(items, '; ');

function registered(text: string, id: string | undefined, registry: string): Content {
  const href =
    id && outsideUrl(/^https?:/i.test(id) ? id : registry + id.replace(/^.*\.org\//, ''));
  return anchor(href || undefined, text);
}

function agent({ name, orcid, ror, role, affiliations }: Agent): Content {
  const bodies = affiliations.map((body) => registered(body.name, body.ror, 'https://ror.org/'));
  const number = orcid?.replace(/^.*\//, '');
  const id = orcid && registered(`ORCID ${number}`, orcid, 'https://orcid.org/');
  const details = joined([role, ...bodies, id], ' · ');
  return [registered(name, ror, 'https://ror.org/'), aside(details.markup && details)];
}

export function identificationSection(
  page: Page,
  input: ProductInput,
  label: Element,
  citation: Citation,
  identifiers: Identifiers,
): Section | undefined {
  const area = identificationArea(label);
  const aliases = children(child(area, 'Alias_List'), 'Alias').map((alias) => [
    joined([value(alias, 'alternate_id'), value(alias, 'alternate_title')], ' · '),
    aside(value(alias, 'comment')),
  ]);
  const funding = citation.funding.map(({ source, program, award, title, year, text }) => [
    joined([source, program, award, title, year]),
    aside(text),
  ]);
  const licences = citation.licences.map(({ name, description, ref }) => [
    name,
    aside(description),
    ref && html` ${identifiers.written(ref)}`,
  ]);
  const path = (page.site.roots[input.root]?.prefix ?? '') + input.label;
  const people = (agents: Agent[], written: string): Markup =>
    written ? html`${written}` : list(agents.map(agent));
  return folded(
    section('identification', 'Identification', [
      facts([
        { name: 'Authors', value: people(citation.authors, citation.authorText) },
        { name: 'Editors', value: people(citation.editors, citation.editorText) },
        { name: 'Contributors', value: people(citation.contributors, '') },
        { name: 'Published', value: html`${citation.year}` },
        { name: 'Keywords', value: joined(citation.keywords) },
        { name: 'Aliases', value: list(aliases) },
        { name: 'Funding', value: list(funding) },
        { name: 'Licence', value: list(licences) },
        { name: 'Information model', value: html`${value(area, 'information_model_version')}` },
        { name: 'Label', value: code(path) },
      ]),
    ]),
  );
}

/** The modification history, oldest first whatever the label's order. */
export function historyBlock(label: Element): Block | undefined {
  const history = child(identificationArea(label), 'Modification_History');
  const details = children(history, 'Modification_Detail').map((detail) => {
    const date = value(detail, 'modification_date');
    const at = parseTime(date)?.from ?? Infinity;
    return { date, at, vid: value(detail, 'version_id'), text: value(detail, 'description') };
  });
  if (details.length === 0) return undefined;
  details.sort((a, b) => a.at - b.at || compareVids(a.vid, b.vid) || compareText(a.date, b.date));
  return historyTable({
    changes: details.map(({ date, vid, text }) => ({ date, vid, description: prose(text) })),
  });
}
