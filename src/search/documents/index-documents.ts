import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ArchiveFiles } from '../../archive/files.ts';
import type { Catalogue, Product } from '../../catalogue/model.ts';
import { finding, type Finding } from '../../findings/finding.ts';
import type { Output, WriteFile } from '../../output/output.ts';
import type { searchTasks } from '../indexing/tasks.ts';
import { intoSegments, listPdfs, type Pdf } from './list-pdfs.ts';
import type { WrittenSegment } from './segment.ts';
import type { DocumentIndex, Segment } from './tables.ts';
import type { PdfSource, TextProblem } from './text-cache.ts';

type Tasks = typeof searchTasks;

export interface DocumentOptions {
  workers: {
    run<Name extends keyof Tasks>(
      name: Name,
      input: Parameters<Tasks[Name]>[0],
    ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
    each<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void>;
  };
  files: ArchiveFiles;
  output: Output;
  /** Keeps the texts between builds. Nothing else may be in it. */
  cacheDirectory: string;
}

export interface IndexedDocuments extends DocumentIndex {
  findings: [Product, Finding[]][];
}

interface SegmentRecord extends Omit<WrittenSegment, 'files'> {
  /** For each PDF. */
  problems: (TextProblem | null)[];
}

const VANISHED: TextProblem = { reason: 'could no longer be opened', isPassing: true };

function sourceOf(pdf: Pdf, { files, cacheDirectory }: DocumentOptions): PdfSource | undefined {
  const location = files.locateReadable(pdf.root, pdf.path);
  if (location.status !== 'found') return undefined;
  const { path, size, stamp } = location;
  const name = hash('sha1', `${BUILD_ID}\n${path}\n${stamp}`, 'hex');
  return { path, size, cacheFile: join(cacheDirectory, name) };
}

/** Stops `Output.reuse` from remembering a segment that a failing disk left incomplete. */
class Incomplete extends Error {
  readonly record: SegmentRecord;

  constructor(record: SegmentRecord) {
    super('A PDF could not be read');
    this.record = record;
  }
}

function writeSegment(
  directory: string,
  sources: (PdfSource | undefined)[],
  { workers, output }: DocumentOptions,
): Promise<SegmentRecord> {
  const cacheFiles = sources.map((source) => source?.cacheFile ?? '');
  const make = async (write: WriteFile): Promise<SegmentRecord> => {
    const problems: SegmentRecord['problems'] = sources.map(() => VANISHED);
    await workers.each(sources.entries(), async ([place, source]) => {
      if (source) problems[place] = (await workers.run('cachePdfText', source)) ?? null;
    });
    const { files, ...index } = await workers.run('indexPdfSegment', { directory, cacheFiles });
    for (const { path, content } of files) write(path, content);
    const record = { ...index, problems };
    if (problems.some((problem) => problem?.isPassing)) throw new Incomplete(record);
    return record;
  };
  return output.reuse(`search/${directory}`, cacheFiles.join('\n'), make).catch((error) => {
    if (error instanceof Incomplete) return error.record;
    throw error;
  });
}

function findingsOf(pdf: Pdf, { reason, isPassing }: TextProblem): IndexedDocuments['findings'] {
  const code = isPassing ? 'file-unreadable' : 'pdf-text-failed';
  const message = `${basename(pdf.path)} ${reason}, so search may miss its text.`;
  return pdf.products.map((product) => [
    product,
    [finding(code, product.label, undefined, message)],
  ]);
}

function removeUnused(cacheDirectory: string, used: Set<string | undefined>): void {
  for (const name of existsSync(cacheDirectory) ? readdirSync(cacheDirectory) : []) {
    const path = join(cacheDirectory, name);
    if (!used.has(path)) rmSync(path, { force: true });
  }
}

/** Indexes the text of every PDF that a label names. No text passes through this thread. */
export async function indexDocuments(
  catalogue: Catalogue,
  options: DocumentOptions,
): Promise<IndexedDocuments> {
  const segments: Segment[] = [];
  const findings: IndexedDocuments['findings'] = [];
  const words = new Set<string>();
  const used = new Set<string | undefined>();
  for (const [number, pdfs] of intoSegments(listPdfs(catalogue.products))) {
    mkdirSync(options.cacheDirectory, { recursive: true });
    const directory = `pdf/${number}`;
    const sources = pdfs.map((pdf) => sourceOf(pdf, options));
    const record = await writeSegment(directory, sources, options);
    for (const source of sources) used.add(source?.cacheFile);
    for (const word of record.words.split(' ')) words.add(word);
    const documents = pdfs.map(({ path, products }) => ({
      path,
      products: products.map(({ index }) => index),
    }));
    segments.push({ ...record.pages, directory, documents });
    pdfs.forEach((pdf, place) => {
      const problem = record.problems[place];
      if (problem) for (const entry of findingsOf(pdf, problem)) findings.push(entry);
    });
  }
  removeUnused(options.cacheDirectory, used);
  return { segments, words, findings };
}
