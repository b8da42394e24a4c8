import { lowerWords } from './plain-words.ts';

/** The discipline dictionaries, by the last part of their namespace. */
const DISCIPLINES = new Map(
  Object.entries({
    pds: 'General',
    alt: 'Alternative values',
    cart: 'Cartography',
    ctli: 'Instrument types',
    disp: 'Display',
    ebt: 'Earth-based telescope',
    geom: 'Geometry',
    img: 'Imaging',
    img_surface: 'Surface imaging',
    ml: 'Machine learning',
    msn: 'Mission information',
    msn_surface: 'Surface mission',
    multi: 'Multidimensional data',
    nucspec: 'Nuclear spectroscopy',
    particle: 'Particles',
    proc: 'Processing',
    rings: 'Rings',
    sb: 'Small bodies',
    sp: 'Spectra',
    speclib: 'Spectral library',
    survey: 'Survey',
    wave: 'Waves',
  }),
);

/** What a reader would call a dictionary: `geom` is `Geometry`, and `dawn` is `DAWN dictionary`. */
export function dictionaryName(id: string): string {
  return DISCIPLINES.get(id) ?? (id ? `${lowerWords(id).toUpperCase()} dictionary` : 'Other');
}
