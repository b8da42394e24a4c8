import { expect, test } from 'vitest';
import { datasetJsonLd } from '../../src/exports/dataset-metadata.ts';
import { cite } from './citations/cited-label.ts';

function dataset(facts) {
  const blank = { description: '', start: '', stop: '', targets: [], downloads: [] };
  return JSON.parse(datasetJsonLd({ citation: cite(''), ...blank, ...facts }).markup);
}

test.each([
  ['Pebble counts.', /^Pebble counts\. This is a bundle of .* urn:nasa:pds:frost::2\.0\.$/],
  ['', /^Frost maps\. This is a bundle/],
  [`Ice${' '.repeat(60)}maps`, /^Ice maps\. This is a bundle/],
  ['Frost '.repeat(2000), /^Frost Frost .*…$/],
])('a description has 50 to 5,000 characters: %#', (written, pattern) => {
  const { description } = dataset({ description: written });
  expect(description).toMatch(pattern);
  expect(description.length).toBeGreaterThanOrEqual(50);
  expect(description.length).toBeLessThanOrEqual(5000);
});

test.each([
  ['2019Z', '2020-03-04Z', '2019/2020-03-04'],
  ['2019-02Z', '', '2019-02/..'],
  ['2018-197T01:02:03.5Z', '2019-01-01T00:00', '2018-07-16T01:02:03.5Z/2019-01-01T00:00Z'],
  ['UNK', '', undefined],
])('the times %j and %j are the interval %j', (start, stop, interval) => {
  expect(dataset({ start, stop }).temporalCoverage).toBe(interval);
});
