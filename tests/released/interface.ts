// What other programs and other sites may rely on, read from a compiled package and a built site.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'parse5';
import { attributeOf, elementsOf } from '../support/html.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const distinct = (items) => [...new Set(items)].sort();
const lines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export async function packageInterface(root) {
  const exported = async (name) => Object.keys(await import(pathToFileURL(join(root, name)).href));
  const flags = (command) => {
    const help = execFileSync(process.execPath, [join(root, 'dist/cli.js'), command, '--help']);
    return distinct(String(help).match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm));
  };
  return {
    entries: Object.keys(JSON.parse(read(root, 'package.json')).exports),
    library: await exported('dist/index.js'),
    astro: await exported('dist/astro-loader.js'),
    settings: Object.keys(JSON.parse(read(root, 'dist/settings.schema.json')).properties),
    ...Object.fromEntries(['build', 'check', 'search', 'serve'].map((name) => [name, flags(name)])),
  };
}

/** A page's anchors, and the documented selectors that match on it. */
function selectorsOn(html) {
  const selectors = [];
  for (const element of elementsOf(parse(html))) {
    const id = attributeOf(element, 'id');
    // The ids of the search page's controls were never documented.
    if (id && !/^(search|status|facets|filters|query)/.test(id)) selectors.push(`#${id}`);
    const isPreview = attributeOf(element, 'class')?.split(' ').includes('preview');
    if (isPreview && element.tagName === 'table') selectors.push('table.preview');
    if (isPreview && attributeOf(element, 'data-min')) selectors.push('figure.preview[data-min]');
    const citation = /\.(bib|ris|csl\.json|datacite\.json|jats\.xml)$/.exec(
      attributeOf(element, 'href'),
    );
    if (citation) selectors.push(`a[href$="${citation[0]}"]`);
  }
  return distinct(selectors);
}

/** For each address: a page's selectors, a CSV file's columns, or a JSON Lines file's keys. */
export function siteInterface(site) {
  const promised =
    /^(?!assets|search\/|previews|\.).*\.(html|csv|jsonl|json|txt|bib|ris|xml|graphml)$/;
  const partsOf = (path) => {
    const text = read(site, path);
    if (path.endsWith('.html')) return selectorsOn(text);
    if (path.endsWith('.csv')) return text.trim().split(/\r?\n/)[0].split(',');
    return path.endsWith('.jsonl') ? distinct(lines(text).flatMap(Object.keys)) : [];
  };
  const paths = readdirSync(site, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  return Object.fromEntries(
    paths
      .filter((path) => promised.test(path))
      .sort()
      .map((path) => [path, partsOf(path)]),
  );
}
