import type { TableWriter } from '../table-writer.ts';

/** In characters. An excerpt reads one such file. */
const FILE_SIZE = 100_000;

/** Writes the texts that excerpts quote, several to a file. */
export class TextWriter {
  private readonly directory: string;
  private readonly writer: TableWriter;
  private readonly starts: number[] = [];
  private texts: string[] = [];
  private size = 0;
  private count = 0;

  constructor(directory: string, writer: TableWriter) {
    this.directory = directory;
    this.writer = writer;
  }

  add(text: string): void {
    if (this.size + text.length > FILE_SIZE) this.flush();
    if (this.texts.length === 0) this.starts.push(this.count);
    this.texts.push(text);
    this.size += text.length;
    this.count++;
  }

  private flush(): void {
    if (this.texts.length === 0) return;
    this.writer.table(`${this.directory}/texts/${this.starts.length - 1}`, this.texts);
    this.texts = [];
    this.size = 0;
  }

  /** Gives the number of the first text in each file. */
  finish(): number[] {
    this.flush();
    return this.starts;
  }
}
