import { describe, expect, test } from 'vitest';
import { graphOf, onlyRelation } from '../../src/client/graph/fans.ts';
import { layOut, NODE } from '../../src/graph/layout.ts';
import { namesOf, productNode, statementsOf } from '../../src/graph/model.ts';
import { textWidth, twoLines } from '../../src/graph/text.ts';
import { partOf } from '../support/html.ts';
import * as made from '../support/labels.ts';
import { collectionOf, many, plannedSite } from '../views/planned-site.ts';

const { BUNDLE, COLLECTION, reference, references } = made;
const sourcesIn = (collection, names) =>
  references(
    ...names.map((name) => reference(`${collection}:${name}`, 'data_to_raw_source_product')),
  );

/** Each key is a product, made from those that it lists. */
const lineageSite = (sources) =>
  plannedSite(
    collectionOf(
      Object.fromEntries(
        Object.entries(sources).map(([title, names]) => [
          title,
          { title, body: sourcesIn(COLLECTION, names) },
        ]),
      ),
    ),
  );
const edgesOf = (graph) =>
  statementsOf(graph)
    .map((text) => text.replace(' → source of → ', '>'))
    .sort();

describe('lineage', () => {
  test('has a shared source once, with an edge to each product made from it', async () => {
    const site = await lineageSite({
      raw: [],
      left: ['raw'],
      right: ['raw'],
      map: ['left', 'right', 'raw'],
    });
    for (const centre of [':map', ':raw']) {
      const { lineage } = site.inputOf(centre);
      expect(lineage.nodes).toHaveLength(4);
      expect(edgesOf(lineage)).toEqual([
        'left>map',
        'raw>left',
        'raw>map',
        'raw>right',
        'right>map',
      ]);
    }
    expect(partOf(await site.htmlOf(':map'), 'graph')).toContain('raw → source of → left');
  });

  test('closes a cycle', async () => {
    const site = await lineageSite({ a: ['c'], b: ['a'], c: ['b'] });
    expect(edgesOf(site.inputOf(':a').lineage)).toEqual(['a>b', 'b>c', 'c>a']);
    expect((await site.htmlOf(':a')).match(/<g class="node /g)).toHaveLength(3);
  });

  test('folds a crowd into a counted node that leads to its list', async () => {
    const site = await lineageSite({ flat: [], ...many(45, (i) => [`p${i}`, ['flat']]) });
    const { nodes } = site.inputOf(':flat').lineage;
    expect(nodes).toHaveLength(7);
    expect(nodes.at(-1)).toMatchObject({ kind: 'count', title: '40 more' });
    expect(site.inputAt(nodes.at(-1).href).count).toBe(45);
  });
});

test('data flows between collections, on the page of their bundle and of each', async () => {
  const stages = { raw: undefined, calibrated: 'raw', derived: 'calibrated' };
  const files = {
    'bundle.xml': made.bundle({
      entries: Object.keys(stages).map((name) => made.entry(`${BUNDLE}:${name}`)),
    }),
  };
  for (const [title, source] of Object.entries(stages)) {
    const lid = `${BUNDLE}:${title}`;
    Object.assign(
      files,
      made.collection(`${title}/collection`, [`P,${lid}:p0::1.0`, `P,${lid}:p1::1.0`], {
        lid,
        title,
      }),
    );
    for (const name of ['p0', 'p1'])
      files[`${title}/${name}.xml`] = made.label({
        lid: `${lid}:${name}`,
        body: source ? sourcesIn(`${BUNDLE}:${source}`, [name]) : '',
      });
  }
  const site = await plannedSite(files);
  for (const ending of [BUNDLE, ':raw', ':calibrated', ':derived'])
    expect(statementsOf(site.inputOf(ending).container.flow).sort()).toEqual([
      'calibrated → source of 2 → derived',
      'raw → source of 2 → calibrated',
    ]);
});

test('a bundle whose collections refer to nothing still has its graph', async () => {
  const site = await plannedSite(made.tree({ 'bundle.xml': made.bundle({ title: 'Moth' }) }));
  expect(partOf(await site.htmlOf(BUNDLE), 'graph')).toContain('Moth → has member → A product');
});

describe('a neighbourhood', () => {
  const node = (id) => productNode({ page: `${id}.html`, title: id, id }, '');
  const fan = (label, isIncoming, ids, count = ids.length) => ({
    label,
    isIncoming,
    count,
    first: ids.map(node),
    all: '#all',
  });
  const opened = new Map([
    [
      'mission',
      [
        fan('Has', false, ['craft']),
        fan('Part of', true, ['craft']),
        fan('Target', false, ['moon']),
      ],
    ],
    [
      'craft',
      [
        fan('Has', true, ['mission']),
        fan('Target', false, ['moon']),
        fan('Carries', false, ['camera']),
      ],
    ],
  ]);

  test('has one node for a product that is reached by several ways', () => {
    const graph = graphOf(node('mission'), opened);
    expect(graph.nodes.map(({ id }) => id)).toEqual(['mission', 'craft', 'moon', 'camera']);
    expect(statementsOf(graph)).toEqual([
      'craft → Part of → mission',
      'mission → Has → craft',
      'mission → Target → moon',
      'craft → Target → moon',
      'craft → Carries → camera',
    ]);
  });

  test('keeps the way to the relation that is chosen', () => {
    const graph = onlyRelation(graphOf(node('mission'), opened), 'Carries');
    expect(statementsOf(graph)).toEqual(['craft → Carries → camera', 'craft → Part of → mission']);
  });

  test('counts a crowd', () => {
    const crowd = fan('Described in', true, [...'abcdefghij'], 1100);
    const { nodes } = graphOf(node('guide'), new Map([['guide', [crowd]]]));
    expect(nodes.map(({ title }) => title)).toEqual(['guide', 'a', 'b', 'c', '1,097 more']);
  });
});

test('sources stand left of what is made from them, and graphs of one shape share a layout', () => {
  const edges = () =>
    [
      [1, 0],
      [0, 2],
    ].map(([from, to]) => ({ from, to, width: 50, height: 17 }));
  const { corners } = layOut(3, edges());
  expect(corners[1].x + NODE.width + 50).toBeLessThan(corners[0].x);
  expect(corners[0].x + NODE.width + 50).toBeLessThan(corners[2].x);
  expect(layOut(3, edges())).toBe(layOut(3, edges()));
});

test('nodes of one title are named by their identifiers', () => {
  const ids = ['raw:f1::1.0', 'cal:f1::1.0', 'cal:f2::1.0'];
  const nodes = ids.map((id) =>
    productNode({ page: '', title: 'Frame', id: `${BUNDLE}:${id}` }, ''),
  );
  expect(namesOf(nodes)).toEqual(['moth:raw:f1::1.0', 'moth:cal:f1::1.0', 'f2']);
});

test('a long code keeps its start and its end', () => {
  const lines = twoLines('MOTH-L1A-300101-300108_310628-LONG-NAME-OF-A-CHANNEL_MY', 13);
  expect(lines).toEqual([expect.stringMatching(/^MOTH-L1A-/), expect.stringMatching(/^….*_MY$/)]);
  for (const line of lines) expect(textWidth(line)).toBeLessThanOrEqual(13.1);
});
