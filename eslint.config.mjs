import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Folders of `src/`, in the order that data flows. None may import from a later stage. */
const STAGES = [
  ['pds4', 'markup'],
  ['addresses', 'findings', 'data', 'vocabulary', 'settings', 'graph', 'decoders'],
  ['archive', 'attributes'],
  ['catalogue', 'checks'],
  ['previews', 'exports', 'search', 'explorer', 'client', 'output', 'cache', 'scan', 'markdown'],
  ['plan'],
  ['views', 'customise'],
  ['components', 'layouts', 'pages', 'render'],
  ['pipeline', 'serve'],
  ['library', 'browse', 'portal'],
  ['cli'],
];

function restrictImports(folders, patterns) {
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const laterStages = (stage) => ({
  // A feature keeps its own Astro components in its `page/` folder.
  regex: `^(\\.\\./)+(${STAGES.slice(stage + 1)
    .flat()
    .join('|')})/(?!page/)`,
  message: 'Data flows one way, and this folder comes later: see docs/architecture.md.',
});

const READERS = {
  regex: '^node:fs|/(archive/files|pds4/file-start|data/file-bytes|decoders/[\\w-]+)\\.ts$',
  allowTypeImports: true,
  message: 'Views never touch the disk: read in src/render, and pass in what was read.',
};

const stageOf = (folder) => STAGES.findIndex((folders) => folders.includes(folder));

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
  ...STAGES.slice(0, -1).map((folders, stage) => restrictImports(folders, [laterStages(stage)])),
  ...['plan', 'views', 'components'].map((folder) =>
    restrictImports([folder], [laterStages(stageOf(folder)), READERS]),
  ),
];
