import { clamp } from '../controls.ts';
import { ARROWS, spotOf, type Spot } from '../navigation.ts';
import type { ViewAxis, Viewport } from './viewport.ts';

/** A pointer that moves further than this between down and up was dragged, not clicked. */
const CLICK_DISTANCE = 4;

export interface PixelListener {
  readonly chosen: Spot;
  /** Whether a plain drag draws the profile's line. */
  readonly drawsLines: boolean;
  /** With `extend`, the profile runs to this pixel from where it starts. */
  choose(pixel: Spot, extend: boolean): void;
  point(pixel: Spot | undefined): void;
}

const inside = ({ axis }: ViewAxis, index: number): number =>
  clamp(Math.floor(index), 0, axis.elements - 1);

/** A click or the arrow keys choose a pixel. With Shift, they draw a line. */
export function listenToPixels(canvas: HTMLElement, viewport: Viewport, to: PixelListener): void {
  const { across, down } = viewport;
  const pixelAt = (spot: Spot): Spot | undefined => {
    const [x, y] = [across.elementAt(spot.x), down.elementAt(spot.y)];
    return x === undefined || y === undefined ? undefined : { x, y };
  };
  const nearestTo = ({ x, y }: Spot): Spot => ({
    x: inside(across, across.indexAt(x)),
    y: inside(down, down.indexAt(y)),
  });

  let press: (Spot & { draws: boolean }) | undefined;
  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    press = { ...spotOf(canvas, event), draws: event.shiftKey || to.drawsLines };
    if (!press.draws) return;
    canvas.setPointerCapture(event.pointerId);
    to.choose(nearestTo(press), false);
  });
  canvas.addEventListener('pointermove', (event) => {
    const spot = spotOf(canvas, event);
    if (press?.draws && event.buttons > 0) to.choose(nearestTo(spot), true);
    else to.point(pixelAt(spot));
  });
  canvas.addEventListener('pointerup', (event) => {
    const spot = spotOf(canvas, event);
    const isClick = press && Math.hypot(spot.x - press.x, spot.y - press.y) < CLICK_DISTANCE;
    const pixel = isClick && !press?.draws && pixelAt(spot);
    press = undefined;
    if (pixel) to.choose(pixel, false);
  });
  canvas.addEventListener('pointerleave', () => to.point(undefined));

  canvas.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // One press moves by an element, or by a few pixels of the screen where that is further.
    const moved = (side: ViewAxis, index: number, sign: number): number =>
      inside(
        side,
        index + sign * Math.sign(side.signedScale) * Math.max(1, Math.round(2 / side.scale)),
      );
    const { x, y } = to.chosen;
    to.choose({ x: moved(across, x, arrow.x), y: moved(down, y, arrow.y) }, event.shiftKey);
  });
}
