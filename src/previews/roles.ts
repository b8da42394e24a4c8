import type { ValueKind } from '../data/data-types.ts';
import { isUnit } from './format-value.ts';

/** What a field or an array holds, as far as its name, unit, type and description tell. */
export type Role =
  | 'measurement'
  | 'time'
  /** One part of a time: a year, a sol, an orbit. */
  | 'calendar'
  /** A wavelength, frequency or energy. */
  | 'spectral'
  | 'channel'
  | 'geometry'
  | 'housekeeping'
  | 'uncertainty'
  | 'counter'
  | 'flag';

export interface Described {
  name: string;
  unit: string;
  kind: ValueKind;
  description: string;
}

export interface Meaning {
  role: Role;
  /** The name in lower case, as words without digits. */
  words: string;
  /** An altitude, a depth or a pressure, along which a profile may run. */
  isLevel: boolean;
  /** Its unit or its name is that of a physical quantity. */
  isPhysical: boolean;
}

/** Matches any of these as a whole word, singular or plural. */
export const anyWord = (...words: string[]): RegExp =>
  new RegExp(`(^| )(${words.join('|')})s?( |$)`);

const TIME = anyWord(
  'time|timestamp|timetag|datetime|utc|ut|et|tdb|tai|tt|epoch|date|m?jd|jul|julian',
  'clock|clk|sclk|scet|met|obt|ert|tick|lmst|ltst|lst|subsecond',
);
const DURATION = anyWord(
  'exposure|exp|exptime|integration|int|live|dead|duration|delta|interval|cadence|period',
  'delay|light time|travel|rise|decay|of flight',
);
const CALENDAR = anyWord('year|yr|month|day|doy|hour|minute|sec|second|msec|sol|orbit');
const SPECTRAL = anyWord(
  'wave ?length|wave ?number|wavel|wave|wvl|wl|lambda|freq|frequency|energy|amu|m z|two theta',
);
const CHANNEL = anyWord('channel|chan|ch|bin|band');
const LEVEL = anyWord('altitude|alt|height|depth|pressure|radius|distance');
const COUNTER = anyWord(
  'row|line|index|idx|id|number|no|num|n|record|rec|counter|cnt|sequence|seq|packet|pkt|frame',
  'sample|step|scan|cycle|pixel|psc|apid|key|address',
);
const ALWAYS_FLAG = anyWord('flag|quality|qual|spare|reserved|checksum|cksum|crc|status|mask');
const FLAG = anyWord(
  'mode|state|type|code|version|valid|select|enabled?|switch|alarm|sync|config|header|pad|fill',
  'bit|length|size|source|class|label|labl|name',
);
const UNCERTAINTY = anyWord('err|error|sigma|sig|unc|uncertainty|std|stddev|stdev|sd|deviation');
const DESCRIBED_UNCERTAINTY =
  /^(the |an? )?(\S+ ){0,2}(uncertaint|errors? (in|of|on)|standard (deviation|error))/i;
const GEOMETRY = anyWord(
  'lat|latitude|lon|long|longitude|alt|altitude|ra|dec|declination|ascension|ls|azimuth|zenith',
  'angle|sza|shadow|pos|position|dist|distance|quaternion|quat|attitude|pointing|boresight',
  'spacecraft|sc|sun|subsolar|(surface|planet|body) radius',
);
const HOUSEKEEPING = anyWord(
  'hk|housekeeping|duration|exposure|heater|htr|t?ref|reference|offset|bias|gain|dark|background|supply|bus|board',
  'electronics|hvps|lvps|motor|set|setpoint|threshold|(detector|det|ccd|case) temp(erature)?',
);
const MEASURED = anyWord(
  'counts|event|rate|flux|density|temperature|temp|signal|intensity|radiance|irradiance|brightness',
  'reflectance|albedo|emissivity|transmittance|absorbance|opacity|abundance|fraction|ratio|power',
  'amplitude|magnitude|velocity|speed|dose|residual|spectrum|spectra|refractive',
);
const TIME_UNIT =
  /^((\d+|[mun]?s|[mun]?sec|(milli|micro|nano)?second|min|minute|h|hr|hour|d|day|sol|yr|year|julian|date|string|utc|et|sclk|tick)s? ?)+$/;
const ANGLE_UNIT = /^(unit vector|deg|degree|rad|radian|mrad|arcsec|arcmin|sr|steradian)s?$/;
const PLAIN_UNIT =
  /^(dn|adu|raw|count|byte|bit|pixel|number|integer|index|id|flag|data number)?s?$/;

/** `StartObsAlt2` and `START_OBS_ALT` as `start obs alt`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

export function isTimeUnit(unit: string): boolean {
  const words = wordsOf(unit);
  // The unit of a rate, "1/s", has the words of a time.
  return words.length < 30 && !/^(1 ?)?\/ ?[a-z]|-1$/i.test(unit) && TIME_UNIT.test(words);
}

/** The roles that a name gives only where no unit or word says that something was measured. */
function bookkeepingRole(name: string, words: string): Role | undefined {
  if (FLAG.test(words)) return 'flag';
  if (CALENDAR.test(words)) return 'calendar';
  // `CH_3` holds what a channel counted, and `CHANNEL_NUMBER` says which channel.
  if (CHANNEL.test(words) && !LEVEL.test(words)) return /\d/.test(name) ? undefined : 'channel';
  return COUNTER.test(words) ? 'counter' : undefined;
}

function roleOf(described: Described, words: string, hasPhysicalUnit: boolean): Role {
  const { name, unit, kind, description } = described;
  if (kind === 'time') return 'time';
  // Tables migrated from PDS3 often declare their dates as plain strings.
  if (kind === 'string') return TIME.test(words) ? 'time' : 'flag';
  if (kind === 'boolean' || ALWAYS_FLAG.test(words)) return 'flag';
  const isUncertain = UNCERTAINTY.test(words) || /^[?±σ]/.test(name);
  if (isUncertain || DESCRIBED_UNCERTAINTY.test(description)) return 'uncertainty';
  const isMeasured = MEASURED.test(words);
  if (!hasPhysicalUnit && !isMeasured) {
    if (DURATION.test(words) && (TIME.test(words) || isTimeUnit(unit))) return 'housekeeping';
    if (TIME.test(words)) return 'time';
    const role = bookkeepingRole(name, words);
    if (role) return role;
  }
  if (SPECTRAL.test(words) && !isMeasured) return 'spectral';
  if (GEOMETRY.test(words) || ANGLE_UNIT.test(unit.toLowerCase())) return 'geometry';
  return HOUSEKEEPING.test(words) ? 'housekeeping' : 'measurement';
}

const MOST_REMEMBERED = 5000;
/** The products of a collection have the same fields, so each is judged once. */
const remembered = new Map<string, Described & { meaning: Meaning }>();

export function meaningOf(described: Described): Meaning {
  const { name, unit, kind, description } = described;
  const known = remembered.get(name);
  if (known?.unit === unit && known.kind === kind && known.description === description) {
    return known.meaning;
  }
  const words = wordsOf(name);
  const hasPhysicalUnit = isUnit(unit) && !PLAIN_UNIT.test(wordsOf(unit)) && !isTimeUnit(unit);
  const meaning = {
    role: roleOf(described, words, hasPhysicalUnit),
    words,
    isLevel: LEVEL.test(words),
    isPhysical: hasPhysicalUnit || MEASURED.test(words),
  };
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  // Copies, because a slice of a label's text keeps the whole of it in memory.
  const kept = structuredClone(described);
  remembered.set(kept.name, { ...kept, meaning });
  return meaning;
}
