export { locateFiles, readLabel } from '../views/files.ts';
