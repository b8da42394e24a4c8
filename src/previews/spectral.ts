import { attribute, child, children, descendants, numberValue, value } from '../pds4/element.ts';
import type { Element } from '../pds4/element.ts';
import { unitConverter } from '../pds4/units.ts';
import { withUnit } from './format-value.ts';
import { settingsFor } from './settings.ts';

/** What the spectral dictionary says of the bins of one table or array. */
export interface SpectralBins {
  /** An array's axis, or `Row` or `Field` for a table. Empty where the bins are looked up. */
  axisName: string;
  title: string;
  /** The centre of each of `count` bins, if the label gives them itself. */
  centres(count: number): number[] | undefined;
  /** The local identifier of an array, or the name of a field, that holds the centres. */
  lookup: string;
  /** The field that holds the spectrum's values. */
  valueField: string;
}

const MOST_BINS = 1_000_000;

const startingWith = (parent: Element | undefined, start: string): Element | undefined =>
  parent?.children.find(({ name }) => name.startsWith(start));

const unitOf = (element: Element | undefined): string => attribute(element, 'unit') ?? '';

function numberIn(element: Element | undefined, unit: string): number {
  const number = element?.text.trim() ? Number(element.text) : NaN;
  return unitConverter(unitOf(element), unit)?.(number) ?? NaN;
}

function uniformCentres(rule: Element, count: number): number[] | undefined {
  const start = startingWith(rule, 'first_center');
  const first = numberIn(start, unitOf(start));
  const last = numberIn(startingWith(rule, 'last_center'), unitOf(start));
  const interval = numberIn(startingWith(rule, 'sampling_interval'), unitOf(start));
  const scale = value(rule, 'sampling_scale').toLowerCase();
  // The two ends are exact, where a rounded interval would drift over many bins.
  const step = Number.isNaN(last) ? interval : (last - first) / (count - 1);
  if (Number.isNaN(first + step) || scale.startsWith('exp')) return undefined;
  return Array.from({ length: count }, (_, bin) =>
    scale.startsWith('log') ? first * (last / first) ** (bin / (count - 1)) : first + bin * step,
  );
}

const centreOf = (bin: Element | undefined): Element | undefined => startingWith(bin, 'center_');

/** The bins of a set in order. They may be listed in any. */
function listedBins(set: Element): Element[] {
  const sequence = (bin: Element): number =>
    numberValue(bin, 'bin_sequence_number') ?? numberValue(bin, 'band_number') ?? 0;
  return set.children.filter(centreOf).sort((a, b) => sequence(a) - sequence(b));
}

function binsOf(rule: Element | undefined, axisName: string, kind: string): SpectralBins {
  const bins = rule ? listedBins(rule) : [];
  const unit = unitOf(centreOf(bins[0]) ?? startingWith(rule, 'first_center'));
  const centres = (count: number): number[] | undefined => {
    if (bins.length === count) return bins.map((bin) => numberIn(centreOf(bin), unit));
    return rule && count <= MOST_BINS ? uniformCentres(rule, count) : undefined;
  };
  const name = kind.charAt(0).toUpperCase() + kind.slice(1);
  return { axisName, title: withUnit(name, unit), centres, lookup: '', valueField: '' };
}

function characteristicsOf(label: Element, object: Element): Element | undefined {
  const area = child(label, 'Observation_Area') ?? child(label, 'Context_Area');
  const all = children(child(area, 'Discipline_Area'), 'Spectral_Characteristics');
  return all.length > 0 ? settingsFor(object, all)[0] : undefined;
}

/** From `sp:Spectral_Characteristics`, or from the `Band_Bin_Set` of an older label's axis. */
export function spectralBins(label: Element, object: Element): SpectralBins | undefined {
  const characteristics = characteristicsOf(label, object);
  if (!characteristics) {
    const axis = object.children.find((part) => child(part, 'Band_Bin_Set'));
    return axis && binsOf(child(axis, 'Band_Bin_Set'), value(axis, 'axis_name'), 'wavelength');
  }
  const description = child(characteristics, 'Bin_Description') ?? characteristics;
  const rule = description.children.find(({ name }) => /Uniformly_Sampled|Axis_Bin_Set/.test(name));
  const kind = value(characteristics, 'spectral_bin_type') || 'wavelength';
  const [lookup] = descendants(description, 'Bin_Center_Lookup');
  const reference = value(child(lookup, 'Local_Internal_Reference'), 'local_identifier_reference');
  return {
    ...binsOf(rule, value(rule, 'axis_name'), kind),
    lookup: reference || value(lookup, 'bin_center_field_name'),
    valueField: value(characteristics, 'value_field_name'),
  };
}
