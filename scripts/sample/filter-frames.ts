// Small frames that look alike, as a mission's do. Only filter, exposure and place tell them apart.
import type { Archive } from './archive.ts';
import { arrayObject, display, encode, footprint } from './arrays.ts';
import { CAMERA, RADIUS_KM, span } from './mission.ts';
import { missionArea, observation } from './observation.ts';
import { bounds, clamp, photograph } from './terrain.ts';
import { measure } from './xml.ts';

const SIZE = 44;
const HALF_WIDTH = 0.16;

/** How much of the light stained ice absorbs in each filter. */
const ABSORPTION = { Blue: 0.55, Red: 0.1, Methane: 0.3 };

interface FilterFrame {
  orbit: number;
  filter: keyof typeof ABSORPTION;
  /** In either unit, as labels from different tools would give it. */
  exposure: `${number} ${'s' | 'ms'}`;
  longitude: number;
  latitude: number;
}

const FRAMES: FilterFrame[] = [
  { orbit: 36, filter: 'Red', exposure: '800 ms', longitude: 58, latitude: 20 },
  { orbit: 37, filter: 'Red', exposure: '0.3 s', longitude: 66, latitude: 10 },
  { orbit: 38, filter: 'Red', exposure: '1.2 s', longitude: 74, latitude: 24 },
  { orbit: 39, filter: 'Red', exposure: '500 ms', longitude: 50, latitude: 6 },
  { orbit: 40, filter: 'Blue', exposure: '0.9 s', longitude: 62, latitude: 14 },
  { orbit: 46, filter: 'Red', exposure: '0.75 s', longitude: 215, latitude: 28 },
  { orbit: 47, filter: 'Blue', exposure: '400 ms', longitude: 226, latitude: 36 },
  { orbit: 53, filter: 'Methane', exposure: '2 s', longitude: 140, latitude: -52 },
  { orbit: 55, filter: 'Red', exposure: '650 ms', longitude: 358, latitude: -12 },
  { orbit: 57, filter: 'Methane', exposure: '1500 ms', longitude: 236, latitude: -30 },
];

const ORBIT_34_STARTS = Date.parse('2031-07-05T04:00:00Z');
const MILLISECONDS_PER_ORBIT = 117 * 3_600_000;

function addFrame(archive: Archive, { orbit, filter, exposure, ...place }: FilterFrame): void {
  const view = { ...place, halfWidth: HALF_WIDTH, sunLongitude: place.longitude - 40 };
  const pixels = photograph(view, SIZE);
  const stored = pixels.map((pixel) =>
    pixel
      ? clamp(250 * pixel.albedo * pixel.light * (1 - ABSORPTION[filter] * pixel.stain), 0, 255)
      : 0,
  );
  const amount = parseFloat(exposure);
  const unit = exposure.endsWith('ms') ? 'ms' : 's';
  const [, start] = span(
    new Date(ORBIT_34_STARTS).toISOString(),
    ((orbit - 34) * MILLISECONDS_PER_ORBIT) / 1000,
  );
  const Camera_Settings = {
    filter_name: filter,
    exposure_duration: measure(amount, unit),
    pixel_scale: measure(((2 * HALF_WIDTH * RADIUS_KM) / SIZE).toFixed(2), 'km'),
  };
  const Array_2D_Image = arrayObject({
    name: 'Reflectance',
    axes: { Line: SIZE, Sample: SIZE },
    element: { data_type: 'UnsignedByte', scaling_factor: 0.004 },
  });
  observation(archive, {
    id: `fcam_filter_0${orbit}`,
    title: `Filter frame FC0${orbit}F`,
    release: 2,
    area: {
      instrument: CAMERA,
      level: 'Calibrated',
      description: 'A small frame through one filter, reduced to reflectance on board.',
      times: span(start, unit === 's' ? amount : amount / 1000),
      mission: missionArea({ orbit, release: 2 }, { Camera_Settings }),
      discipline: { ...footprint(bounds(pixels, view.longitude)), ...display() },
    },
    extension: 'img',
    data: { content: encode(stored, 'UnsignedByte'), objects: { Array_2D_Image } },
  });
}

export function addFilterFrames(archive: Archive): void {
  for (const frame of FRAMES) addFrame(archive, frame);
}
