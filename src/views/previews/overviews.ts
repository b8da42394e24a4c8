import {
  footprintMap,
  type FootprintItem,
  type FootprintMap,
} from '../../previews/footprints/plot.ts';
import type { TimelineBin } from '../../previews/timelines/bins.ts';
import { timeline, type Timeline } from '../../previews/timelines/plot.ts';
import { component, type Block } from '../view.ts';

const footprintsFigure = component<FootprintMap>('components/previews/Footprints');
const timelineFigure = component<Timeline>('components/previews/Timeline');

export function footprintsBlock(target: string, items: FootprintItem[]): Block {
  return footprintsFigure(footprintMap(target, items));
}

/** `href` gives the address that a bar leads to. */
export function timelineBlock(
  bins: TimelineBin[],
  href: (bin: TimelineBin) => string,
): Block | undefined {
  const drawn = timeline(bins, href);
  return drawn && timelineFigure(drawn);
}
