import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// Reads labels with regular expressions and counts them one by one. It shares no code with src/.

const every = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name}(?: [^>]*)?(?<!/)>([^]*?)</${name}>`, 'g'))].map(
    ([, text]) => text.trim().replace(/\s+/g, ' '),
  );
const first = (xml, name) => every(xml, name)[0] ?? '';
const names = (blocks) => blocks.map((block) => first(block, 'name'));

function listedBy(xml, path) {
  const entries = every(xml, 'Bundle_Member_Entry');
  const [inventory] = every(xml, 'File_Area_Inventory');
  if (!inventory) return entries.map((entry) => first(entry, 'lid(?:vid)?_reference'));
  const rows = readFileSync(join(dirname(path), first(inventory, 'file_name')), 'utf8');
  return rows.split('\n').flatMap((row) => row.split(',')[1]?.trim() ?? []);
}

function readLabel(path) {
  const xml = readFileSync(path, 'utf8').replace(/<!--[^]*?-->/g, '');
  const className = /<(Product_\w+)/.exec(xml)?.[1];
  if (!className) return [];
  const components = every(xml, 'Observing_System_Component');
  const [start, stop] = ['start', 'stop'].map((end) => Date.parse(first(xml, `${end}_date_time`)));
  const files = every(xml, '(?:Document_)?File').map((file) => first(file, 'file_name'));
  return {
    lid: first(xml, 'logical_identifier'),
    vid: first(xml, 'version_id'),
    title: first(xml, 'title'),
    start: start || stop,
    stop: stop || start,
    listed: listedBy(xml, path),
    facets: {
      bundle: [],
      collection: [],
      class: [className],
      level: every(xml, 'processing_level'),
      investigation: names(every(xml, 'Investigation_Area')),
      instrument: names(components.filter((block) => first(block, 'type') === 'Instrument')),
      target: names(every(xml, 'Target_Identification')),
      filetype: files.map((name) => name.split('.').at(-1)),
    },
  };
}

export function readLabels(archive) {
  const labels = readdirSync(archive, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(xml|lblx)$/.test(path))
    .flatMap((path) => readLabel(join(archive, path)))
    .sort((a, b) => a.vid.localeCompare(b.vid, 'en', { numeric: true }));
  const byId = new Map(labels.flatMap((l) => [l.lid, `${l.lid}::${l.vid}`].map((id) => [id, l])));
  const membersOf = (label) => label.listed.flatMap((id) => byId.get(id) ?? []);
  for (const label of labels) {
    label.isLatest = byId.get(label.lid) === label;
    const isBundle = label.facets.class[0] === 'Product_Bundle';
    for (const member of membersOf(label)) {
      if (!isBundle) member.facets.collection.push(label.lid);
      else for (const below of [member, ...membersOf(member)]) below.facets.bundle.push(label.lid);
    }
  }
  return labels;
}

/**
 * The total and the facet counts, by value in lower case, for the parameters of a search without a
 * query. `range` is the first and last millisecond that `from` and `to` stand for.
 */
export function bruteForce(labels, query, range = undefined) {
  const parameters = new URLSearchParams(query);
  const valuesOf = (label, facet) => new Set(label.facets[facet].map((v) => v.toLowerCase()));
  const passes = (label, ignored = '') =>
    (label.isLatest || parameters.get('versions') === 'all') &&
    (!range || (label.start <= range[1] && label.stop >= range[0])) &&
    Object.keys(label.facets).every(
      (facet) =>
        facet === ignored ||
        !parameters.has(facet) ||
        parameters.getAll(facet).some((value) => valuesOf(label, facet).has(value.toLowerCase())),
    );
  const counts = {};
  for (const label of labels) {
    for (const facet of Object.keys(label.facets).filter((own) => passes(label, own))) {
      for (const value of valuesOf(label, facet)) {
        counts[`${facet}=${value}`] = (counts[`${facet}=${value}`] ?? 0) + 1;
      }
    }
  }
  return { total: labels.filter((label) => passes(label)).length, counts };
}
