import { capitalise, lowerWords } from './plain-words.ts';

/** `forward` reads on the page that refers, `reverse` on the page that is referred to. */
export interface RelationWords {
  forward: string;
  reverse: string;
}

type Pair = [forward: string, reverse: string];

/** Types that need both of their ends to be put into words. */
const BY_TYPE = new Map<string, Pair>(
  Object.entries({
    primary: ['Member', 'Member of'],
    secondary: ['Secondary member', 'Secondary member of'],
    member_of: ['Member of', 'Member'],
    inventory_has_member_product: ['Member', 'Member of'],
    table_has_source_products: ['Made from', 'Source of'],
    is_instrument: ['Instrument', 'Instrument of'],
    is_instrument_host: ['Instrument host', 'Instrument host of'],
    is_facility: ['Facility', 'Facility of'],
    is_telescope: ['Telescope', 'Telescope of'],
    is_airborne: ['Airborne platform', 'Airborne platform of'],
    is_other: ['Observing equipment', 'Observing equipment of'],
    instrument_to_instrument_host: ['Carried by', 'Carries'],
    instrument_host_to_instrument: ['Carries', 'Carried by'],
    instrument_to_telescope: ['Mounted on', 'Fitted with'],
    telescope_to_instrument: ['Fitted with', 'Mounted on'],
    instrument_to_facility: ['Located at', 'Houses'],
    instrument_to_observatory: ['Located at', 'Houses'],
    telescope_to_facility: ['Located at', 'Houses'],
    telescope_to_observatory: ['Located at', 'Houses'],
    facility_to_instrument: ['Houses', 'Located at'],
    facility_to_telescope: ['Houses', 'Located at'],
    browse_to_data: ['Quick look at', 'Quick look'],
    thumbnail_to_data: ['Thumbnail of', 'Thumbnail'],
    ancillary_to_data: ['Supports', 'Ancillary data'],
    collection_to_bundle: ['Part of bundle', 'Collection'],
    update_to_collection: ['Updates', 'Updated by'],
    zip_to_package: ['Packs', 'Packed in'],
    described_by_document: ['Described in', 'Describes'],
    data_curated_by_node: ['Curated by', 'Curates'],
    collection_curated_by_node: ['Curated by', 'Curates'],
  }),
);

/** The rest are named after what they point at: the part after `_to_`. */
const BY_OBJECT = new Map<string, Pair>(
  Object.entries({
    telemetry_source_product: ['Made from telemetry', 'Source of'],
    raw_source_product: ['Made from raw product', 'Source of'],
    partially_processed_source_product: ['Made from part-processed data', 'Source of'],
    calibrated_source_product: ['Made from calibrated product', 'Source of'],
    derived_source_product: ['Made from derived product', 'Source of'],
    raw_product: ['Raw product', 'Raw product of'],
    partially_processed_product: ['Part-processed product', 'Part-processed product of'],
    calibration_document: ['Calibration document', 'Describes calibration of'],
    calibration_product: ['Calibrated with', 'Used to calibrate'],
    document: ['Described in', 'Describes'],
    associate: ['Associated with', 'Associated with'],
    browse: ['Quick look', 'Quick look at'],
    ancillary: ['Ancillary data', 'Supports'],
    ancillary_data: ['Ancillary data', 'Supports'],
    investigation: ['Part of investigation', 'Includes'],
    license: ['Licence', 'Licence of'],
    schema: ['Follows schema', 'Schema of'],
    errata: ['Errata', 'Errata for'],
    body: ['Reference body', 'Reference body of'],
  }),
);

const LONGEST = 30;
const UNNAMED: Pair = ['Refers to', 'Referred to by'];

function parts(type: string): { subject: string; verb: string; object: string } {
  const [, subject = '', verb = '', object = ''] = /^(.+?)_(to|has)_(.+)$/.exec(type) ?? [];
  return { subject, verb, object };
}

function pairFor(type: string): Pair {
  const exact = BY_TYPE.get(type);
  if (exact) return exact;
  const { subject, verb, object } = parts(type);
  if (verb === 'has') {
    if (subject === 'bundle') return [capitalise(lowerWords(object)), 'Member of'];
    if (subject === 'package') return ['Packages', 'Packaged in'];
  }
  // A document is about what it points at, rather than part of it.
  if (subject === 'document' && !BY_OBJECT.has(object)) {
    return [`About ${lowerWords(object)}`, 'Described in'];
  }
  const known = BY_OBJECT.get(object);
  if (known) return known;
  if (type.endsWith('source_product')) return ['Made from', 'Source of'];
  const words = capitalise(lowerWords(object || type));
  return words ? [words, object ? `${words} of` : UNNAMED[1]] : UNNAMED;
}

const remembered = new Map<string, RelationWords>();
const MOST_REMEMBERED = 2000;

/** Any `reference_type`, or `primary` or `secondary` membership, in a few plain words. */
export function relationWords(type: string): RelationWords {
  let words = remembered.get(type);
  if (words) return words;
  const [forward, reverse] = pairFor(type.trim().toLowerCase());
  words = {
    forward: forward.length > LONGEST ? UNNAMED[0] : forward,
    reverse: reverse.length > LONGEST ? UNNAMED[1] : reverse,
  };
  if (remembered.size < MOST_REMEMBERED) remembered.set(type, words);
  return words;
}

/** Spells out a type of the form `a_to_b` or `a_has_b`. */
export function relationSentence(type: string): string | undefined {
  const { subject, verb, object } = parts(type.trim());
  if (!verb) return undefined;
  const [from, to] = [lowerWords(subject), lowerWords(object)];
  if (verb === 'has') return `This ${from} includes that ${to}.`;
  return `Links this ${from} to ${to === 'associate' ? 'a related product' : `its ${to}`}.`;
}

const SOURCE = /source_products?$|_to_(raw|telemetry)_product$/i;
const DERIVED = /_to_(partially_processed|calibrated|derived)_product$/i;

/**
 * Whether the referred product is an input of the referring one, or is made from it. A type such
 * as `data_to_calibrated_product` names only a level, so processing levels may overrule this.
 */
export function lineageDirection(type: string): 'source' | 'derived' | undefined {
  const name = type.trim();
  if (SOURCE.test(name)) return 'source';
  return DERIVED.test(name) ? 'derived' : undefined;
}
