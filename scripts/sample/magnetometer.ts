import type { Archive } from './archive.ts';
import { BUNDLE, MAGNETOMETER, MOON, PLANET, reference, span, telemetry } from './mission.ts';
import { missionArea, observation, type Data, type Occasion } from './observation.ts';
import { binaryField, binaryTable, characterTable, delimitedTable } from './tables.ts';
import { bell, random } from './terrain.ts';

const SAMPLES = 120;
const COUNTS_PER_NANOTESLA = 50;

interface Pass extends Occasion {
  start: string;
  strength: number;
}

const PASSES: Pass[] = [
  { orbit: 17, release: 1, start: '2031-04-12T08:00:00Z', strength: 46 },
  { orbit: 50, release: 2, start: '2031-09-21T15:30:00Z', strength: -62 },
];

/** The planet's field, and the bump that the moon's ocean adds near closest approach. */
function fieldVectors({ orbit, strength }: Pass): number[][] {
  const next = random(orbit);
  return Array.from({ length: SAMPLES }, (_, minute) => {
    const t = (minute - SAMPLES / 2) / 12;
    const vector = [
      30 + 2 * t + strength * t * bell(t, 1.2),
      -55 + 4 * Math.sin(t / 2),
      -180 + strength * bell(t, 1),
    ];
    return vector.map((component) => component + 2.5 * (next() - 0.5));
  });
}

function rawTable(vectors: number[][]): Data {
  const records = vectors.map((vector, minute) => {
    const record = Buffer.alloc(10);
    record.writeUInt32LE(minute * 60);
    vector.forEach((x, axis) =>
      record.writeInt16LE(Math.round(x * COUNTS_PER_NANOTESLA), 4 + 2 * axis),
    );
    return record;
  });
  const time = binaryField('Elapsed time', 1, 'UnsignedLSB4', 4, {
    unit: 's',
    description: 'Since the start of the pass.',
  });
  const field = binaryField('Counts', 1, 'SignedLSB2', 2, {
    unit: 'DN',
    description: 'Along the X, Y and Z axes in turn.',
  });
  return binaryTable('Sensor counts', records, [time], {
    name: 'Axes',
    repetitions: 3,
    location: 5,
    field,
  });
}

function calibratedTable(vectors: number[][], start: string): Data {
  const component = (name: string, description: string) => ({
    name,
    digits: 2,
    unit: 'nT',
    description,
  });
  const columns = [
    {
      name: 'Time',
      type: 'ASCII_Date_Time_YMD_UTC',
      description: 'The start of the one-minute mean.',
    },
    component('Total field', 'The strength of the field.'),
    component('Bx', 'Along the orbital motion of Nivalis.'),
    component('By', 'Towards Caldris.'),
    component('Bz', 'Along the spin axis of Nivalis.'),
  ];
  const rows = vectors.map((vector, minute) => [
    span(start, minute * 60)[1],
    Math.hypot(...vector),
    ...vector,
  ]);
  return delimitedTable('Magnetic field', columns, rows);
}

/** These link their levels by plain references, where the other instruments name source products. */
export function addMagnetometer(archive: Archive): void {
  for (const pass of PASSES) {
    const { orbit, release, start } = pass;
    const number = String(orbit).padStart(3, '0');
    const vectors = fieldVectors(pass);
    const area = {
      instrument: MAGNETOMETER,
      times: span(start, SAMPLES * 60),
      targets: [MOON, PLANET],
      mission: missionArea(pass),
    };
    const raw = observation(archive, {
      id: `mag_raw_${number}`,
      title: `Raw magnetometer counts, orbit ${orbit}`,
      release,
      area: { ...area, level: 'Raw', description: 'Sensor counts during a low pass over Nivalis.' },
      related: [
        reference(`${BUNDLE}:data_calibrated:mag_cal_${number}`, 'data_to_calibrated_product'),
      ],
      externalSource: telemetry(`HAL-TM-${number}-MAG`),
      extension: 'dat',
      data: rawTable(vectors),
    });
    observation(archive, {
      id: `mag_cal_${number}`,
      title: `Magnetic field near Nivalis, orbit ${orbit}`,
      release,
      area: {
        ...area,
        level: 'Calibrated',
        description:
          'The field of Caldris, bent at closest approach by currents in a buried ocean.',
      },
      related: [reference(raw.lidvid, 'data_to_raw_product')],
      extension: 'csv',
      data: calibratedTable(vectors, start),
    });
  }
}

export function addCheckout(archive: Archive): void {
  const columns = [
    { name: 'Elapsed time', type: 'ASCII_Integer', width: 4, unit: 's' },
    {
      name: 'Boom angle',
      width: 6,
      digits: 2,
      unit: 'deg',
      description: '90 when the boom is fully out.',
    },
  ];
  const rows = Array.from({ length: 60 }, (_, i) => [
    i * 2,
    90 * (1 - Math.exp(-i / 12) * Math.cos(i / 4)),
  ]);
  observation(archive, {
    collection: 'checkout',
    id: 'boom_deployment',
    title: 'Deployment of the magnetometer boom',
    lastRelease: 1,
    area: {
      instrument: MAGNETOMETER,
      level: 'Calibrated',
      purpose: 'Checkout',
      description: 'The boom swinging out and settling, on the approach to Caldris.',
      times: span('2031-01-08T12:00:00Z', 120),
      targets: [PLANET],
    },
    extension: 'tab',
    data: characterTable('Boom angle', columns, rows),
  });
}
