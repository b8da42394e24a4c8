import { expect, test } from 'vitest';
import { exclusionTest } from '../../src/archive/exclusions.ts';

test.each([
  ['*.log', ['a.log', 'x/y/.log', '.old/a.log'], ['a.logs', 'a.log/b']],
  ['/work/', ['work'], ['data/work', 'works']],
  ['./work/**', ['work'], ['data/work']],
  ['work/', ['work', 'data/work'], ['homework']],
  ['data/*.tmp', ['data/a.tmp'], ['data/x/a.tmp', 'x/data/a.tmp']],
  ['data/**/old', ['data/old', 'data/x/y/old'], ['data/xold']],
  ['data/**.tmp', ['data/a.tmp', 'data/x/y/a.tmp'], ['x/a.tmp']],
  ['run_??', ['run_01', 'x/run_ab'], ['run_1', 'run_/1']],
  ['copy (2)', ['copy (2)'], ['copy 2']],
  ['[old]{a,b}+.x', ['[old]{a,b}+.x'], ['oa.x', 'oa+.x']],
  ['!keep', ['!keep'], ['other']],
  ['', [], ['a']],
])('%s leaves out what it names', (glob, excluded, kept) => {
  expect([...excluded, ...kept].filter(exclusionTest([glob]))).toEqual(excluded);
});
