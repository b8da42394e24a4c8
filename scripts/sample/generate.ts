// Writes content/archive again: `npm run sample`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { Archive } from './archive.ts';
import { addImages } from './camera.ts';
import { addContext } from './context.ts';
import { addDocuments, addKernel, addSchema } from './documents.ts';
import { addFilterFrames } from './filter-frames.ts';
import { addCheckout, addMagnetometer } from './magnetometer.ts';
import { addMaps } from './maps.ts';
import { addReleases } from './releases.ts';
import { addSpectra } from './spectrometer.ts';

const archive = new Archive();
const images = await addImages(archive);
const albedoMap = await addMaps(archive, images);
addFilterFrames(archive);
addSpectra(archive, albedoMap);
addMagnetometer(archive);
addCheckout(archive);
addContext(archive);
addDocuments(archive);
addSchema(archive);
addKernel(archive);
addReleases(archive);

const root = new URL('../../content/archive/', import.meta.url);
rmSync(root, { recursive: true, force: true });
for (const [path, content] of archive.files) {
  const file = new URL(path, root);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, content);
}
console.log(`Wrote ${archive.files.size} files to content/archive.`);
