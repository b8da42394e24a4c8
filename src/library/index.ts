export { readArchive, type Archive, type ArchiveProduct } from './archive.ts';
export { buildSite, type BuildResult } from '../pipeline/build-site.ts';
export type { BuildOptions, Progress } from '../settings/options.ts';
export type { ReadOptions } from '../pipeline/read-catalogue.ts';
export type { Finding, FindingCode, Severity } from '../findings/finding.ts';
export * from '../data/index.ts';
export type { LinkRecord, ProductRecord } from '../exports/jsonl.ts';
export { UserError } from '../pds4/user-error.ts';
