import { loadScript } from '../site-data.ts';
import { whenUnfolded } from './folds.ts';

/** Scrolls a graph that is wider than its frame to the page's own node. */
export function showCentre(frame: Element): void {
  const centre = frame.querySelector('.centre')?.getBoundingClientRect();
  const { x, width } = frame.getBoundingClientRect();
  if (centre) frame.scrollLeft += centre.x + centre.width / 2 - x - width / 2;
}

/** The script that draws the neighbourhood holds a layout library, so it loads only when that is in sight. */
export function offerGraphs(): void {
  for (const frame of document.querySelectorAll('.graph .scroll'))
    whenUnfolded(frame, () => showCentre(frame));
  const figure = document.querySelector('.graph[data-expandable]');
  if (!figure) return;
  whenUnfolded(figure, () => {
    const message = figure.querySelector('p') as HTMLElement;
    message.textContent = 'Drawing the graph…';
    loadScript('assets/graph.js').catch((error: Error) => {
      message.textContent = `The graph cannot be drawn: ${error.message}.`;
    });
  });
}
