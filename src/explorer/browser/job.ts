import { html } from '../../markup/html.ts';
import { fill, find } from '../../search/browser/dom.ts';
import type { Input, Method, Output } from '../protocol.ts';
import type { Connection } from './connection.ts';

/** Work that ends sooner shows no progress, which would only flicker. */
const QUIET_TIME = 250;

export type Ask = <Name extends Method>(method: Name, input: Input<Name>) => Promise<Output<Name>>;

/** One kind of work, such as sorting. It shows its progress or failure, and can be stopped. */
export class Job {
  private readonly connection: Connection;
  private readonly line = document.createElement('p');
  private readonly board: HTMLElement;
  private controller: AbortController | undefined;

  constructor(connection: Connection, board: HTMLElement) {
    this.connection = connection;
    this.board = board;
  }

  /** Stops the last work of this kind, and starts new work. Tells whether it was finished. */
  async run(words: string, work: (ask: Ask) => Promise<void>): Promise<boolean> {
    this.stop();
    const controller = new AbortController();
    const { signal } = controller;
    this.controller = controller;
    const timer = setTimeout(() => signal.aborted || this.showProgress(words), QUIET_TIME);
    const progress = (share: number): void => {
      if (share >= 0) this.line.querySelector('progress')?.setAttribute('value', String(share));
    };
    try {
      await work((method, input) => this.connection.call(method, input, signal, progress));
      if (!signal.aborted) this.line.remove();
      return !signal.aborted;
    } catch (error) {
      if (!signal.aborted) this.showFailure((error as Error).message);
      return false;
    } finally {
      clearTimeout(timer);
    }
  }

  stop(): void {
    this.controller?.abort();
    this.line.remove();
  }

  private showProgress(words: string): void {
    const bar = html`<progress aria-label="${words}"></progress>`;
    fill(this.line, html`<span>${words}…</span>${bar}<button>Stop</button>`);
    this.show();
  }

  private showFailure(message: string): void {
    fill(this.line, html`<span class="failure">${message}</span><button>Dismiss</button>`);
    this.show();
  }

  private show(): void {
    find(this.line, 'button').onclick = () => this.stop();
    this.board.append(this.line);
  }
}
