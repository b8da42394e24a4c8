export { footprintPlot } from './footprint-plot.ts';
export { readFootprints, type Footprint } from './footprint-reader.ts';
