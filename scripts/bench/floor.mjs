// The floor: one thread lists, reads and parses every label, and keeps nothing.
import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { filesBelow } from './files.mjs';

const parser = new XMLParser();
let [labels, bytes] = [0, 0];
for (const path of filesBelow(process.argv[2])) {
  if (!path.endsWith('.xml')) continue;
  const text = readFileSync(path, 'utf8');
  parser.parse(text);
  labels++;
  bytes += text.length;
}
console.log(JSON.stringify({ labels, bytes }));
