import { orderedAxes, type ArrayLayout } from '../../data/array-layout.ts';
import { objectKind } from '../../data/description.ts';
import type { Numeric } from '../../data/values.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { value } from '../../pds4/element.ts';
import { formatRoughly, formatValue, unitSuffix } from '../format-value.ts';
import { noPreview, sentences, type ArrayPreview, type ObjectPreview } from '../model.ts';
import type { Role } from '../roles.ts';
import type { ObjectSource } from '../source.ts';
import { arrayMeaning, arrayName } from './coordinates.ts';
import { seriesForm } from './form.ts';
import { arrayImage } from './image.ts';
import { arrayLine } from './line.ts';
import { meanSpectrum } from './mean-spectrum.ts';
import { arrayRange, type Extremes } from './range.ts';
import { spectralAxis } from './spectral-axis.ts';

/** Beside other arrays, these only serve them, and a line of one would say nothing. */
const UNPLOTTED: Partial<Record<Role, string>> = {
  time: 'times',
  spectral: 'the coordinates of a spectrum',
  channel: 'channel numbers',
  counter: 'an index or a counter',
  flag: 'flags',
};

function spanWords({ least, most }: Extremes, { scalar }: ArrayLayout): string {
  const words = (number: Numeric): string =>
    scalar.type.kind === 'complex' ? formatRoughly(Number(number), 7) : formatValue(number, scalar);
  return `from ${words(least)} to ${words(most)}${unitSuffix(scalar.unit)}`;
}

/** What an array holds, if it is there only to serve the others in its file. */
function supportingContents({ objects }: ObjectSource, layout: ArrayLayout): string | undefined {
  const others = objects.filter(
    (object) => object !== layout.element && objectKind(object) === 'array',
  );
  if (others.length === 0) return undefined;
  const name = arrayName(layout.element);
  const isAxis = others
    .flatMap(orderedAxes)
    .some((axis) => name && value(axis, 'axis_name') === name);
  return UNPLOTTED[arrayMeaning(layout).role] ?? (isAxis ? 'the values along an axis' : undefined);
}

type Drawing = Pick<ArrayPreview, 'picture' | 'plot' | 'caption'> & Pick<ObjectPreview, 'image'>;

async function draw(
  source: ObjectSource,
  layout: ArrayLayout,
  lossless: boolean,
): Promise<Drawing> {
  const form = seriesForm(layout);
  if (!form) {
    const spectral = spectralAxis(source.label, layout);
    const picture = await arrayImage(source, layout, lossless);
    return { ...picture, plot: spectral && meanSpectrum(source, layout, spectral) };
  }
  const contents = supportingContents(source, layout);
  if (contents)
    return {
      picture: undefined,
      plot: undefined,
      caption: `It holds ${contents}, and is not plotted.`,
    };
  return { picture: undefined, plot: arrayLine(source, layout, form), caption: '' };
}

/** An array as lines or a picture, with the range of its values. A `lossless` picture is a PNG. */
export async function previewArray(
  source: ObjectSource,
  layout: ArrayLayout,
  lossless: boolean,
): Promise<ObjectPreview> {
  const { scalar, count } = layout;
  if (count === 0) return { notices: ['The array has no elements.'] };
  const { read, valid, outOfRange } = arrayRange(layout, source.bytes);
  const sampled = read < count;
  const scope = `${sampled ? `a sample of ${formatCount(read)} of ` : ''}${counted(count, 'element')}`;
  const outside =
    outOfRange.count > 0 &&
    `Outside the valid range that the label gives, and left out: ${counted(outOfRange.count, 'value')}, ${spanWords(outOfRange, layout)}.`;
  if (valid.count === 0) {
    const masked = `There are only special constants or values that are not finite in ${scope}.`;
    return noPreview(outside ? `There is no valid value in ${scope}. ${outside}` : masked);
  }

  const { image, picture, plot, caption } = await draw(source, layout, lossless);
  const masked = read - valid.count - outOfRange.count;
  const gaps = counted(
    masked,
    'special constant or non-finite value',
    'special constants or non-finite values',
  );
  const range = `${scalar.type.kind === 'complex' ? 'Magnitudes' : 'Values'} run ${spanWords(valid, layout)} in ${scope}`;
  return {
    image,
    preview: {
      kind: 'array',
      least: String(valid.least),
      most: String(valid.most),
      sampled,
      picture,
      plot,
      caption: sentences(
        masked > 0 ? `${range}, leaving out ${gaps}.` : `${range}.`,
        outside,
        caption,
      ),
    },
  };
}
