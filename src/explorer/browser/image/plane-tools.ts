import type { Axis } from '../../../data/array-layout.ts';
import { html } from '../../../markup/html.ts';
import { formatCount } from '../../../markup/quantities.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { control, positionBox, positionIn } from '../controls.ts';
import { axisQuantity } from '../plots/words.ts';
import { axisName, type Slice } from './slice.ts';

function planeWords(slice: Slice, axis: Axis, index: number): string {
  const known = slice.axisValues.get(axis);
  const place =
    known && ` · ${known.title}: ${axisQuantity(known).text(known.values[index] ?? NaN)}`;
  return `of ${formatCount(axis.elements)}${place ?? ''}`;
}

/**
 * Adds a slider and a box for each axis that is not on the screen, such as the band. Gives a
 * function that shows the slice in them again.
 */
export function addPlaneTools(
  holder: HTMLElement,
  slice: Slice,
  onChange: (axis: Axis) => void,
): () => void {
  const showers = [...slice.indices.keys()].map((axis) => {
    const group = holder.appendChild(document.createElement('span'));
    const name = axisName(axis);
    fill(group, [
      positionBox(name, 'plane', axis.elements),
      html`<input name="slider" type="range" min="1" max="${axis.elements}" aria-label="${name} slider">`,
      html`<span class="muted"></span>`,
    ]);
    const [box, slider] = [control(group, 'plane'), control(group, 'slider')];
    const show = (): void => {
      const index = slice.indices.get(axis) ?? 0;
      box.valueAsNumber = index + 1;
      slider.valueAsNumber = index + 1;
      find(group, '.muted').textContent = planeWords(slice, axis, index);
    };
    const take = (input: HTMLInputElement): void => {
      slice.indices.set(axis, positionIn(input));
      show();
      onChange(axis);
    };
    box.onchange = () => take(box);
    slider.oninput = () => take(slider);
    return show;
  });
  const showAll = (): void => showers.forEach((show) => show());
  showAll();
  return showAll;
}
