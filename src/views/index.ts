// eslint-disable-next-line no-restricted-imports
export { loadPage as makePage } from '../render/load-page.ts';
