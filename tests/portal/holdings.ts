import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, collection, entry, label, tag, under } from '../support/labels.ts';
import { cli, parseLines, readText } from '../support/site.ts';

export const lidOf = (...fields) => ['urn:nasa:pds', ...fields].join(':');
export const siteOf = (name) => `urn-nasa-pds-${name}`;

export const observed = ({ mission, instrument, target, day, attributes = '' }) =>
  tag(
    'Observation_Area',
    tag('Time_Coordinates', tag('start_date_time', `${day}Z`), tag('stop_date_time', `${day}Z`)),
    tag('Investigation_Area', tag('name', mission), tag('type', 'Mission')),
    tag(
      'Observing_System',
      tag('Observing_System_Component', tag('name', instrument), tag('type', 'Instrument')),
    ),
    tag('Target_Identification', tag('name', target), tag('type', 'Planet')),
    `<Mission_Area xmlns:m="http://example.org/invented/v1">${attributes}</Mission_Area>`,
  );

/**
 * An invented bundle of one collection, in a directory of its name. `products` holds what each
 * product's label has, by the last field of its LID.
 */
export function bundleFiles(name, products, { rows = [], entries = [], directory = name } = {}) {
  const data = lidOf(name, 'data');
  const members = Object.keys(products).map((id) => `P,${data}:${id}::1.0`);
  return under(directory, {
    'bundle.xml': bundle({
      lid: lidOf(name),
      title: `The ${name} bundle`,
      entries: [entry(data), ...entries],
    }),
    ...collection('data/collection', [...members, ...rows], {
      lid: data,
      title: `Data of ${name}`,
    }),
    ...Object.fromEntries(
      Object.entries(products).map(([id, parts]) => [
        `data/${id}.xml`,
        label({ lid: `${data}:${id}`, title: `Product ${id}`, ...parts }),
      ]),
    ),
  });
}

export const portal = (holdings, out, ...flags) => cli('portal', holdings, '--out', out, ...flags);

export const sitesIn = (out) =>
  readdirSync(out).filter((name) => /^(urn-|other-products$)/.test(name));

/** When each site was last published, by its name. */
export const publicationTimes = (out) =>
  Object.fromEntries(
    sitesIn(out).map((name) => [name, statSync(join(out, name, '.pds4-catalogue.json')).mtimeMs]),
  );

export function rebuiltSince(before, out) {
  const after = publicationTimes(out);
  return Object.keys(after).filter((name) => after[name] !== before[name]);
}

export const findingsIn = (out, site) => parseLines(readText(out, site, 'data/findings.jsonl'));
