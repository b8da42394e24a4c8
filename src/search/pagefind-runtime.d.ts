/** Pagefind's browser library. scripts/compile.mjs takes it from the installed Pagefind. */
declare module 'pagefind-runtime' {
  export interface PagefindResult {
    id: string;
    score: number;
    /** The positions of the words that matched. */
    words: number[];
  }
  export interface PagefindInstance {
    init(): Promise<void>;
    search(term: string): Promise<{ results: PagefindResult[] }>;
  }
  export function createInstance(options: {
    basePath: string;
    noWorker: boolean;
  }): PagefindInstance;
  /** Replaces `fetch`, which fails on `file://`, for Pagefind alone. */
  export function useFetch(replacement: (url: string) => Promise<Response>): void;
}
