// The notices that the licences of bundled code ask us to pass on.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';

export const NOTICES_FILE = 'third-party-licences.txt';

const INTRODUCTIONS = {
  site: 'The scripts and styles of this site include code from the packages below.',
  package:
    'The compiled files of pds4-catalogue include code from the packages below.\n' +
    'Its dependencies, which are installed beside it, carry their own notices.',
};

/** Modules that a plugin makes from a package's code, and so have no path inside that package. */
const GENERATED_MODULES = [
  { name: /^pagefind-runtime:/, directory: 'node_modules/pagefind' },
  { name: /^\0rolldown\//, directory: 'node_modules/rolldown' },
];

const NOTICE_NAME = /^(licen[cs]e|copying|notice)/i;
const RULE = '='.repeat(78);

/** The directory of the package that a bundled module came from, unless it is our own. */
function packageOf(source: string): string | undefined {
  const generated = GENERATED_MODULES.find(({ name }) => name.test(source));
  if (generated) return generated.directory;
  // The checkout itself may lie below a `node_modules`.
  const path = (isAbsolute(source) ? relative('.', source) : source).replaceAll('\\', '/');
  return /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0];
}

/** The texts in a package's licence files, which may lie in a folder such as `LICENSE/`. */
function noticeTexts(directory: string): string[] {
  return readdirSync(directory)
    .filter((name) => NOTICE_NAME.test(name))
    .sort()
    .map((name) => join(directory, name))
    .flatMap((path) =>
      statSync(path).isDirectory()
        ? noticeTexts(path)
        : readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim(),
    );
}

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** All that can be passed on for a package that has no licence file. */
function declaredTerms({ name, license, author }: Manifest): string {
  if (!license) throw new Error(`${name} is bundled, but it states no licence.`);
  const holder = typeof author === 'object' ? author.name : author;
  const credit = holder ? ` Its author is ${holder}.` : '';
  return `This package has no licence file. It declares the ${license} licence.${credit}`;
}

function noticeOf(directory: string): string {
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
  const text = noticeTexts(directory).join('\n\n') || declaredTerms(manifest);
  return `${RULE}\n${manifest.name} ${manifest.version}\n${RULE}\n\n${text}\n`;
}

/** The text of a notices file, for the modules that the bundlers included. */
export function noticesFor(product: keyof typeof INTRODUCTIONS, sources: string[]): string {
  const directories = new Set(sources.flatMap((source) => packageOf(source) ?? []));
  const notices = new Set([...directories].map(noticeOf));
  return [`${INTRODUCTIONS[product]}\n`, ...[...notices].sort()].join('\n');
}
