import type { RegionRequest } from '../../protocol.ts';
import type { Job } from '../job.ts';
import { Layer } from './picture.ts';
import { allOf, type Viewport } from './viewport.ts';

/** The most elements on a side in each pass over a whole plane. */
const PASSES = [48, 256, 1200];
/** A plane that spans fewer elements of the file than this is read in one pass. */
const QUICKLY_READ = 4_000_000;
/** A view must rest this long before it is read in detail. */
const REST = 120;

/** A whole plane, coarsely if it is large, and above it the part on the screen in detail. */
export class Layers {
  overview: Layer | undefined;
  detail: Layer | undefined;
  private planes: number[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly viewport: Viewport;
  private readonly wholeJob: Job;
  private readonly detailJob: Job;
  private readonly onArrival: () => void;

  constructor(viewport: Viewport, newJob: () => Job, onArrival: () => void) {
    this.viewport = viewport;
    this.wholeJob = newJob();
    this.detailJob = newJob();
    this.onArrival = onArrival;
  }

  get all(): Layer[] {
    return [this.overview, this.detail].filter((layer) => layer !== undefined);
  }

  /** The old planes stay on show until the first pass over the new ones has been read. */
  showPlanes(planes: number[], withOutOfRange: boolean): void {
    const [across, down] = [this.viewport.across.axis, this.viewport.down.axis];
    const span = Math.max(across.stride * across.elements, down.stride * down.elements);
    this.planes = planes;
    this.detailJob.stop();
    void this.wholeJob.run('Reading the picture', async (ask) => {
      for (const most of span < QUICKLY_READ ? PASSES.slice(-1) : PASSES) {
        const request = {
          across: allOf(across, most),
          down: allOf(down, most),
          planes,
          withOutOfRange,
        };
        this.overview = new Layer(request, await ask('region', request));
        if (this.detail?.request.planes !== planes) {
          this.detail = undefined;
          this.viewMoved();
        }
        this.onArrival();
      }
    });
  }

  viewMoved(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.readDetail(), REST);
  }

  private readDetail(): void {
    const { viewport, planes, overview } = this;
    const request: RegionRequest = {
      across: viewport.across.visible(),
      down: viewport.down.visible(),
      planes,
    };
    const finest = (side: 'across' | 'down'): number =>
      allOf(viewport[side].axis, Math.max(...PASSES)).step;
    const isFiner = request.across.step < finest('across') || request.down.step < finest('down');
    if (!isFiner || overview?.request.planes !== planes) {
      this.detailJob.stop();
      this.detail = undefined;
      return this.onArrival();
    }
    void this.detailJob.run('Reading the part in view', async (ask) => {
      this.detail = new Layer(request, await ask('region', { ...overview.request, ...request }));
      this.onArrival();
    });
  }
}
