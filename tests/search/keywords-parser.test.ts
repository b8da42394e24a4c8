import { describe, expect, test } from 'vitest';
import { parseQuery } from '../../src/search/keywords/parse-query.ts';

const shape = (query) =>
  parseQuery(query).map((clause) =>
    clause.map(({ isNegated, kind, text }) => `${isNegated ? 'not ' : ''}${kind} ${text}`),
  );

describe('a query', () => {
  test('binds OR more tightly than a space', () => {
    expect(shape('dust phobos OR "outer moon" OR sol=3 limb')).toEqual([
      ['word dust'],
      ['word phobos', 'phrase "outer moon"', 'condition sol=3'],
      ['word limb'],
    ]);
  });

  test('negates words, phrases and conditions', () => {
    expect(shape('-raw -“dark frame” -sol=3 sol!=4').flat()).toEqual([
      'not word raw',
      'not phrase "dark frame"',
      'not condition sol=3',
      'not condition sol!=4',
    ]);
  });

  test.each(['x-ray', '-', 'OR', 'urn:nasa:pds:a:b::1.0', 'https://example.org/a?b=c'])(
    'takes %s as a word',
    (query) => expect(shape(query)).toEqual([[`word ${query}`]]),
  );

  test('overlooks an OR with nothing on one side', () => {
    expect(shape('OR dust OR')).toEqual([['word dust']]);
  });
});

test.each([
  ['phase="LOW ORBIT"', { name: 'phase', operator: '=', value: 'LOW ORBIT', isQuoted: true }],
  ["phase='LOW ORBIT'", { value: 'LOW ORBIT', isQuoted: true }],
  ['note="a \\"b\\""', { value: 'a "b"' }],
  ['img:speed>=0.5km/s', { name: 'img:speed', operator: '>=', value: '0.5km/s' }],
  ['Exposure/duration < 3', { name: 'Exposure/duration', operator: '<', value: '3' }],
  ['sol=-1.5..2e3', { range: { low: '-1.5', high: '2e3' } }],
  ['start>2020-01-01T10:00:00Z', { name: 'start', value: '2020-01-01T10:00:00Z' }],
  ['filter=*', { isAny: true }],
  ['filter="*"', { isAny: false, value: '*' }],
  ['path="1..2"', { range: undefined }],
  ['value[left ccd][A]>0', { name: 'value[left ccd][A]', value: '0' }],
  ['sol=>3', { operator: undefined }],
  ['sol>', { operator: '>', value: '' }],
])('%s is one condition', (query, condition) => {
  expect(parseQuery(query)).toMatchObject([[{ kind: 'condition', condition }]]);
});
