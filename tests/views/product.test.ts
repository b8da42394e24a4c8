import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { html } from '../../src/markup/html.ts';
import { withLinks } from '../../src/views/inline.ts';
import { prose } from '../../src/views/prose.ts';
import { attributeOf, elementsOf, partOf, textOf } from '../support/html.ts';
import { label, PRODUCT, reference, references, tag, tree } from '../support/labels.ts';
import { observed, plannedSite } from './planned-site.ts';

const pageWith = async (parts, settings) =>
  (await plannedSite(tree({ 'data/a.xml': label(parts) }), settings)).htmlOf(PRODUCT);

function linksIn(page, id) {
  const part = [...elementsOf(parse(page))].find((element) => attributeOf(element, 'id') === id);
  return [...elementsOf(part)]
    .filter(({ tagName }) => tagName === 'a')
    .map((link) => ({ text: textOf(link), href: attributeOf(link, 'href') }));
}
const queriesIn = (page) =>
  linksIn(page, 'parameters').map(({ href }) => new URL(href, 'file:///').searchParams.get('q'));

describe('parameters', () => {
  test('stand in plain words, with units, by dictionary, and link to all that share a value', async () => {
    const imaging =
      '<img:exposure_duration xmlns:img="http://pds.nasa.gov/pds4/img/v1" unit="ms">250</img:exposure_duration>';
    const nil = '<m:gain_state xsi:nil="true" nilReason="unknown"/>';
    const page = await pageWith(
      observed('', `<m:phase_name>Low &amp; slow</m:phase_name>${nil}${imaging}`),
    );
    expect(partOf(page, 'parameters')).toBe(
      'ParametersMOTH dictionaryPhase nameLow & slowGain statenone (unknown)ImagingExposure duration250 ms',
    );
    expect(queriesIn(page)).toEqual(['phase_name="Low & slow"', 'exposure_duration=250ms']);
  });

  test('of a repeated class go by the name of each entry', async () => {
    const entry = (id, value) => tag('m:Index', tag('m:index_id', id), tag('m:index_value', value));
    const page = await pageWith(observed('', entry('SITE', 3) + entry('DRIVE', 40)));
    expect(partOf(page, 'parameters')).toMatch(/Index value \(SITE\)3Index value \(DRIVE\)40$/);
    expect(queriesIn(page)).toEqual([
      'index_id=SITE',
      'index_id=DRIVE',
      'index_value[SITE]=3',
      'index_value[DRIVE]=40',
    ]);
  });

  test('of one name are told apart by the class in which they differ', async () => {
    const range = (holder, start) => tag(holder, tag('m:Range', tag('m:start_count', start)));
    const page = await pageWith(observed('', range('m:Warm_Up', 1) + range('m:Scan', 2)));
    expect(partOf(page, 'parameters')).toMatch(/Warm up: start count1Scan: start count2$/);
    expect(queriesIn(page)).toEqual(['Warm_Up/Range/start_count=1', 'Scan/Range/start_count=2']);
  });

  test('are folded beyond the first few, but all are in the page', async () => {
    const page = await pageWith(
      observed('', Array.from({ length: 90 }, (_, i) => tag(`m:value_${i}`, i)).join('')),
    );
    expect(page).toContain('<summary>74 more</summary>');
    expect(queriesIn(page)).toHaveLength(90);
  });
});

test('two instruments of one name get two links, told apart', async () => {
  const probe = (name) =>
    tag(
      'Observing_System_Component',
      tag('name', 'Heat Probe'),
      tag('type', 'Instrument'),
      reference(`urn:nasa:pds:context:instrument:${name}`, 'is_instrument'),
    );
  const page = await pageWith({
    body: tag('Observation_Area', tag('Observing_System', probe('hp.one'), probe('hp.two'))),
  });
  const links = linksIn(page, 'lead');
  expect(links.map(({ text }) => text)).toEqual(['Heat Probe (hp.one)', 'Heat Probe (hp.two)']);
  expect(links[0].href).not.toBe(links[1].href);
});

test("a reference's comment keeps its layout, and a DOI in its text is linked", async () => {
  const table = 'Bands:\n\n  red      650 nm\n  blue     450 nm';
  const internal = tag(
    'Internal_Reference',
    tag('lid_reference', 'urn:esa:psa:far'),
    tag('reference_type', 'data_to_document'),
    tag('comment', table),
  );
  const external = tag(
    'External_Reference',
    tag('reference_text', 'Moths (2001). doi:10.5555/moth.7.'),
    tag('description', table),
  );
  const page = await pageWith({ body: references(internal, external) });
  const section = /<section id="references">.*?<\/section>/s.exec(page)[0];
  expect(section.match(/<pre[^>]*>\n *red {6}650 nm\n *blue {5}450 nm<\/pre>/g)).toHaveLength(2);
  expect(linksIn(page, 'references')).toEqual([
    { text: 'doi:10.5555/moth.7', href: 'https://doi.org/10.5555/moth.7' },
  ]);
});

test.each([
  ['(see doi:10.5555/abc).', 'https://doi.org/10.5555/abc'],
  ['DOI: 10.5555/0019-1035(84)90159-3, 1984', 'https://doi.org/10.5555/0019-1035(84)90159-3'],
  ['Icarus, 10.5555/j.icarus.2001', 'https://doi.org/10.5555/j.icarus.2001'],
  ['(https://example.org/a_(b))', 'https://example.org/a_(b)'],
  ['https://doi.org/10.5555/abc;', 'https://doi.org/10.5555/abc'],
  ['a rate of 10.2345/60 a minute', undefined],
])('in "%s" the link is %s', (text, href) => {
  const { markup } = html`${withLinks(text)}`;
  expect([...markup.matchAll(/href="([^"]*)"/g)].map((match) => match[1])).toEqual(
    href ? [href] : [],
  );
  expect(markup.replace(/<[^>]*>/g, '')).toBe(text);
});

test('a list keeps its lines, but a sentence that wraps before a number flows', () => {
  expect(prose('It holds:\n(1) images\n(2) spectra').markup).toContain('class="lines"');
  const wrapped =
    'These tables are made from (1) the transcriptions of the first tapes and\n(2) the tapes that were found later.';
  expect(prose(wrapped).markup).toBe(`<p>${wrapped}</p>`);
});

test('the policy names the host of --data-url for the explorer and players alone', async () => {
  const policy = (page) => /Content-Security-Policy" content="([^"]*)"/.exec(page)[1];
  expect(policy(await pageWith({}))).not.toContain('http');
  const remote = policy(await pageWith({}, { dataUrl: 'https://example.org/moth/' }));
  expect(remote.split('; ').filter((part) => part.includes('http'))).toEqual([
    "connect-src 'self' https://example.org",
    "media-src 'self' https://example.org",
  ]);
});
