import type { Tree } from './xml.ts';

export type Release = 1 | 2;
export type Level = 'Raw' | 'Calibrated' | 'Derived';
export type Times = [start: string, stop: string];

/** The mission, or one of its spacecraft, instruments or targets. */
export interface Subject {
  id: string;
  name: string;
  type: string;
  lid: string;
}

export const BUNDLE = 'urn:nasa:pds:halcyon';
export const NAMESPACE = 'http://example.org/pds4/mission/halcyon/v1';
export const INVENTED = 'Invented sample: nothing here was really observed.';
export const RELEASE_DATES = { 1: '2031-07-15', 2: '2032-01-20' };
export const RADIUS_KM = 410;

const context = (id: string, name: string, type: string): Subject => ({
  id,
  name,
  type,
  lid: `${BUNDLE}:context:${id}`,
});
export const MISSION = context('mission.halcyon', 'Halcyon', 'Mission');
export const ORBITER = context('spacecraft.halcyon', 'Halcyon Orbiter', 'Host');
export const CAMERA = context('instrument.fcam', 'Frost Camera', 'Instrument');
export const SPECTROMETER = context('instrument.irs', 'Ice Reflectance Spectrometer', 'Instrument');
export const MAGNETOMETER = context('instrument.mag', 'Boom Magnetometer', 'Instrument');
export const MOON = context('satellite.nivalis', 'Nivalis', 'Satellite');
export const PLANET = context('planet.caldris', 'Caldris', 'Planet');
export const INSTRUMENTS = [CAMERA, SPECTROMETER, MAGNETOMETER];

export const documentLid = (id: string) => `${BUNDLE}:document:${id}`;

export function reference(identifier: string, type: string, comment?: string): Tree {
  const kind = identifier.includes('::') ? 'lidvid_reference' : 'lid_reference';
  return { [kind]: identifier, reference_type: type, comment };
}

export const GUIDE = reference(documentLid('user_guide'), 'data_to_document');

export function madeFrom(level: string, products: { lidvid: string }[], comment?: string): Tree {
  return {
    lidvid_reference: products.map(({ lidvid }) => lidvid),
    reference_type: `data_to_${level}_source_product`,
    comment,
  };
}

export function telemetry(identifier: string): Tree {
  return {
    external_source_product_identifier: identifier,
    reference_type: 'data_to_telemetry_source_product',
    curating_facility: 'Halcyon Ground Station (invented)',
    description: 'The packets as they were received.',
  };
}

export const span = (start: string, seconds: number): Times => [
  start,
  new Date(Date.parse(start) + seconds * 1000).toISOString().replace('.000', ''),
];

interface Context {
  times?: Times;
  summary?: Tree;
  instruments?: Subject[];
  targets?: Subject[];
}

/** An `Observation_Area` or `Context_Area`. `from` is the first word of its reference types. */
export function contextArea(
  from: string,
  { times, summary, instruments = [], targets = [MOON] }: Context,
): Tree {
  const component = ({ name, type, lid }: Subject) => ({
    name,
    type,
    Internal_Reference: reference(lid, type === 'Host' ? 'is_instrument_host' : 'is_instrument'),
  });
  return {
    Time_Coordinates: times && { start_date_time: times[0], stop_date_time: times[1] },
    Primary_Result_Summary: summary,
    Investigation_Area: {
      name: MISSION.name,
      type: MISSION.type,
      Internal_Reference: reference(MISSION.lid, `${from}_to_investigation`),
    },
    Observing_System: { Observing_System_Component: [ORBITER, ...instruments].map(component) },
    Target_Identification: targets.map(({ name, type, lid }) => ({
      name,
      type,
      Internal_Reference: reference(lid, `${from}_to_target`),
    })),
  };
}

const FACETS = new Map<Subject, Tree>([
  [CAMERA, { wavelength_range: 'Visible', domain: 'Surface', discipline_name: 'Imaging' }],
  [
    SPECTROMETER,
    { wavelength_range: 'Near Infrared', domain: 'Surface', discipline_name: 'Spectroscopy' },
  ],
  [MAGNETOMETER, { domain: 'Magnetosphere', discipline_name: 'Fields', facet1: 'Magnetic' }],
]);

/** What every observational label says of its circumstances. */
export interface Circumstances {
  instrument: Subject;
  level: Level;
  purpose?: string;
  description: string;
  times: Times | undefined;
  targets?: Subject[];
  mission?: Tree;
  discipline?: Tree;
}

export function observationArea({
  instrument,
  level,
  purpose = 'Science',
  description,
  times,
  targets,
  mission,
  discipline,
}: Circumstances): Tree {
  const summary = {
    purpose,
    processing_level: level,
    description: `${description} ${INVENTED}`,
    Science_Facets: FACETS.get(instrument),
  };
  return {
    ...contextArea('data', { times, summary, instruments: [instrument], targets }),
    Mission_Area: mission,
    Discipline_Area: discipline,
  };
}

const teams = (names: string[], contributor_type?: string) => ({
  Organization: names.map((name, i) => ({
    contributor_type,
    organization_name: name,
    sequence_number: i + 1,
  })),
});

export interface Cited {
  release: Release;
  /** What follows `10.5555/halcyon.`. */
  doi?: string;
  keywords?: string[];
  description: string;
  authors?: string[];
  funded?: true;
}

export function citation({
  release,
  doi,
  keywords,
  description,
  authors = ['Halcyon Science Team'],
  funded,
}: Cited): Tree {
  return {
    publication_year: RELEASE_DATES[release].slice(0, 4),
    doi: doi && `10.5555/halcyon.${doi}`,
    keyword: keywords,
    description: `${description} ${INVENTED}`,
    Funding_Acknowledgement: funded && {
      funding_source: 'Imaginary Worlds Fund',
      funding_program_name: 'Outer Moons Programme',
      funding_year: 2024,
      funding_award: 'IWF-0042',
      funding_award_title: 'A first survey of Nivalis',
      funding_acknowledgement_text:
        'Halcyon is paid for by the equally invented Imaginary Worlds Fund.',
    },
    List_Author: teams(authors),
    List_Editor: funded && teams(['Halcyon Archive Office']),
    List_Contributor: funded && teams(['Halcyon Ground Station'], 'DataCollector'),
  };
}

export const LICENCE = {
  name: 'Apache License 2.0',
  description: 'The sample has the same licence as the software that it comes with.',
  Internal_Reference: reference(documentLid('terms_of_use'), 'product_to_license'),
};
