import { counted } from '../../markup/quantities.ts';
import { extentOf, median, trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import { sentences, type Plot } from '../model.ts';
import { mapPlot, type MapAxis } from '../plots/map.ts';
import { anyWord } from '../roles.ts';
import { chooseY } from './choose-y.ts';
import { undrawnWords } from './column-plot.ts';
import { readSeries, rowWords, titleOf } from './series.ts';
import type { Candidate, Series, TableSource } from './series.ts';

const LATITUDE = anyWord('lat|latitude');
const LONGITUDE = anyWord('e?lon|long|longitude');
/** These say where the Sun was, or how large a cell is, and not where the cell is. */
const NOT_A_PLACE = anyWord('solar|sun|subsolar|sol|delta|width|size|step');
const LOWER_EDGE = anyWord('min|minimum|lower|south(ern|ernmost)?|west(ern|ernmost)?');
const UPPER_EDGE = anyWord('max|maximum|upper|north(ern|ernmost)?|east(ern|ernmost)?');
const FEWEST_PLACES = 6;
/** Pixels along the longitude, for cells and for scattered places. The latitude gets half. */
const PIXELS = { cells: 360, places: 90 };

/** The columns of a cell's two edges, or of its centre twice. */
function placeColumns(candidates: Candidate[], kind: RegExp): [Candidate, Candidate] | undefined {
  const all = candidates.filter(
    ({ field, meaning: { role, words } }) =>
      role === 'geometry' && field.count === 1 && kind.test(words) && !NOT_A_PLACE.test(words),
  );
  const lower = all.find(({ meaning }) => LOWER_EDGE.test(meaning.words));
  const upper = all.find(({ meaning }) => UPPER_EDGE.test(meaning.words));
  if (lower && upper && lower !== upper) return [lower, upper];
  return all[0] && [all[0], all[0]];
}

/** The spacing of centres that lie on an even grid, with several rows at each. */
function gridStep(centres: number[]): number | undefined {
  const distinct = [...new Set(centres)].sort((a, b) => a - b);
  const steps = distinct.slice(1).map((centre, index) => centre - (distinct[index] ?? 0));
  const usual = median(steps);
  const even = steps.filter((step) => Math.abs(step - usual) < usual / 20).length;
  return distinct.length * 2 <= centres.length && even > steps.length / 2 ? usual : undefined;
}

function centredAxis(title: string, centres: number[], share: number): MapAxis {
  const { least, most } = extentOf(centres);
  const step = gridStep(centres) ?? (most - least) / (PIXELS.places * share - 1);
  return {
    title,
    from: centres.map((centre) => centre - step / 2),
    to: centres.map((centre) => centre + step / 2),
    pixels: Math.min(PIXELS.cells * share, Math.round((most - least) / step) + 1),
  };
}

function edgedAxis(title: string, lower: number[], upper: number[], share: number): MapAxis {
  const cells = lower.map((from, row) => {
    const to = upper[row] ?? from;
    // A cell across the seam ends below its start.
    return from - to > 180
      ? { from, to: to + 360 }
      : { from: Math.min(from, to), to: Math.max(from, to) };
  });
  const pixels = PIXELS.cells * share;
  return { title, from: cells.map(({ from }) => from), to: cells.map(({ to }) => to), pixels };
}

function mapAxis(name: string, [lower, upper]: [Series, Series], share: number): MapAxis {
  if (lower.field === upper.field) return centredAxis(titleOf(lower), lower.values, share);
  return edgedAxis(withUnit(name, lower.field.scalar.unit), lower.values, upper.values, share);
}

function isPlace({ meaning: { role, words } }: Candidate): boolean {
  return role === 'geometry' && (LATITUDE.test(words) || LONGITUDE.test(words));
}

/** The same columns, less the rows in which one has no value or an impossible angle. */
function placedRows(series: Series[], count: number): Series[] {
  const limitOf = (one: Series): number => {
    if (!isPlace(one)) return Number.MAX_VALUE;
    return LATITUDE.test(one.meaning.words) ? 90 : 360;
  };
  let rows = [...Array(count).keys()];
  for (const one of series) {
    const limit = limitOf(one);
    rows = rows.filter((row) => Math.abs(one.values[row] ?? NaN) <= limit);
  }
  return series.map((one) => ({ ...one, values: rows.map((row) => one.values[row] ?? NaN) }));
}

/** A table whose rows are places or cells, as a map of what was measured there. */
export async function tableMap(
  table: TableSource,
  candidates: Candidate[],
): Promise<Plot | undefined> {
  const latitudes = placeColumns(candidates, LATITUDE);
  const longitudes = placeColumns(candidates, LONGITUDE);
  if (!latitudes || !longitudes) return undefined;
  const [best] = chooseY(
    table,
    candidates.filter((column) => !isPlace(column)),
  );
  if (!best) return undefined;

  const columns = [best, ...latitudes, ...longitudes];
  const { series, rows } = readSeries(table, columns);
  const [measured, south, north, west, east] = placedRows(series, rows.length);
  if (!measured || !south || !north || !west || !east) return undefined;
  const { values } = measured;
  const isSpread = trend(south.values).varies && trend(west.values).varies;
  if (values.length < FEWEST_PLACES || !isSpread) return undefined;

  const title = titleOf(measured);
  const across = mapAxis('Longitude', [west, east], 1);
  const map = await mapPlot(across, mapAxis('Latitude', [south, north], 0.5), { title, values });
  if (!map) return undefined;
  const absent = rows.length - values.length;
  const caption = sentences(
    `A map of ${title} by latitude and longitude, ${rowWords(rows.length, table.layout)}.`,
    map.averaged && 'Rows that share a pixel are averaged.',
    map.clipped && 'The colours run from the 0.5th to the 99.5th percentile.',
    absent > 0 && `Left out: ${counted(absent, 'row')} with no value or no place.`,
    undrawnWords(table.layout, columns),
  );
  return { svg: map.svg, legend: [], caption };
}
