import type { Archive } from './archive.ts';
import {
  CAMERA,
  documentLid,
  INSTRUMENTS,
  INVENTED,
  MAGNETOMETER,
  MISSION,
  MOON,
  ORBITER,
  PLANET,
  RADIUS_KM,
  reference,
  SPECTROMETER,
  type Subject,
} from './mission.ts';
import { nil, prefixed, type Tree } from './xml.ts';

const INSTRUMENT_DETAILS = new Map<Subject, [type: string, description: string]>([
  [
    CAMERA,
    [
      'Imager',
      'A framing camera with a detector of 176 by 176 pixels, built for dim light on bright ice.',
    ],
  ],
  [
    SPECTROMETER,
    ['Spectrometer', 'A point spectrometer with 160 channels from 0.8 to 2.6 micrometres.'],
  ],
  [MAGNETOMETER, ['Magnetometer', 'A three-axis fluxgate sensor at the end of a four-metre boom.']],
]);

export function addContext(archive: Archive): void {
  const add = (
    subject: Subject,
    className: string,
    details: Tree,
    description: string,
    references: Tree[],
  ) =>
    archive.product({
      kind: 'Context',
      collection: 'context',
      id: subject.id,
      title: subject.name,
      body: {
        Reference_List: { Internal_Reference: references },
        [className]: { name: subject.name, ...details, description: `${description} ${INVENTED}` },
      },
    });
  const to = (type: string, subjects: Subject[]) => subjects.map(({ lid }) => reference(lid, type));

  add(
    MISSION,
    'Investigation',
    { type: 'Mission', start_date: '2024-10-03', stop_date: nil('anticipated') },
    'A mission to map the icy moon Nivalis and to look for an ocean under its crust.',
    [
      ...to('investigation_to_instrument_host', [ORBITER]),
      ...to('investigation_to_target', [MOON, PLANET]),
      reference(documentLid('mission_overview'), 'investigation_to_document'),
    ],
  );
  add(
    ORBITER,
    'Instrument_Host',
    { type: 'Spacecraft', naif_host_id: '-9999' },
    'A small orbiter with three instruments, which circles Nivalis once in about five days.',
    [
      ...to('instrument_host_to_investigation', [MISSION]),
      ...to('instrument_host_to_instrument', INSTRUMENTS),
    ],
  );
  for (const [instrument, [type, description]] of INSTRUMENT_DETAILS) {
    add(
      instrument,
      'Instrument',
      { Type_List_Area: prefixed('ctli', { Type_List: { type } }) },
      description,
      to('instrument_to_instrument_host', [ORBITER]),
    );
  }
  add(
    MOON,
    'Target',
    { type: MOON.type },
    `An icy moon of Caldris, ${RADIUS_KM} km in radius, cratered and crossed by amber rifts.`,
    [],
  );
  add(
    PLANET,
    'Target',
    { type: PLANET.type },
    'A cold giant planet with a strong, tilted magnetic field.',
    [],
  );
}
