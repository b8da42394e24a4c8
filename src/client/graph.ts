import { GraphExplorer } from './graph/explorer.ts';

const figure = document.querySelector<HTMLElement>('.graph[data-expandable]');
if (figure) new GraphExplorer(figure).start();
