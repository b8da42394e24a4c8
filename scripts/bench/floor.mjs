// The floor: one thread lists, reads and parses every label, and keeps nothing.
// It is plain JavaScript, so that it runs on the same Node as the command that it is compared with.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';

const [archive = '.'] = process.argv.slice(2);
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  parseTagValue: false,
});
for (const name of readdirSync(archive, { recursive: true, encoding: 'utf8' })) {
  if (/\.(xml|lblx)$/i.test(name)) parser.parse(readFileSync(join(archive, name), 'utf8'));
}
