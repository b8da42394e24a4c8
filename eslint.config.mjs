import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer, and the other layers it may import. */
const LAYERS = {
  pds4: [],
  markup: [],
  data: ['pds4'],
  vocabulary: ['pds4'],
  settings: ['pds4'],
  catalogue: ['pds4', 'data', 'vocabulary', 'previews'],
  search: ['pds4', 'markup'],
  previews: ['pds4', 'data', 'markup'],
  exports: ['pds4', 'catalogue', 'markup', 'vocabulary', 'addresses'],
  addresses: ['pds4'],
  graph: ['markup'],
  client: ['pds4', 'markup', 'search', 'graph', 'exports', 'addresses', 'vocabulary'],
};
const ABOVE = ['plan', 'views', 'build', 'cli', 'serve', 'components', 'layouts', 'pages'];

function forbid(layer, others) {
  const pattern = {
    regex: `^(\\.\\./)+(${others.join('|')})/`,
    message: `src/${layer} may not import this layer: see docs/architecture.md.`,
  };
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default [
  { ignores: ['dist/', 'site/', '.astro/', '.cache/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...Object.entries(LAYERS).map(([layer, allowed]) =>
    forbid(
      layer,
      [...Object.keys(LAYERS), ...ABOVE].filter((name) => ![layer, ...allowed].includes(name)),
    ),
  ),
  forbid('plan', ['views', 'build', 'cli', 'serve', 'components', 'layouts', 'pages']),
  forbid('views', ['build', 'cli', 'serve', 'components', 'layouts', 'pages']),
  forbid('components', ['build', 'cli', 'serve']),
  forbid('build', ['cli', 'components', 'layouts', 'pages']),
];
