export const BUNDLE = 'urn:nasa:pds:petrel';
export const INVENTED = 'Invented for a benchmark: nothing here was observed.';
export const GUIDE = `${BUNDLE}:document:user_guide`;

export interface Subject {
  id: string;
  name: string;
  type: string | undefined;
  lid: string;
}

const subject = (id: string, name: string, type?: string): Subject => ({
  id,
  name,
  type,
  lid: `${BUNDLE}:context:${id}`,
});

export const MISSION = subject('mission.petrel', 'Petrel', 'Mission');
export const ORBITER = subject('spacecraft.petrel', 'Petrel Orbiter', 'Spacecraft');
export const INSTRUMENTS = [
  subject('instrument.pla', 'Plasma Analyser'),
  subject('instrument.ims', 'Ion Mass Spectrometer'),
  subject('instrument.lpr', 'Langmuir Probe'),
];
export const PLANET = subject('planet.orvane', 'Orvane', 'Planet');
export const TARGETS = [
  PLANET,
  subject('satellite.tessaly', 'Tessaly', 'Satellite'),
  subject('satellite.brumal', 'Brumal', 'Satellite'),
  subject('satellite.ketter', 'Ketter', 'Satellite'),
];
export const CONTEXT = [MISSION, ORBITER, ...INSTRUMENTS, ...TARGETS];
export const LEVELS = ['Raw', 'Calibrated', 'Derived'];

/** Products come in blocks: two raw, seventeen calibrated from those, and one derived. */
export const BLOCK = 20;
const PER_DIRECTORY = 1000;
const padded = (number: number, digits: number): string => String(number).padStart(digits, '0');

export const collectionOf = (level: string): string => `data_${level.toLowerCase()}`;

interface Names {
  id: string;
  lid: string;
  lidvid: string;
  level: string;
  instrument: Subject;
  directory: string;
}

/** The names of the observation with this index, from 0. They do not depend on the seed. */
export function identify(index: number): Names {
  const place = index % BLOCK;
  const level = place < 2 ? 'Raw' : place < BLOCK - 1 ? 'Calibrated' : 'Derived';
  const instrument = INSTRUMENTS[Math.floor(index / BLOCK) % INSTRUMENTS.length] as Subject;
  const code = instrument.id.split('.')[1];
  const id = `ptl_${code}_${level.slice(0, 3).toLowerCase()}_${padded(index, 7)}`;
  const collection = collectionOf(level);
  const directory = `${collection}/${padded(Math.floor(index / PER_DIRECTORY), 4)}`;
  const lid = `${BUNDLE}:${collection}:${id}`;
  return { id, lid, lidvid: `${lid}::1.0`, level, instrument, directory };
}

/** When an observation's slot opens, in milliseconds. A million slots fill about ten years. */
export const slotTime = (index: number): number => Date.UTC(2031, 0, 6) + index * 300_000;
