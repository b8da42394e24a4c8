import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { conditionFor } from '../../src/attributes/condition.ts';
import {
  counter,
  labelsOf,
  LID,
  nil,
  observed,
  quantity,
  sensor,
  tag,
  target,
} from '../attributes/labels.ts';
import { SHARED } from '../support/corpus.ts';
import { label } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { indexed } from './indexed.ts';

const ODD = 'say "hi" “there”\u00a0[now] \\';
const m = (values) =>
  Object.entries(values)
    .map(([name, text]) => tag(`m:${name}`, text))
    .join('');
const exposure = (text, unit) => quantity('img:exposure', text, unit);
const probe = (lid) =>
  tag(
    'Observing_System',
    tag(
      'Observing_System_Component',
      tag('name', 'Soil Probe'),
      tag('type', 'Instrument'),
      tag('Internal_Reference', tag('lid_reference', `urn:nasa:pds:context:instrument:${lid}`)),
    ),
  );
const starting = (time) => tag('Time_Coordinates', tag('start_date_time', time));

const field = (name, type, more = '') =>
  tag('Field_Delimited', tag('name', name), tag('data_type', type), more);
const SUPPLEMENT = label({
  root: 'Product_Metadata_Supplemental',
  lid: `${LID}:extra`,
  body: tag(
    'File_Area_Metadata',
    tag('File', tag('file_name', 'extra.csv')),
    tag(
      'Table_Delimited',
      tag('offset', 0),
      tag('records', 3),
      tag('record_delimiter', 'Line-Feed'),
      tag('field_delimiter', 'Comma'),
      tag(
        'Record_Delimited',
        tag('fields', 2),
        field('LIDVID', 'ASCII_LIDVID'),
        field(
          'Ring radius',
          'ASCII_Real',
          tag('unit', 'km') + tag('Special_Constants', tag('missing_constant', -999)),
        ),
      ),
    ),
  ),
});

const ARCHIVE = {
  ...labelsOf({
    a:
      m({ phase: 'LOW  ORBIT', orbit: '00347', clock: '631108867.1234567891', code: '007' }) +
      m({ received: '2031-02-28T23:59:59.9999Z', solar_time: '09:05:00' }) +
      exposure(500, 'ms') +
      tag('geom:Counters', counter('SITE', 3), counter('DRIVE', 7)) +
      sensor('LEFT CCD', -20.5) +
      sensor('HEATER', 15),
    b:
      m({ phase: 'High orbit', orbit: '3.47e2', clock: '631108867.1234567892', code: '7' }) +
      m({ received: '2031-060T00:00:00Z', solar_time: '14:30:59' }) +
      exposure(0.75, 's') +
      tag('geom:Counters', counter('DRIVE', 3), counter('SITE', 4)) +
      sensor('HEATER', -5) +
      sensor('LEFT CCD', 274.15, 'K'),
    c:
      m({ phase: 'Cruise', orbit: 'N/A', code: 'x1', specimen: 'Powdered gabbro' }) +
      tag('m:phase', 'Flyby') +
      exposure(20, 'ms') +
      tag('geom:Counters', counter('SITE', 3)),
    d:
      m({ phase: ODD }) +
      nil('m:orbit') +
      tag('img:exposure', 600) +
      tag('img:Old', m({ orbit: 9 })),
  }),
  'deep/er/e.xml': observed('e', '', {
    before: starting('2016-12-31T23:59:60.7Z') + probe('probe.one') + target('(90001) Thistle'),
  }),
  'deeper/f.xml': observed('f', '', {
    before: starting('2016-12-31T23:59:60.2Z') + probe('probe.two'),
  }),
  'extra.xml': SUPPLEMENT,
  'extra.csv': `${LID}:a::1.0,74500.5\n${LID}:e::1.0,120000\n${LID}:b::1.0,-999\n`,
};

let site;
beforeAll(async () => (site = await indexed(scratch(ARCHIVE))));
const inOrder = async (query, parameters) =>
  (await site.ids(query, parameters, 100)).map((id) => id.split('::')[0]).join(' ');
const found = async (query, parameters) =>
  (await inOrder(query, parameters)).split(' ').sort().join(' ');

test.each([
  ['phase="low orbit"', 'a'],
  ['PHASE="  High   ORBIT"', 'b'],
  ['phase=orbit', ''],
  ['phase=flyby phase=cruise', 'c'],
  ['orbit=347', 'a b'],
  ['orbit=n/a', 'c'],
  ['orbit=*', 'a b c d'],
  ['Discipline_Area/m:orbit=*', 'a b c'],
  ['Observation_Area/Discipline_Area/orbit=*', 'a b c'],
  ['old/orbit<347', 'd'],
  ['orbit=9..347', 'a b d'],
  ['code=7', 'a b'],
  ['code="007"', 'a'],
  ['clock=631108867.1234567891', 'a'],
  ['clock>631108867.1234567891', 'b'],
  ['exposure>0.5s', 'b'],
  ['exposure>=0.5s', 'a b'],
  ['exposure>500', 'b d'],
  ['exposure="0.0125 min"', 'b'],
  ['exposure=0.02..0.5s', 'a c'],
  ['received=2031-02', 'a'],
  ['received>2031-02-28', 'b'],
  ['received<=2031', 'a b'],
  ['received>2031-02-28T23:59:59.99989Z', 'a b'],
  ['received>2031-02-28T23:59:59.9999Z', 'b'],
  ['received=2031-03-01..2031-04', 'b'],
  ['solar_time=12:00..14:30', 'b'],
  ['index_value=3', 'a b c'],
  ['index_value[SITE]=3', 'a c'],
  ['index_value[site][drive]=3', ''],
  ['temperature[left  ccd]>0', 'b'],
  ['temperature[LEFT CCD]=1degC', 'b'],
  ['temperature[cruise]=*', ''],
  ['exposure[SITE]=*', ''],
  ['phase=cruise OR exposure>0.6s', 'b c'],
  ['orbit=* -orbit=347', 'c d'],
  ['gabbro exposure<1s', 'c'],
  ['ring_radius>1e8m', 'e'],
  ['ring_radius=*', 'a e'],
  [conditionFor('phase', { text: ODD, unit: '', entries: [] }), 'd'],
])('%s finds "%s"', async (query, ids) => {
  expect(await found(query)).toBe(ids);
});

test.each([
  ['exposure>fast', '“fast” is neither a number nor a date'],
  ['exposure>3km', 'it is in ms or s, so “km” does not apply'],
  ['exposure=>3', 'the signs to use are'],
  ['exposure=', 'it has no value'],
  ['exposure=5..', 'a range needs both ends'],
  ['exposure=9..1', 'the range ends before it starts'],
  ['exposure=2031-02-28', 'its values are numbers'],
  ['received>12', 'its values are dates'],
  ['phase>high', 'neither a number nor a date'],
])('%s is refused, with conditions that work', async (query, fault) => {
  const { message } = await site.search(query).catch((error) => error);
  expect(message).toContain(fault);
  for (const example of /Write (.*)\.$/.exec(message)[1].split(/, | or /)) {
    expect(await found(example)).not.toBe('');
  }
});

describe('a notice', () => {
  const notices = async (query) => (await site.search(query)).notices.join(' ');

  test('gives the unit that was meant', async () => {
    expect(await notices('exposure>500')).toContain('is read in ms');
    expect(await notices('exposure>500ms')).toBe('');
  });

  test('suggests the nearest names, while the query is searched as words', async () => {
    expect(await notices('exposur>5')).toMatch(/No attribute .*“exposur”.*Did you mean exposure\?/);
    expect(await found('powdered=gabbro')).toBe('c');
  });

  test('lists the entries that there are', async () => {
    expect(await notices('index_value[STIE]=3')).toContain('[DRIVE], [SITE]');
  });
});

test('a long list of ticked values is used whole', async () => {
  const others = Array.from({ length: 80 }, (_, i) => `phase="no such phase ${i}"`);
  expect(await found([...others, 'phase=cruise'].join(' OR '))).toBe('c');
});

test('a word finds a text value, and the hit names its attribute', async () => {
  const { hits } = await site.search('gabbro');
  expect(hits.map(({ shown }) => shown.attribute?.name)).toEqual(['specimen']);
  expect(await found('"left ccd"')).toBe('a b');
});

test('the list has the kind, unit and range of each, whatever stands among the numbers', async () => {
  const list = Object.fromEntries((await site.searcher.attributes()).map((one) => [one.name, one]));
  expect(list).toMatchObject({
    'Discipline_Area/orbit': { kind: 'number', count: 3 },
    exposure: { kind: 'number', unit: 'ms', range: { min: '20', max: '750' } },
    received: { kind: 'time', range: { max: '2031-060T00:00:00Z' } },
    code: { kind: 'text' },
    temperature: { unit: 'degC', count: 2, entries: [['HEATER'], ['LEFT CCD']] },
    Ring_radius: { kind: 'number', unit: 'km', count: 2 },
  });
});

test.each([
  ['exposure', 'c a d b'],
  ['-exposure', 'b d a c'],
  ['-clock', 'b a c d'],
  ['temperature[HEATER]', 'b a c d'],
  ['phase', 'c b a d'],
])('sort=%s orders by value, with products that lack it last', async (sort, ids) => {
  expect(await inOrder('exposure=*', { sort })).toBe(ids);
});

test('the parts of a leap second sort in order', async () => {
  expect(await inOrder('', 'from=2016&sort=time')).toBe('f e');
});

test.each([
  ['folder=deep', 'e'],
  ['folder=./deep/er/', 'e'],
  ['folder=dee', ''],
  ['target=Thistle', 'e'],
  ['target=90001 thistle', 'e'],
  ['instrument=soil probe', 'e f'],
  ['instrument=urn:nasa:pds:context:instrument:probe.two', 'f'],
])('%s finds "%s"', async (parameters, ids) => {
  expect(await found('', parameters)).toBe(ids);
});

test.skipIf(!SHARED).each([
  ['discipline-values', 'skimming', '', 'run_a'],
  ['discipline-values', 'gabbro', '', 'run_a'],
  ['named-entries', 'index_value_number[SITE]=3', '', 'stop_a stop_c'],
  ['named-entries', 'index_value_number=3', '', 'stop_a stop_b stop_c'],
  ['named-entries', 'temperature_value[left ccd]>0', '', 'stop_b'],
  ['numbered-target', '', 'target=Thistle', 'one'],
  ['twin-instruments', '', 'instrument=Soil Probe', 'both one two'],
])('in the case %s, "%s" %s finds %s', async (name, query, parameters, expected) => {
  const { ids } = await indexed(join(SHARED, 'cases', name, 'archive'));
  expect((await ids(query, parameters)).sort().join(' ').replaceAll('::1.0', '')).toBe(expected);
});
