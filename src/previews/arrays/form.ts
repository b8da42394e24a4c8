import type { ArrayLayout, Axis } from '../../data/array-layout.ts';

/** A vector has three components, a quaternion four and a symmetric tensor six. */
export const MOST_COMPONENTS = 6;

/** An array that is drawn as lines: one, or one for each component. */
export interface SeriesForm {
  along: Axis;
  components: Axis | undefined;
}

function isCalledPicture({ element, axes }: ArrayLayout): boolean {
  if (/_(Image|Map)$/.test(element.name)) return true;
  const names = axes.map(({ name }) => name.toLowerCase());
  return !element.name.endsWith('_Spectrum') && names.includes('line') && names.includes('sample');
}

/** `undefined` for an array that is shown as a picture. Only the label decides this. */
export function seriesForm(layout: ArrayLayout): SeriesForm | undefined {
  const [along, components, third] = layout.axes.toSorted((a, b) => b.elements - a.elements);
  if (!along) return undefined;
  if (!components || components.elements <= 1) return { along, components: undefined };
  const isThin = components.elements <= MOST_COMPONENTS && along.elements > 2 * components.elements;
  const isFlat = !third || third.elements <= 1;
  return isThin && isFlat && !isCalledPicture(layout) ? { along, components } : undefined;
}
