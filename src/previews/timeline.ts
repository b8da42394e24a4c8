export { timelineBins, type TimelineBin } from './timeline-bins.ts';
export { timelinePlot } from './timeline-plot.ts';
