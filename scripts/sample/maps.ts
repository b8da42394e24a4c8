import { timesOf, type Archive, type Product } from './archive.ts';
import { arrayObject, display, encode, footprint, type ElementType } from './arrays.ts';
import { browse, picture } from './browse.ts';
import { BUNDLE, CAMERA, citation, madeFrom, reference } from './mission.ts';
import { observation, type Observation } from './observation.ts';
import { bounds, clamp, direction, photograph, surface, type Pixel } from './terrain.ts';

const GLOBE = { west: 0, east: 360, north: 90, south: -90 };

/** Stored from the south pole up. */
function albedos(width: number): number[] {
  return Array.from({ length: (width * width) / 2 }, (_, i) => {
    const [x, y] = [(i % width) + 0.5, Math.floor(i / width) + 0.5];
    return surface(direction((x * 360) / width, (y * 360) / width - 90)).albedo;
  });
}

interface AlbedoMap extends Omit<Observation, 'area' | 'data' | 'extension'> {
  width: number;
  element: { data_type: ElementType; scaling_factor?: number };
  description: string;
}

function albedoMap(
  archive: Archive,
  images: Product[],
  { width, element, description, ...product }: AlbedoMap,
): Product {
  const stored = albedos(width).map((albedo) => albedo / (element.scaling_factor ?? 1));
  const Array_2D_Map = arrayObject({
    name: 'Albedo',
    axes: { Line: width / 2, Sample: width },
    element,
  });
  return observation(archive, {
    ...product,
    area: {
      instrument: CAMERA,
      level: 'Derived',
      description,
      times: timesOf(images),
      discipline: { ...footprint(GLOBE), ...display({ vertical: 'Bottom to Top' }) },
    },
    sources: madeFrom('calibrated', images, 'Projected, corrected for lighting and averaged.'),
    extension: 'img',
    data: { content: encode(stored, element.data_type), objects: { Array_2D_Map } },
  });
}

const ICE = [225, 242, 255] as const;
const STAIN = [168, 92, 48] as const;

async function colourView(archive: Archive, map: Product): Promise<void> {
  const size = 224;
  const view = { longitude: 50, latitude: 0, halfWidth: 1.05, sunLongitude: 15 };
  const pixels = photograph(view, size);
  const shade = (pixel: Pixel, band: 0 | 1 | 2) =>
    pixel ? clamp(pixel.light * (ICE[band] + (STAIN[band] - ICE[band]) * pixel.stain), 0, 255) : 0;
  const bands = [0, 1, 2] as const;
  const Array_3D_Image = arrayObject({
    name: 'Enhanced colour',
    description: 'Clean ice is blue-white and stained ice is amber.',
    axes: { Band: 3, Line: size, Sample: size },
    element: { data_type: 'UnsignedByte' },
  });
  const product = observation(archive, {
    id: 'colour_globe',
    title: 'Nivalis in enhanced colour',
    release: 2,
    area: {
      instrument: CAMERA,
      level: 'Derived',
      description:
        'The albedo map, coloured by staining and wrapped on a globe that faces Lantern crater.',
      times: map.times,
      discipline: { ...footprint(bounds(pixels, view.longitude)), ...display({ colour: true }) },
    },
    related: [reference(`${BUNDLE}:browse:colour_globe_browse`, 'data_to_browse')],
    sources: madeFrom('derived', [map]),
    extension: 'img',
    data: {
      content: encode(
        bands.flatMap((band) => pixels.map((pixel) => shade(pixel, band))),
        'UnsignedByte',
      ),
      objects: { Array_3D_Image },
    },
  });
  const rgb = encode(
    pixels.flatMap((pixel) => bands.map((band) => shade(pixel, band))),
    'UnsignedByte',
  );
  const content = await picture(rgb, size, 3, 'TIFF');
  browse(archive, {
    id: 'colour_globe_browse',
    title: 'Nivalis in enhanced colour',
    data: product,
    content,
    format: 'TIFF',
  });
}

/** Gives the final albedo map. */
export async function addMaps(archive: Archive, images: Product[]): Promise<Product> {
  albedoMap(
    archive,
    images.filter(({ release }) => release === 1),
    {
      id: 'albedo_preliminary',
      title: 'Preliminary albedo map of Nivalis',
      description: 'A coarse first map, at four degrees to the pixel.',
      lastRelease: 1,
      width: 90,
      element: { data_type: 'IEEE754LSBSingle' },
    },
  );
  const description = 'The albedo of the whole moon, at one degree to the pixel.';
  const map = albedoMap(
    archive,
    images.filter(({ lastRelease }) => lastRelease === 2),
    {
      id: 'albedo_map',
      title: 'Global albedo map of Nivalis',
      description,
      release: 2,
      citation: citation({
        release: 2,
        doi: 'albedo',
        keywords: ['albedo', 'global map'],
        description,
        authors: ['Halcyon Imaging Team', 'Halcyon Cartography Group'],
      }),
      related: [
        reference(
          'urn:example:observatory:frost_watch:data:light_curve::1.0',
          'data_to_associate',
          'The light curve that fixes the brightness scale, in another invented archive.',
        ),
      ],
      width: 360,
      element: { data_type: 'UnsignedByte', scaling_factor: 0.004 },
    },
  );
  await colourView(archive, map);
  return map;
}
