export { readArchive, type Archive, type ArchiveProduct } from './archive.ts';
export { buildSite, type BuildResult } from './build/build-site.ts';
export type { BuildOptions, Progress } from './build/options.ts';
export type { ReadOptions } from './build/read-catalogue.ts';
export type { Finding, FindingCode, Severity } from './catalogue/findings.ts';
export * from './data/index.ts';
export type { LinkRecord, ProductRecord } from './exports/jsonl.ts';
export { UserError } from './pds4/user-error.ts';
