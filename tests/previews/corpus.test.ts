import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { labelFiles } from '../../src/pds4/label-files.ts';
import { readXmlFile } from '../../src/pds4/label.ts';
import { SHARED } from '../support/corpus.ts';
import { previewOf } from './previewed.ts';

const HFE = 'corpus/missions/apollo_hfe';
const RAD = 'corpus/missions/insight_rad';

describe.skipIf(!SHARED)('previews of public archives and known cases', () => {
  it.each([
    ['cases/histogram-rows/archive/counts.xml', /counts against Channel/],
    ['cases/line-over-gap/archive/soil.xml', /gap from 2030-01-25 to 2030-05-06/],
    [
      'cases/outlier-flattens/archive/soil.xml',
      />255\.6<.*>256\.4<.*1 value \(30\) is off the axis/,
    ],
    ['cases/map-table/archive/frost.xml', /A map of FROST by latitude and longitude/],
    ['cases/vector-series/archive/wind.xml', /class="line s3".*velocity \(km\/s\) against epoch/],
    ['cases/document-picture/archive/sketch.xml', /<img /],
    ['cases/unit-twice/archive/soil.xml', /^(?!.*\(s\) \(s\)).*WARMTH \(K\) against TIME \(s\),/],
    ['cases/image-offset/archive/pic.xml', /<img /],
    ['cases/time-valid-range/archive/clock.xml', /from 2031-01-02.*out-of-range[^>]*>0001-001/],
    ['cases/rows-beyond-records/archive/fixed.xml', /4 more rows follow/],
    [`${HFE}/data/split/a15p1f1_split.xml`, /TG11A.*gap from 1974-12-31 to 1975-04-02/],
    [
      `${HFE}/data/clean/a17/a17p2f1.xml`,
      /T \(K\) against Time.*\(33\.92 to 327\.67\) are off the axis/,
    ],
    [`${HFE}/document/hfe/a15_psr_ch11_hfe.xml`, /<img .*Page 1 of 24/],
    [
      `${RAD}/data_derived/hp3_rad_der_00014_20181211_073042.xml`,
      /TS FoV 1 \(K\) against Universal/,
    ],
    [
      `${RAD}/data_raw/hp3_rad_raw_00004_20181130_085325.xml`,
      /Thermopile1A_TC[^<]* against Spacecraft/,
    ],
    ['corpus/formats/jpeg2000/xrs2.xml', /<img .*Reduced from 1,440 × 720/],
    [
      'corpus/formats/cdf_vectors/mvn_swi_l2_onboardsvymom_20230827_v02_r01.xml',
      /velocity \(km\/s\) against epoch, from all 21,600 vectors/,
    ],
  ])('%s', async (name, expected) => {
    const label = readXmlFile(join(SHARED, name));
    const [file] = labelFiles(label);
    const path = join(SHARED, dirname(name), file.path);
    const onDisk = { path, size: statSync(path).size };
    expect((await previewOf({ label, file: { ...file, onDisk } })).markup).toMatch(expected);
  });
});
