import sharp from 'sharp';
import { dataPart } from '../../src/render/previews.ts';
import { renderPage } from '../../src/render/renderer.ts';
import { Page } from '../../src/views/page.ts';
import { product } from '../data/products.ts';

const SITE = { title: 'Site', navigation: [], roots: ['archive'], dataBases: ['data/'] };
const INPUT = { root: 0, label: 'label.xml', stem: 'ab/one', self: { title: 'The product' } };

/**
 * The Data section of a product with one file, as a build renders it. `images` holds what it
 * writes by suffix, and `preview` the typed data of its first object.
 */
export async function previewOf({ label, file }, previews = true) {
  const images = {};
  const write = (path, bytes) => (images[path.replace('previews/ab/one-', '')] = bytes);
  const page = new Page({ site: { ...SITE, previews }, write }, 'page.html', false);
  const files = [{ ...file, relative: file.onDisk && file.name }];
  const { section, findings } = await dataPart(page, INPUT, label, files, '');
  const all = (section?.blocks ?? []).map(({ props }) => props.preview);
  const html = await renderPage(page.view({ heading: { title: 'Page' }, sections: [section] }));
  const markup = /<section id="data".*?<\/section>/s.exec(html)?.[0];
  return { markup, images, preview: all[0], previews: all, findings, problem: findings[0] };
}

export const previewed = (...parts) => previewOf(product(...parts));

export const cellsOf = (markup) =>
  [...markup.matchAll(/<td[^>]*>([^<]*)<\/td>/g)].map((match) => match[1]);

/** The rows of an image, each pixel as red, green, blue and alpha. */
export async function pixelRows(image) {
  const { data, info } = await sharp(image)
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return Array.from({ length: info.height }, (_, y) =>
    Array.from({ length: info.width }, (_, x) => [
      ...data.subarray((y * info.width + x) * 4).subarray(0, 4),
    ]),
  );
}

export const lines = (count, line) =>
  Array.from({ length: count }, (_, row) => `${line(row)}\r\n`).join('');

/** The labels up the side of a plot. */
export const yTicks = ({ svg }) =>
  [...svg.markup.matchAll(/dy="4">(.*?)</g)].map(([, tick]) => tick);

/** Each line of a plot as its unbroken runs of points, in thousandths from the left and the bottom. */
export function linesOf({ svg }) {
  return [...svg.markup.matchAll(/class="line[^"]*" d="M([^"]*)"/g)].map(([, path]) =>
    path.split('M').map((run) =>
      [...run.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => ({
        x: Number(x),
        y: 1000 - Number(y),
      })),
    ),
  );
}

export const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);
