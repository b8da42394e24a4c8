/** Pagefind's browser library. scripts/compile/pagefind-runtime.ts takes it from the installed one. */
declare module 'pagefind-runtime' {
  export interface PagefindResult {
    id: string;
    score: number;
    /** The positions of the words that matched. */
    words: number[];
  }
  /** One index. */
  export class PagefindInstance {
    constructor(options: { basePath: string });
    /** Every file that the index needs is asked for through this. */
    throttledFetch(url: string): Promise<Response>;
    init(language: string, options: { load_wasm: boolean }): Promise<void>;
    search(term: string): Promise<{ results: PagefindResult[] }>;
  }
}
