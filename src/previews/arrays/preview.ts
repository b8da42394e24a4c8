import type { ArrayLayout } from '../../data/array-layout.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import type { Numeric } from '../../data/values.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import type { Element } from '../../pds4/element.ts';
import { arrayImage, type ArrayImage } from './image.ts';
import { arrayLine } from './line.ts';
import { arrayRange } from './range.ts';
import { noPreview, sentences, type ObjectPreview } from '../model.ts';
import { formatRoughly, formatValue } from '../format-value.ts';

/** An array as a line or a picture, with the range of its values. */
export async function previewArray(
  label: Element,
  layout: ArrayLayout,
  bytes: FileBytes,
  lossless: boolean,
): Promise<ObjectPreview> {
  const { scalar, axes, count } = layout;
  if (count === 0) return { notices: ['The array has no elements.'] };
  const { extremes, read, masked } = arrayRange(layout, bytes);
  const sampled = read < count;
  const scope = `${sampled ? `a sample of ${formatCount(read)} of ` : ''}${counted(count, 'element')}`;
  if (!extremes) {
    return noPreview(`There are only special constants or values that are not finite in ${scope}.`);
  }

  const isLine = axes.filter(({ elements }) => elements > 1).length <= 1;
  const { picture, caption, image }: ArrayImage = isLine
    ? { caption: '' }
    : await arrayImage(label, layout, bytes, lossless);
  const svg = isLine ? arrayLine(layout, bytes) : undefined;
  const complex = scalar.type.kind === 'complex';
  const words = (number: Numeric): string =>
    complex ? formatRoughly(Number(number), 7) : formatValue(number, scalar);
  const [least, most] = extremes;
  const unit = scalar.unit && ` ${scalar.unit}`;
  const range = `${complex ? 'Magnitudes' : 'Values'} run from ${words(least)} to ${words(most)}${unit} in ${scope}`;
  const gaps =
    masked > 0 &&
    `, leaving out ${counted(masked, 'special constant or non-finite value', 'special constants or non-finite values')}`;
  const plot = svg && { svg, legend: [], caption: '' };
  return {
    image,
    preview: {
      kind: 'array',
      least: String(least),
      most: String(most),
      sampled,
      picture,
      plot,
      caption: sentences(`${range}${gaps || ''}.`, caption),
    },
  };
}
