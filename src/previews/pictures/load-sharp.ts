import type sharp from 'sharp';

export type SharpFactory = typeof sharp;

let loaded: Promise<SharpFactory> | undefined;

/** Loads sharp on first use, since most products have no image. Workers supply the parallelism. */
export function loadSharp(): Promise<SharpFactory> {
  loaded ??= import('sharp').then(({ default: library }) => {
    library.concurrency(1);
    library.cache(false);
    return library;
  });
  return loaded;
}
