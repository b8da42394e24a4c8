import { entry, label, reference, references, tag } from '../support/labels.ts';
import { bundleFiles, lidOf, observed } from './holdings.ts';

// An invented node: two missions, the bundle of guides that they refer to, and a stray label.

export const GUIDE = lidOf('guides', 'data', 'camera_guide');
export const RAW = lidOf('moth', 'data', 'frame_001');
export const STRAY = lidOf('wasp', 'data', 'late');
export const FRAMES = 40;

const guide = (vid) =>
  label({ root: 'Product_Document', lid: GUIDE, vid, title: 'Guide to the lantern camera' });

const frame = (number) => ({
  title: `Lantern frame ${number} of Mars`,
  body:
    observed({
      mission: 'Moth',
      instrument: 'Lantern',
      target: 'Mars',
      day: `2031-03-${String(1 + (number % 28)).padStart(2, '0')}`,
      attributes: `${tag('m:orbit_number', number)}<m:exposure unit="ms">${100 * number}</m:exposure>`,
    }) + references(reference(GUIDE)),
});

const spectrum = (title, target, day, seconds, ...refs) => ({
  title,
  body:
    observed({
      mission: 'Wasp',
      instrument: 'Sting',
      target,
      day,
      attributes: `${tag('m:phase', 'CRUISE')}<m:exposure unit="s">${seconds}</m:exposure>`,
    }) + references(...refs),
});

export const waspFiles = (...moreReferences) =>
  bundleFiles(
    'wasp',
    {
      first: spectrum(
        'Sting spectrum of Mars',
        'MARS',
        '2031-03-10',
        3.95,
        reference(RAW, 'data_to_raw_product'),
        reference(`${GUIDE}::1.0`),
        ...moreReferences,
      ),
      second: spectrum(
        'Sting spectrum of a zodiacal glow',
        'Dust',
        '2033-01-01',
        0.05,
        reference(lidOf('moth', 'data', 'lost')),
        reference(`${GUIDE}::7.0`),
        reference(lidOf('absent', 'data', 'x')),
      ),
    },
    {
      rows: [`S,${GUIDE}`, `P,${STRAY}::1.0`],
      entries: [entry(lidOf('guides', 'data'), 'Secondary')],
    },
  );

export const NODE = {
  ...bundleFiles(
    'moth',
    Object.fromEntries(
      Array.from({ length: FRAMES }, (_, at) => [
        `frame_${String(at + 1).padStart(3, '0')}`,
        frame(at + 1),
      ]),
    ),
    { directory: 'missions/moth' },
  ),
  ...waspFiles(),
  ...bundleFiles('guides', {}, { rows: [`P,${GUIDE}::1.0`, `P,${GUIDE}::2.0`] }),
  'guides/data/guide_1.xml': guide('1.0'),
  'guides/data/guide_2.xml': guide('2.0'),
  'incoming/late.xml': label({ lid: STRAY, title: 'A late delivery' }),
};
