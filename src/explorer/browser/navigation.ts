import { control } from './controls.ts';

const ZOOM_STEP = 2;
/** The share of the view by which an arrow key moves it. */
const PAN_STEP = 0.1;

export interface Navigable {
  /** Magnifies about a point of the surface, in pixels. */
  zoom(factor: number, x: number, y: number): void;
  pan(across: number, down: number): void;
  fit(): void;
}

export interface Spot {
  x: number;
  y: number;
}

export const ARROWS: Record<string, Spot> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function spotOf(surface: HTMLElement, { clientX, clientY }: MouseEvent): Spot {
  const { left, top } = surface.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** A drag pans where `pans` says so, two fingers pinch, and the wheel zooms. */
export function navigateByPointer(
  surface: HTMLElement,
  view: Navigable,
  pans: (event: PointerEvent) => boolean,
): void {
  const pointers = new Map<number, Spot>();
  surface.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !pans(event)) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, spotOf(surface, event));
  });
  surface.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), spotOf(surface, event)];
    if (!from) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((spot) => spot !== to);
    if (!other) return view.pan(to.x - from.x, to.y - from.y);
    const distance = ({ x, y }: Spot): number => Math.hypot(x - other.x, y - other.y) || 1;
    view.zoom(distance(to) / distance(from), other.x, other.y);
  });
  surface.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const { x, y } = spotOf(surface, event);
    const notches = event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3);
    view.zoom(1.25 ** -Math.max(-3, Math.min(3, notches)), x, y);
  };
  surface.addEventListener('wheel', onWheel, { passive: false });
}

/** Plus, minus, 0 and the arrows, unless an earlier listener has used the key. */
export function navigateByKeys(element: HTMLElement, view: Navigable, buttons?: HTMLElement): void {
  const zoom = (factor: number): void =>
    view.zoom(factor, element.clientWidth / 2, element.clientHeight / 2);
  element.addEventListener('keydown', (event) => {
    const { key } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[key];
    const step = PAN_STEP * Math.min(element.clientWidth, element.clientHeight);
    if (arrow) view.pan(-arrow.x * step, -arrow.y * step);
    else if (key === '+' || key === '=') zoom(ZOOM_STEP);
    else if (key === '-') zoom(1 / ZOOM_STEP);
    else if (key === '0') view.fit();
    else return;
    event.preventDefault();
  });
  if (!buttons) return;
  control(buttons, 'zoom-in').onclick = () => zoom(ZOOM_STEP);
  control(buttons, 'zoom-out').onclick = () => zoom(1 / ZOOM_STEP);
  control(buttons, 'fit').onclick = () => view.fit();
}
