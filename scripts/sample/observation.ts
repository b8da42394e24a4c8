import type { Archive, FileContent, Member, Product } from './archive.ts';
import { GUIDE, observationArea, type Circumstances, type Release } from './mission.ts';
import { prefixed, type Content, type Tree } from './xml.ts';

/** A data file, and the objects that describe it. */
export interface Data {
  content: FileContent;
  objects: Tree;
}

export interface Observation extends Omit<Member, 'kind' | 'collection' | 'body' | 'times'> {
  /** If it is not that of the processing level. */
  collection?: string;
  area: Circumstances;
  data: Data;
  extension: string;
  related?: Tree[];
  papers?: Tree;
  sources?: Content;
  externalSource?: Tree;
}

/** When in the mission something was observed. */
export interface Occasion {
  orbit: number;
  release: Release;
}

const COLLECTIONS = { Raw: 'data_raw', Calibrated: 'data_calibrated', Derived: 'data_derived' };

/** The mission dictionary's classes. The mapping phase fills the second release. */
export function missionArea({ orbit, release }: Occasion, settings: Tree = {}): Tree {
  const mission_phase = release === 1 ? 'Survey' : 'Mapping';
  return prefixed('halcyon', { Observation: { mission_phase, orbit_number: orbit }, ...settings });
}

/** An observational product with one data file. */
export function observation(
  archive: Archive,
  { area, data, extension, related = [], papers, sources, externalSource, ...product }: Observation,
): Product {
  const collection = product.collection ?? COLLECTIONS[area.level];
  const name = `${product.stem ?? product.id}.${extension}`;
  return archive.product({
    ...product,
    kind: 'Observational',
    collection,
    times: area.times,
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
