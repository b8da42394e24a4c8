import { GUIDE, observationArea } from './mission.ts';
import { prefixed } from './xml.ts';

const COLLECTIONS = { Raw: 'data_raw', Calibrated: 'data_calibrated', Derived: 'data_derived' };

/** The mission dictionary's classes. The mapping phase fills the second release. */
export function missionArea({ orbit, release }, settings = {}) {
  const mission_phase = release === 1 ? 'Survey' : 'Mapping';
  return prefixed('halcyon', { Observation: { mission_phase, orbit_number: orbit }, ...settings });
}

/** An observational product with one data file. */
export function observation(
  archive,
  { area, data, extension, related = [], papers, sources, externalSource, ...product },
) {
  const collection = product.collection ?? COLLECTIONS[area.level];
  const name = `${product.stem ?? product.id}.${extension}`;
  return archive.product({
    ...product,
    kind: 'Observational',
    collection,
    body: {
      Observation_Area: observationArea(area),
      Reference_List: {
        Internal_Reference: [GUIDE, ...related],
        External_Reference: papers,
        Source_Product_Internal: sources,
        Source_Product_External: externalSource,
      },
      File_Area_Observational: {
        File: archive.file(collection, name, data.content),
        ...data.objects,
      },
    },
  });
}
