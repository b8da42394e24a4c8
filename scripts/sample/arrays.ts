import { RADIUS_KM } from './mission.ts';
import type { Box } from './terrain.ts';
import { bytes, measure, prefixed, type Tree } from './xml.ts';

const ELEMENT_TYPES = {
  UnsignedByte: { width: 1, method: 'writeUInt8' },
  SignedMSB2: { width: 2, method: 'writeInt16BE' },
  IEEE754LSBSingle: { width: 4, method: 'writeFloatLE' },
} as const;

export type ElementType = keyof typeof ELEMENT_TYPES;

export function encode(numbers: number[], type: ElementType): Buffer {
  const { width, method } = ELEMENT_TYPES[type];
  const buffer = Buffer.alloc(numbers.length * width);
  numbers.forEach((x, i) => buffer[method](type.startsWith('IEEE') ? x : Math.round(x), i * width));
  return buffer;
}

interface ArrayDescription {
  name: string;
  description?: string;
  /** The length of each axis by name, slowest first. */
  axes: Record<string, number>;
  element: Tree;
  constants?: Tree;
}

export function arrayObject({
  name,
  description,
  axes,
  element,
  constants,
}: ArrayDescription): Tree {
  return {
    name,
    local_identifier: 'image',
    offset: bytes(0),
    axes: Object.keys(axes).length,
    axis_index_order: 'Last Index Fastest',
    description,
    Element_Array: element,
    Axis_Array: Object.entries(axes).map(([axis_name, elements], i) => ({
      axis_name,
      elements,
      sequence_number: i + 1,
    })),
    Special_Constants: constants,
  };
}

const toImage = (type: string) => ({
  local_identifier_reference: 'image',
  local_reference_type: type,
});

export function display({
  vertical = 'Top to Bottom',
  colour,
}: { vertical?: string; colour?: true } = {}): Tree {
  return prefixed('disp', {
    Display_Settings: {
      Local_Internal_Reference: toImage('display_settings_to_array'),
      Display_Direction: {
        horizontal_display_axis: 'Sample',
        horizontal_display_direction: 'Left to Right',
        vertical_display_axis: 'Line',
        vertical_display_direction: vertical,
      },
      Color_Display_Settings: colour && {
        color_display_axis: 'Band',
        red_channel_band: 1,
        green_channel_band: 2,
        blue_channel_band: 3,
      },
    },
  });
}

const RESOLUTION = measure(0.1, 'deg');

export function footprint({ west, east, north, south }: Box, object = 'image'): Tree {
  const radius = measure(RADIUS_KM, 'km');
  return prefixed('cart', {
    Cartography: {
      Local_Internal_Reference: {
        ...toImage('cartography_parameters_to_image_object'),
        local_identifier_reference: object,
      },
      Spatial_Domain: {
        Bounding_Coordinates: {
          west_bounding_coordinate: measure(west, 'deg'),
          east_bounding_coordinate: measure(east, 'deg'),
          north_bounding_coordinate: measure(north, 'deg'),
          south_bounding_coordinate: measure(south, 'deg'),
        },
      },
      Spatial_Reference_Information: {
        Horizontal_Coordinate_System_Definition: {
          Geographic: { latitude_resolution: RESOLUTION, longitude_resolution: RESOLUTION },
          Geodetic_Model: {
            latitude_type: 'Planetocentric',
            a_axis_radius: radius,
            b_axis_radius: radius,
            c_axis_radius: radius,
            longitude_direction: 'Positive East',
          },
        },
      },
    },
  });
}
