// The earlier form of render/previews.ts and previews/browse-pictures.ts, until its callers move.
import type { ProductInput } from '../plan/inputs.ts';
// eslint-disable-next-line no-restricted-imports
import { dataPart as readDataPart } from '../render/previews.ts';
import type { Page } from './page.ts';
import { browsePictures } from './previews/browse-pictures.ts';
import type { DataPart as NewPart } from './previews/data-section.ts';
import { presentBlocks, type Block } from './view.ts';

export type DataPart = NewPart & { problems: { line: number; message: string }[] };

export async function dataPart(...all: Parameters<typeof readDataPart>): Promise<DataPart> {
  const part = await readDataPart(...all);
  return { ...part, problems: part.findings.map(({ line = 0, message }) => ({ line, message })) };
}

export function pictureBlocks(page: Page, input: ProductInput): Block[] {
  const browse = input.browse.map(({ link, pictures }) => ({
    link,
    pictures: pictures.flatMap(({ image }) => image ?? []),
  }));
  return presentBlocks([browsePictures(page, browse)]);
}
