import type { Element } from '../pds4/element.ts';

/** The least and the greatest value. */
export type Interval = [number, number];

/** In place of a column for x: the row's number, or what an array's axis stands for there. */
export const ROW_NUMBER = -1;
export const COORDINATE = -2;

/** A table or array, with the label and the other objects of its file. */
export interface Described {
  label: Element;
  objects: Element[];
  object: Element;
}

/** What each index of an axis stands for, such as a wavelength. */
export interface AxisValues {
  title: string;
  /** The values are milliseconds since 1970. */
  isTime: boolean;
  values: Float64Array;
}

export interface OpenRequest {
  described: Described;
  /** A file that the reader chose, or its address. */
  file: Blob | string;
  /** From a host that gives no ranges, a file is downloaded only up to this size. */
  mostDownloaded: number;
}

export type Opened =
  | { status: 'open'; size: number; rows: number; downloaded: boolean }
  | { status: 'too-large'; size: number | undefined };

export interface ShownCell {
  text: string;
  mark?: 'special' | 'out-of-range' | 'unreadable';
  /** What the mark means, or what is stored where the value is scaled. */
  note?: string;
}

export interface ShownRow {
  /** In the file, from 0. */
  row: number;
  cells: ShownCell[];
  /** Why the row has no cells. */
  fault?: string;
}

/** Rows count from 0 in the order on show, which a sort changes. */
export interface Block {
  firstRow: number;
  rows: number;
  firstColumn: number;
  columns: number;
}

export interface SortRequest {
  column: number;
  descending: boolean;
}

export interface OrderedBlock extends Block {
  sort: SortRequest | undefined;
}

export interface PlotRequest {
  x: number;
  ys: number[];
  /** The x of each row, where `x` is `COORDINATE`. */
  coordinates?: AxisValues | undefined;
  /** Only points inside these are wanted. */
  xWithin?: Interval | undefined;
  yWithin?: Interval | undefined;
}

/** Fields count from 0 in the table's layout. With no field for x, the repetitions are counted. */
export interface RowPlotRequest {
  row: number;
  xField: number;
  yField: number;
}

export interface Series {
  x: Float64Array;
  y: Float64Array;
  rows: Float64Array;
  /** A line joins two neighbours only if they have the same number here. */
  stretches: Float64Array;
  /** Rows that have a point inside the intervals. The arrays hold fewer if they were thinned. */
  found: number;
  /** Rows that were read, and lack a number for x or y. */
  lacking: number;
}

/** Evenly spaced indices along one axis of an array. */
export interface Steps {
  stride: number;
  first: number;
  step: number;
  count: number;
}

export interface RegionRequest {
  across: Steps;
  down: Steps;
  /** The first element of each plane. */
  planes: number[];
  /** Values outside the valid range are wanted too, since the range may be the mistake. */
  withOutOfRange?: boolean;
}

/** What the page may ask of the worker. Columns count every repetition of a field, from 0. */
export interface Methods {
  open(request: OpenRequest): Opened;
  /** `present` falls when a delimited file proves to be shorter than its label says. */
  cells(block: OrderedBlock): { rows: ShownRow[]; present: number };
  /** Prepares an order, and gives the number of rows that it holds. */
  sort(request: SortRequest): number;
  /** The columns that a preview would plot. */
  firstPlot(nothing: undefined): PlotRequest;
  plot(request: PlotRequest): Series[];
  rowPlot(request: RowPlotRequest): Series;
  blockCsv(block: OrderedBlock): Blob;
  plotCsv(request: PlotRequest): Blob;
  /** For each plane, its numbers line by line, with NaN where there is no value. */
  region(request: RegionRequest): Float64Array[];
  /** Axes count from 0, slowest first. */
  axisValues(axis: number): AxisValues | undefined;
  numbers(elements: number[]): Float64Array;
  element(element: number): ShownCell;
}

export type Method = keyof Methods;
export type Input<Name extends Method> = Parameters<Methods[Name]>[0];
export type Output<Name extends Method> = ReturnType<Methods[Name]>;

export type ToWorker =
  { id: number; method: Method; input: unknown } | { id: number; cancel: true };

export type FromWorker =
  | { id: number; progress: number }
  | { id: number; output: unknown }
  | { id: number; error: string };
