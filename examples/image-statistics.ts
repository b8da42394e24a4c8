// Describes a label's first array: image-statistics <label>
import { readLabel } from 'pds4-catalogue';

const label = readLabel(process.argv[2] ?? '');
const image = label.array();

const statistics = { valid: 0, sum: 0, min: Infinity, max: -Infinity };
// Reading by ranges lets the image be larger than memory.
const CHUNK = 1_000_000;
for (let start = 0; start < image.length; start += CHUNK) {
  for (const value of image.numbers({ start, count: CHUNK })) {
    // Special constants are NaN.
    if (Number.isNaN(value)) continue;
    statistics.valid++;
    statistics.sum += value;
    statistics.min = Math.min(statistics.min, value);
    statistics.max = Math.max(statistics.max, value);
  }
}

const { valid, sum, min, max } = statistics;
const exposure = label.find('exposure_duration');
console.log(label.title);
if (exposure) console.log(`Exposure: ${exposure.numberIn('s')} s`);
console.log(`Pixels: ${image.shape.join(' × ')}, of which ${valid} are valid`);
console.log(`Range: ${min.toPrecision(4)} to ${max.toPrecision(4)} ${image.unit}`.trim());
console.log(`Mean: ${(sum / valid).toPrecision(4)} ${image.unit}`.trim());
