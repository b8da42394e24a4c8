import type { Archive, Member, Product } from './archive.ts';
import { arrayObject, display, encode, footprint } from './arrays.ts';
import { browse, picture } from './browse.ts';
import {
  BUNDLE,
  CAMERA,
  documentLid,
  madeFrom,
  RADIUS_KM,
  reference,
  span,
  telemetry,
  type Circumstances,
  type Level,
} from './mission.ts';
import { missionArea, observation, type Occasion } from './observation.ts';
import { bounds, clamp, photograph, random, type Box, type View } from './terrain.ts';
import { measure, type Tree } from './xml.ts';

const SIZE = 176;
const AXES = { Line: SIZE, Sample: SIZE };
const MISSING = -32768;

interface Shot extends View, Occasion {
  start: string;
  subject: string;
  recalibrated?: true;
}

interface Frame extends Shot {
  /** The orbit, as names give it. */
  number: string;
  box: Box;
  reflectance: number[];
  lost(pixel: number): boolean;
}

/** One calibration of a frame. */
type Version = { flat: boolean } & Pick<Member, 'release' | 'lastRelease' | 'stem' | 'history'>;

const FRAMES: Shot[] = [
  {
    orbit: 3,
    release: 1,
    start: '2031-02-11T06:20:00Z',
    subject: 'the leading hemisphere of Nivalis',
    longitude: 90,
    latitude: 0,
    halfWidth: 1.08,
    sunLongitude: 52,
  },
  {
    orbit: 12,
    release: 1,
    start: '2031-03-19T14:05:30Z',
    subject: 'Lantern crater',
    longitude: 62,
    latitude: 14,
    halfWidth: 0.36,
    sunLongitude: 8,
    recalibrated: true,
  },
  {
    orbit: 21,
    release: 1,
    start: '2031-05-02T22:41:10Z',
    subject: 'the trailing hemisphere of Nivalis',
    longitude: 250,
    latitude: 0,
    halfWidth: 1.08,
    sunLongitude: 195,
  },
  {
    orbit: 44,
    release: 2,
    start: '2031-08-23T09:12:45Z',
    subject: 'Kettle basin',
    longitude: 215,
    latitude: 28,
    halfWidth: 0.46,
    sunLongitude: 272,
  },
  {
    orbit: 58,
    release: 2,
    start: '2031-10-30T17:58:20Z',
    subject: 'the Amber rifts',
    longitude: 236,
    latitude: -30,
    halfWidth: 0.4,
    sunLongitude: 196,
  },
];

const vignetting = (i: number) =>
  1 - 0.5 * (((i % SIZE) / SIZE - 0.5) ** 2 + (i / SIZE / SIZE - 0.5) ** 2);

function area(frame: Frame, level: Level, description: string, calibration?: Tree): Circumstances {
  const settings = {
    Camera_Settings: {
      filter_name: 'Clear',
      exposure_duration: measure(250, 'ms'),
      pixel_scale: measure(((2 * frame.halfWidth * RADIUS_KM) / SIZE).toFixed(2), 'km'),
    },
    Calibration: calibration,
  };
  return {
    instrument: CAMERA,
    level,
    description,
    times: span(frame.start, 0.25),
    mission: missionArea(frame, settings),
    discipline: { ...footprint(frame.box), ...display() },
  };
}

function raw(archive: Archive, frame: Frame): Product {
  const next = random(frame.orbit);
  const counts = frame.reflectance.map((x, i) =>
    frame.lost(i) ? 0 : clamp(9 + 270 * x * vignetting(i) + 5 * next(), 1, 255),
  );
  const Array_2D_Image = arrayObject({
    name: 'Detector counts',
    axes: AXES,
    element: { data_type: 'UnsignedByte', unit: 'DN' },
    constants: { saturated_constant: 255, missing_constant: 0 },
  });
  return observation(archive, {
    id: `fcam_raw_${frame.number}`,
    title: `Raw image of ${frame.subject}, orbit ${frame.orbit}`,
    alias: { alternate_id: `FC${frame.number}R`, comment: 'The name used during operations.' },
    release: frame.release,
    area: area(frame, 'Raw', `A Frost Camera frame of ${frame.subject}, as it left the detector.`),
    externalSource: telemetry(`HAL-TM-${frame.number}-FCAM`),
    extension: 'img',
    data: { content: encode(counts, 'UnsignedByte'), objects: { Array_2D_Image } },
  });
}

function calibrated(
  archive: Archive,
  frame: Frame,
  source: Product,
  { flat, release = frame.release, ...version }: Version,
): Product {
  const stored = frame.reflectance.map((x, i) =>
    frame.lost(i) ? MISSING : 10_000 * x * (flat ? 1 : vignetting(i)),
  );
  const Array_2D_Image = arrayObject({
    name: 'Reflectance',
    description: 'Brightness as a fraction of that of a white surface facing the Sun.',
    axes: AXES,
    element: { data_type: 'SignedMSB2', scaling_factor: 0.0001, value_offset: 0 },
    constants: { missing_constant: MISSING },
  });
  const steps = flat ? 'with bias removed and a flat field applied' : 'with bias removed';
  return observation(archive, {
    ...version,
    id: `fcam_cal_${frame.number}`,
    title: `Calibrated image of ${frame.subject}, orbit ${frame.orbit}`,
    release,
    area: area(frame, 'Calibrated', `The reflectance of ${frame.subject}, ${steps}.`, {
      pipeline_version: `${release}.0`,
      flat_field_applied: flat,
    }),
    related: [
      reference(`${BUNDLE}:browse:fcam_browse_${frame.number}`, 'data_to_browse'),
      ...(release === 2
        ? [reference(documentLid('calibration_report'), 'data_to_calibration_document')]
        : []),
    ],
    sources: madeFrom('raw', [source]),
    extension: 'img',
    data: { content: encode(stored, 'SignedMSB2'), objects: { Array_2D_Image } },
  });
}

/** Gives the calibrated images of both releases. */
export async function addImages(archive: Archive): Promise<Product[]> {
  const images: Product[] = [];
  for (const view of FRAMES) {
    const pixels = photograph(view, SIZE);
    const frame: Frame = {
      ...view,
      number: String(view.orbit).padStart(3, '0'),
      box: bounds(pixels, view.longitude),
      reflectance: pixels.map((pixel) => (pixel ? pixel.albedo * pixel.light : 0)),
      // One packet of orbit 58 never arrived.
      lost: (i) => view.orbit === 58 && i >= SIZE * 150 + 120 && i < SIZE * 151,
    };
    const source = raw(archive, frame);
    const versions: Version[] = view.recalibrated
      ? [
          { flat: false, lastRelease: 1, stem: `fcam_cal_${frame.number}_v1` },
          {
            flat: true,
            release: 2,
            stem: `fcam_cal_${frame.number}_v2`,
            history: [
              [1, 'First version.'],
              [2, 'Applied the flat field, which version 1.0 left out: its corners were too dark.'],
            ],
          },
        ]
      : [{ flat: true }];
    const made = versions.map((version) => calibrated(archive, frame, source, version));
    images.push(...made);
    const grey = encode(
      frame.reflectance.map((x) => clamp(x * 300, 0, 255)),
      'UnsignedByte',
    );
    browse(archive, {
      id: `fcam_browse_${frame.number}`,
      title: `${frame.subject}, orbit ${frame.orbit}`,
      data: made[0] as Product,
      content: await picture(grey, SIZE, 1, 'PNG'),
      format: 'PNG',
    });
  }
  return images;
}
