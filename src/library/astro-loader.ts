import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { readArchive, type ArchiveProduct } from './archive.ts';
import { SUBJECT_KINDS } from '../pds4/context.ts';

export interface LoaderOptions {
  /** One or more archive directories or bundle labels, from the Astro project's root. */
  archive: string | string[];
  /** Only the products for which this is true become entries. */
  filter?: (product: ArchiveProduct) => boolean;
  config?: string;
  followSymlinks?: boolean;
}

/** The part of Astro's loader context that is used, so that the package needs no Astro. */
interface LoaderContext {
  config: { root: URL };
  logger: { warn(message: string): void };
  store: {
    clear(): void;
    set(entry: { id: string; data: Record<string, unknown> }): unknown;
  };
  parseData(entry: { id: string; data: Record<string, unknown> }): Promise<Record<string, unknown>>;
}

const text = z.string();
const schema: z.ZodType<ArchiveProduct> = z.object({
  lid: text,
  vid: text,
  lidvid: text,
  class: text,
  title: text,
  label: text,
  latest: z.boolean(),
  directory: text,
  description: text,
  start: text,
  stop: text,
  processingLevels: z.array(text),
  subjects: z.array(z.object({ kind: z.enum(SUBJECT_KINDS), name: text, lid: text })),
  files: z.array(z.object({ path: text, size: z.number().nullable(), md5: text })),
  parents: z.array(text),
});

export interface Pds4Loader {
  name: string;
  schema: z.ZodType<ArchiveProduct>;
  load(context: LoaderContext): Promise<void>;
}

/** An Astro content loader with one entry for each product. Its id is the LIDVID. */
export function pds4Loader({ archive, filter, config, followSymlinks }: LoaderOptions): Pds4Loader {
  return {
    name: 'pds4-catalogue',
    schema,
    async load(context) {
      const fromRoot = (path: string): string => resolve(fileURLToPath(context.config.root), path);
      const { products, findings } = await readArchive([archive].flat().map(fromRoot), {
        config: config && fromRoot(config),
        followSymlinks,
      });
      const errors = findings.filter(({ severity }) => severity === 'error').length;
      if (errors > 0)
        context.logger.warn(`Errors in the archive: ${errors}. "pds4-catalogue check" lists them.`);
      context.store.clear();
      for (const product of filter ? products.filter(filter) : products) {
        const id = product.lidvid;
        context.store.set({ id, data: await context.parseData({ id, data: { ...product } }) });
      }
    },
  };
}
