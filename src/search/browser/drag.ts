/** A position in an element, as shares of its width and height from the top left. */
export interface Share {
  x: number;
  y: number;
}

/** Reports a drag as it goes and when it ends. A click is a drag that ends where it started. */
export function onDrag(
  element: HTMLElement,
  report: (from: Share, to: Share, stage: 'moving' | 'done' | 'cancelled') => void,
): void {
  const within = (share: number): number => Math.min(1, Math.max(0, share));
  const shareOf = ({ clientX, clientY }: PointerEvent): Share => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: within((clientX - left) / width), y: within((clientY - top) / height) };
  };
  let start: Share | undefined;
  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    start = shareOf(event);
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (start) report(start, shareOf(event), 'moving');
  });
  const end = (event: PointerEvent): void => {
    const from = start;
    start = undefined;
    if (from) report(from, shareOf(event), event.type === 'pointerup' ? 'done' : 'cancelled');
  };
  element.addEventListener('pointerup', end);
  element.addEventListener('pointercancel', end);
}

/** A number with no more digits than a drag along a range of this length can mean. */
export function roundedFor(value: number, length: number): number {
  const decimals = Math.ceil(-Math.log10(length / 500));
  if (decimals <= 0) return Math.round(value / 10 ** -decimals) * 10 ** -decimals;
  return Number(value.toFixed(Math.min(decimals, 100)));
}
