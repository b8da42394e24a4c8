import { label, tag } from '../support/labels.ts';

export { tag };

export const LID = 'urn:nasa:pds:wren:data';
const DICTIONARIES = ['m', 'img', 'geom', 'cart', 'survey']
  .map((id) => `xmlns:${id}="http://example.org/pds4/${id}/v1"`)
  .join(' ');

export const quantity = (name, text, unit) => `<${name} unit="${unit}">${text}</${name}>`;
export const nil = (name) => `<${name} xsi:nil="true" nilReason="missing"/>`;

/** An observation whose `Discipline_Area` holds `content`. `before` goes ahead of that area. */
export function observed(id, content, { before = '', after = '', title = id, ...rest } = {}) {
  const area = `<Discipline_Area ${DICTIONARIES}>${content}</Discipline_Area>`;
  const body = tag('Observation_Area', before, area) + after;
  return label({ lid: `${LID}:${id}`, title, body, ...rest });
}

export const target = (name) => tag('Target_Identification', tag('name', name));

/** The labels of an archive, from each product's id and its discipline content. */
export const labelsOf = (contents) =>
  Object.fromEntries(Object.entries(contents).map(([id, own]) => [`${id}.xml`, observed(id, own)]));

export const counter = (name, number) =>
  tag('geom:Index', tag('geom:index_id', name), tag('geom:index_value', number));

export const sensor = (name, degrees, unit = 'degC') =>
  tag('img:Sensor', tag('img:device_name', name), quantity('img:temperature', degrees, unit));

export function bounds(west, south, east, north, direction = 'Positive East') {
  const edges = Object.entries({ west, south, east, north }).map(([side, degrees]) =>
    quantity(`cart:${side}_bounding_coordinate`, degrees, 'deg'),
  );
  return tag(
    'cart:Cartography',
    tag('cart:Spatial_Domain', tag('cart:Bounding_Coordinates', ...edges)),
    tag('cart:Spatial_Reference_Information', tag('cart:longitude_direction', direction)),
  );
}

/** Surface geometry from `[reference_pixel_location, longitude, latitude]`. */
export function intercepts(points, className = 'Surface_Geometry_Specific') {
  const each = points.map(([place, longitude, latitude]) =>
    tag(
      'geom:Pixel_Intercept',
      tag('geom:reference_pixel_location', place),
      quantity('geom:pixel_latitude', latitude, 'deg'),
      quantity('geom:pixel_longitude', longitude, 'deg'),
    ),
  );
  return tag('geom:Geometry', tag(`geom:${className}`, ...each));
}

export function skyCorners(corners) {
  const each = corners.map(([hours, declination]) =>
    tag(
      'survey:Corner_Position',
      tag(
        'survey:Coordinate',
        quantity('survey:right_ascension', hours, 'hr'),
        quantity('survey:declination', declination, 'deg'),
      ),
    ),
  );
  return tag('survey:Survey', tag('survey:Image_Corners', ...each));
}
