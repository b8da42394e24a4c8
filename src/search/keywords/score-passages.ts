import type { PassageKind } from '../../pds4/passages.ts';
import type { PassageTable } from '../store/format.ts';
import { LOOK_ALIKE } from './forms.ts';
import type { PassageHits } from './passage-index.ts';
import { FURTHER, type Scores } from './scores.ts';

/** What a word is worth by where it stands. docs/searching.md has the same table. */
export const WEIGHTS = {
  title: 10,
  keywords: 8,
  alias: 7,
  identifier: 6,
  type: 6,
  carrier: 5.5,
  people: 5,
  description: 4,
  attribute: 3.5,
  named: 3.5,
  fields: 3,
  context: 3,
  distant: 3,
  comments: 1.5,
  document: 1.5,
  identifierStart: 1,
} satisfies Record<PassageKind, number> & Record<string, number>;

const PROSE = new Set<PassageKind>(['description', 'comments', 'document']);
/** Prose starts with what it is about. By this many words in, it mostly mentions things. */
const OPENING = 40;

/** A product's best passage counts in full, and the others a little. */
export function scorePassages(table: PassageTable, hits: PassageHits): Scores {
  const { kinds, profiles, profileOf } = table;
  const scores = new Float32Array(profileOf.length);
  if (hits.size === 0) return scores;
  const ofPassage = new Float32Array(kinds.length);
  for (const [passage, { words, isLoose }] of hits) {
    const kind = kinds[passage] ?? 'comments';
    const earliness = PROSE.has(kind) ? 0.5 + 0.5 / (1 + (words[0] ?? 0) / OPENING) : 1;
    ofPassage[passage] = WEIGHTS[kind] * earliness * (isLoose ? LOOK_ALIKE : 1);
  }
  const ofProfile = profiles.map((passages) => {
    let highest = 0;
    let sum = 0;
    for (const passage of passages) {
      highest = Math.max(highest, ofPassage[passage] ?? 0);
      sum += ofPassage[passage] ?? 0;
    }
    return highest + FURTHER * (sum - highest);
  });
  for (let i = 0; i < scores.length; i++) scores[i] = ofProfile[profileOf[i] ?? 0] ?? 0;
  return scores;
}
