import type { ArrayLayout } from '../../data/array-layout.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import type { Numeric } from '../../data/values.ts';
import { html } from '../../markup/html.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import type { Element } from '../../pds4/element.ts';
import { arrayImage, type ArrayImage } from './image.ts';
import { arrayLine } from './line.ts';
import { arrayRange } from './range.ts';
import type { ObjectPreview, SaveImage } from '../contract.ts';
import { formatRoughly, formatValue } from '../format-value.ts';

/** An array as a line or a picture, with the range of its values. */
export async function previewArray(
  label: Element,
  layout: ArrayLayout,
  bytes: FileBytes,
  save: SaveImage,
): Promise<ObjectPreview> {
  const { scalar, axes, count } = layout;
  if (count === 0) return { content: html`<p class="muted">The array has no elements.</p>` };
  const { extremes, read, masked } = arrayRange(layout, bytes);
  const sampled = read < count;
  const scope = `${sampled ? `a sample of ${formatCount(read)} of ` : ''}${counted(count, 'element')}`;
  if (!extremes) {
    return {
      content: html`<p class="notice">No preview. There are only special constants or values that are not finite in ${scope}.</p>`,
    };
  }

  const { picture, caption, thumbnail }: ArrayImage =
    axes.filter(({ elements }) => elements > 1).length > 1
      ? await arrayImage(label, layout, bytes, save)
      : { picture: arrayLine(layout, bytes), caption: '' };
  const complex = scalar.type.kind === 'complex';
  const words = (number: Numeric): string =>
    complex ? formatRoughly(Number(number), 7) : formatValue(number, scalar);
  const [least, most] = extremes;
  const unit = scalar.unit && ` ${scalar.unit}`;
  const range = `${complex ? 'Magnitudes' : 'Values'} run from ${words(least)} to ${words(most)}${unit} in ${scope}`;
  const gaps =
    masked > 0 &&
    `, leaving out ${counted(masked, 'special constant or non-finite value', 'special constants or non-finite values')}`;
  const content = html`<figure class="preview" data-min="${String(least)}" data-max="${String(most)}"${sampled && html` data-sampled="true"`}>${picture}<figcaption>${range}${gaps}.${caption && ` ${caption}`}</figcaption></figure>`;
  return thumbnail ? { content, thumbnail } : { content };
}
