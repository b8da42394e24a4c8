import type { RegionRequest, Steps } from '../../protocol.ts';
import { themeColour } from '../controls.ts';
import type { Spot } from '../navigation.ts';
import { colourPixels, type Colouring } from './colours.ts';
import type { ViewAxis, Viewport } from './viewport.ts';

/** The side of a chequer, and the least side of the box around the chosen element, in pixels. */
const CHEQUER = 8;
const MARKER = 9;

export function paintCanvas(
  canvas: HTMLCanvasElement,
  pixels: Uint8ClampedArray<ArrayBuffer>,
  width: number,
): void {
  const image = new ImageData(pixels, width);
  Object.assign(canvas, { width, height: image.height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

/** Numbers that were read from a plane, or from three, and their picture. */
export class Layer {
  readonly request: RegionRequest;
  readonly planes: Float64Array[];
  private readonly canvas = document.createElement('canvas');
  private painted: Colouring | undefined;

  constructor(request: RegionRequest, planes: Float64Array[]) {
    this.request = request;
    this.planes = planes;
  }

  /** For each plane, its numbers that are on the screen. */
  within(viewport: Viewport): Float64Array[] {
    const { across, down } = this.request;
    const isShown = (side: ViewAxis, { first, step }: Steps, nth: number): boolean => {
      const pixel = side.pixelOf(first + step * nth + 0.5);
      return pixel >= 0 && pixel <= side.pixels;
    };
    const isOnScreen = (_: number, at: number): boolean =>
      isShown(viewport.across, across, at % across.count) &&
      isShown(viewport.down, down, Math.floor(at / across.count));
    return this.planes.map((plane) => plane.filter(isOnScreen));
  }

  picture(colouring: Colouring): HTMLCanvasElement {
    if (colouring !== this.painted) {
      paintCanvas(this.canvas, colourPixels(this.planes, colouring), this.request.across.count);
      this.painted = colouring;
    }
    return this.canvas;
  }
}

export interface Scene {
  viewport: Viewport;
  /** Coarsest first. */
  layers: Layer[];
  colouring: Colouring;
  chosen: Spot;
  /** The elements at the two ends of the profile. */
  profile: [Spot, Spot];
}

function chequers(context: CanvasRenderingContext2D): CanvasPattern | string {
  const tile = new OffscreenCanvas(2 * CHEQUER, 2 * CHEQUER);
  const pen = tile.getContext('2d');
  if (!pen) return 'transparent';
  pen.fillStyle = themeColour(context.canvas, 'border');
  pen.fillRect(0, 0, CHEQUER, CHEQUER);
  pen.fillRect(CHEQUER, CHEQUER, CHEQUER, CHEQUER);
  return context.createPattern(tile, 'repeat') ?? 'transparent';
}

function drawLayer(context: CanvasRenderingContext2D, layer: Layer, scene: Scene): void {
  const { across, down } = scene.viewport;
  const { request } = layer;
  const picture = layer.picture(scene.colouring);
  context.save();
  context.translate(across.pixelOf(request.across.first), down.pixelOf(request.down.first));
  context.scale(across.signedScale * request.across.step, down.signedScale * request.down.step);
  // A coarser layer must not show through where this one has no value.
  context.clearRect(0, 0, picture.width, picture.height);
  const sampleSize = Math.max(across.scale * request.across.step, down.scale * request.down.step);
  context.imageSmoothingEnabled = sampleSize < 1;
  context.drawImage(picture, 0, 0);
  context.restore();
}

function drawMarks(context: CanvasRenderingContext2D, { viewport, chosen, profile }: Scene): void {
  const { across, down } = viewport;
  const middleOf = ({ x, y }: Spot): [number, number] => [
    across.pixelOf(x + 0.5),
    down.pixelOf(y + 0.5),
  ];
  const [x, y] = middleOf(chosen);
  const [width, height] = [Math.max(MARKER, across.scale), Math.max(MARKER, down.scale)];
  context.beginPath();
  context.rect(x - width / 2, y - height / 2, width, height);
  context.moveTo(...middleOf(profile[0]));
  context.lineTo(...middleOf(profile[1]));
  // Two strokes show on any picture.
  Object.assign(context, { strokeStyle: '#0008', lineWidth: 2.5 }).stroke();
  Object.assign(context, { strokeStyle: '#ffd23c', lineWidth: 1 }).stroke();
}

export function drawScene(canvas: HTMLCanvasElement, scene: Scene): void {
  const { across, down } = scene.viewport;
  canvas.width = across.pixels * devicePixelRatio;
  canvas.height = down.pixels * devicePixelRatio;
  const context = canvas.getContext('2d');
  if (!context || scene.layers.length === 0) return;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.save();
  const [left, top] = [across.pixelOf(0), down.pixelOf(0)];
  const [right, bottom] = [across.pixelOf(across.axis.elements), down.pixelOf(down.axis.elements)];
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  for (const layer of scene.layers) drawLayer(context, layer, scene);
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = chequers(context);
  context.fillRect(0, 0, across.pixels, down.pixels);
  context.restore();
  drawMarks(context, scene);
}
